import fc from 'fast-check';
import { NAMES, VALUES } from '../owl/axioms.fixture';
import { datatypeOf, lexicalOf } from '../rdf/term';
import { owl, rdfs } from '../rdf/vocabulary';

const THINGS = [0, 1, 2];
const pairsOf = (seconds) => THINGS.flatMap((first) => seconds.map((second) => [first, second]));
const each = (iris, extension) => Object.fromEntries(iris.map((iri) => [iri, extension]));

/** Small interpretations of the generated names. Two sets of axioms mean the same if they hold in the same worlds. */
export const WORLDS = fc.sample(
  fc.record({
    ...each(NAMES.Class, fc.subarray(THINGS)),
    ...each(NAMES.ObjectProperty, fc.subarray(pairsOf(THINGS), { maxLength: 4 })),
    ...each(NAMES.DataProperty, fc.subarray(pairsOf(VALUES), { maxLength: 4 })),
    ...each(NAMES.NamedIndividual, fc.constantFrom(...THINGS)),
  }),
  { seed: 1, numRuns: 150 },
);

/** The direct semantics of OWL 2. */
export function holdsIn(world, axiom) {
  const pairs = (property) => {
    if (typeof property === 'string') return world[property];
    if (property.kind === 'ObjectInverseOf') return pairs(property.property).map(([x, y]) => [y, x]);
    return property.operands
      .map(pairs)
      .reduce((way, step) => way.flatMap(([x, y]) => step.filter(([from]) => from === y).map(([, z]) => [x, z])));
  };
  const has = (property, x, y) => pairs(property).some(([first, second]) => first === x && second === y);
  const meant = (term) => world[term] ?? term;
  const sort = ({ kind }) => kind.replace(/Object|Data(?!type)/, '');
  function is(x, expression) {
    if (expression === undefined || expression === owl('Thing') || expression === rdfs('Literal')) return true;
    if (typeof expression === 'string') return world[expression]?.includes(x) ?? datatypeOf(x) === expression;
    const { operands, property, filler, cardinality } = expression;
    const values = property ? pairs(property).flatMap(([first, second]) => (first === x ? [second] : [])) : [];
    const count = values.filter((y) => is(y, filler)).length;
    return {
      IntersectionOf: () => operands.every((operand) => is(x, operand)),
      UnionOf: () => operands.some((operand) => is(x, operand)),
      ComplementOf: () => !is(x, expression.operand),
      OneOf: () => operands.map(meant).includes(x),
      SomeValuesFrom: () => count > 0,
      AllValuesFrom: () => count === values.length,
      HasValue: () => values.includes(meant(expression.value)),
      HasSelf: () => values.includes(x),
      MinCardinality: () => count >= cardinality,
      MaxCardinality: () => count <= cardinality,
      ExactCardinality: () => count === cardinality,
      DatatypeRestriction: () =>
        is(x, expression.datatype) && Number(lexicalOf(x)) >= Number(lexicalOf(expression.facets[0].value)),
    }[sort(expression)]();
  }
  const { operands, property, sub, sup } = axiom;
  const all = (test) => THINGS.every(test);
  const every = (of, test) => pairs(of).every(([x, y]) => test(x, y));
  const twos = (test) => operands.every((a, i) => operands.every((b, j) => i === j || test(a, b)));
  const disjoint = () => twos((a, b) => all((x) => !is(x, a) || !is(x, b)));
  const agree = (x, y) =>
    [...axiom.objectProperties, ...axiom.dataProperties].every((key) =>
      pairs(key).some(([first, z]) => first === x && has(key, y, z)),
    );
  return {
    SubClassOf: () => all((x) => !is(x, sub) || is(x, sup)),
    EquivalentClasses: () => twos((a, b) => all((x) => is(x, a) === is(x, b))),
    DisjointClasses: disjoint,
    DisjointUnion: () => disjoint() && all((x) => is(x, axiom.class) === operands.some((operand) => is(x, operand))),
    SubPropertyOf: () => every(sub, (x, y) => has(sup, x, y)),
    EquivalentProperties: () => twos((a, b) => every(a, (x, y) => has(b, x, y))),
    InverseProperties: () => twos((a, b) => every(a, (x, y) => has(b, y, x))),
    DisjointProperties: () => twos((a, b) => every(a, (x, y) => !has(b, x, y))),
    PropertyDomain: () => every(property, (x) => is(x, axiom.domain)),
    PropertyRange: () => every(property, (_, y) => is(y, axiom.range)),
    FunctionalProperty: () => every(property, (x, y) => every(property, (u, v) => u !== x || v === y)),
    InverseFunctionalProperty: () => every(property, (x, y) => every(property, (u, v) => u === x || v !== y)),
    ReflexiveProperty: () => all((x) => has(property, x, x)),
    IrreflexiveProperty: () => all((x) => !has(property, x, x)),
    SymmetricProperty: () => every(property, (x, y) => has(property, y, x)),
    AsymmetricProperty: () => every(property, (x, y) => !has(property, y, x)),
    TransitiveProperty: () => every(property, (x, y) => every(property, (u, v) => u !== y || has(property, x, v))),
    HasKey: () => all((x) => all((y) => x === y || !is(x, axiom.class) || !is(y, axiom.class) || !agree(x, y))),
    SameIndividual: () => twos((a, b) => meant(a) === meant(b)),
    DifferentIndividuals: () => twos((a, b) => meant(a) !== meant(b)),
    ClassAssertion: () => is(meant(axiom.individual), axiom.class),
    PropertyAssertion: () => has(property, meant(axiom.subject), meant(axiom.value)),
    NegativePropertyAssertion: () => !has(property, meant(axiom.subject), meant(axiom.value)),
  }[sort(axiom)]();
}
