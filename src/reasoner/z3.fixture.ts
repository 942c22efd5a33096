import { spawnSync } from 'node:child_process';
import { signature } from '../owl/signature';

// The generator's constructs in first-order logic, by the OWL 2 direct semantics.

let variables = 0;
/** While this is set, quantifiers are spelt out over these elements, which makes the question one of plain satisfiability. */
let elements;

function forAll(count, body) {
  if (count === 0) return body();
  const rest = (x) => forAll(count - 1, (...others) => body(x, ...others));
  const name = `x${variables++}`;
  return elements ? `(and ${elements.map(rest).join(' ')})` : `(forall ((${name} U)) ${rest(name)})`;
}

const exists = (count, body) => `(not ${forAll(count, (...names) => `(not ${body(...names)})`)})`;
const link = (role, x, y) => (typeof role === 'string' ? `(|${role}| ${x} ${y})` : link(role.property, y, x));

function atLeast(count, role, x, holds) {
  const counts = (y) => `(and ${link(role, x, y)} ${holds(y)})`;
  if (elements) return `((_ at-least ${count}) ${elements.map(counts).join(' ')})`;
  return exists(
    count,
    (...names) => `(and ${count > 1 ? `(distinct ${names.join(' ')})` : ''} ${names.map(counts).join(' ')})`,
  );
}

function member(expression, x) {
  if (typeof expression === 'string') return `(|${expression}| ${x})`;
  const { kind, operands, operand, property, filler, cardinality, value } = expression;
  const fills = (y) => member(filler, y);
  return {
    ObjectIntersectionOf: () => `(and ${operands.map((part) => member(part, x)).join(' ')})`,
    ObjectUnionOf: () => `(or ${operands.map((part) => member(part, x)).join(' ')})`,
    ObjectComplementOf: () => `(not ${member(operand, x)})`,
    ObjectOneOf: () => `(or ${operands.map((name) => `(= ${x} |${name}|)`).join(' ')})`,
    ObjectSomeValuesFrom: () => atLeast(1, property, x, fills),
    ObjectAllValuesFrom: () => forAll(1, (y) => `(=> ${link(property, x, y)} ${fills(y)})`),
    ObjectHasValue: () => link(property, x, `|${value}|`),
    ObjectHasSelf: () => link(property, x, x),
    ObjectMinCardinality: () => atLeast(cardinality, property, x, fills),
    ObjectMaxCardinality: () => `(not ${atLeast(cardinality + 1, property, x, fills)})`,
  }[kind]();
}

function formula({
  kind,
  sub,
  sup,
  operands: [a, b] = [],
  property: r,
  domain,
  range,
  individual,
  subject,
  value,
  ...rest
}) {
  const chain = (first, second, implied) =>
    forAll(3, (x, y, z) => `(=> (and ${link(first, x, y)} ${link(second, y, z)}) ${link(implied, x, z)})`);
  const linked = (consequence, role = r) => forAll(2, (x, y) => `(=> ${link(role, x, y)} ${consequence(x, y)})`);
  return {
    Declaration: () => 'true',
    SubClassOf: () => forAll(1, (x) => `(=> ${member(sub, x)} ${member(sup, x)})`),
    EquivalentClasses: () => forAll(1, (x) => `(= ${member(a, x)} ${member(b, x)})`),
    DisjointClasses: () => forAll(1, (x) => `(not (and ${member(a, x)} ${member(b, x)}))`),
    ObjectPropertyDomain: () => linked((x) => member(domain, x)),
    ObjectPropertyRange: () => linked((_, y) => member(range, y)),
    SubObjectPropertyOf: () => (sub.operands ? chain(...sub.operands, sup) : linked((x, y) => link(sup, x, y), sub)),
    TransitiveObjectProperty: () => chain(r, r, r),
    FunctionalObjectProperty: () => linked((x, y) => forAll(1, (z) => `(=> ${link(r, x, z)} (= ${y} ${z}))`)),
    InverseFunctionalObjectProperty: () => linked((x, y) => forAll(1, (z) => `(=> ${link(r, z, y)} (= ${x} ${z}))`)),
    SymmetricObjectProperty: () => linked((x, y) => link(r, y, x)),
    AsymmetricObjectProperty: () => linked((x, y) => `(not ${link(r, y, x)})`),
    IrreflexiveObjectProperty: () => linked((x, y) => `(distinct ${x} ${y})`),
    DisjointObjectProperties: () => linked((x, y) => `(not ${link(b, x, y)})`, a),
    ClassAssertion: () => member(rest.class, `|${individual}|`),
    ObjectPropertyAssertion: () => link(r, `|${subject}|`, `|${value}|`),
    DifferentIndividuals: () => `(distinct |${a}| |${b}|)`,
  }[kind]();
}

const SORTS = { Class: '(U) Bool', ObjectProperty: '(U U) Bool', NamedIndividual: '() U' };

/** Whether Z3 finds a model in which the term, if one is given, is not empty: of `size` elements, or of any size. */
export function z3Answer(axioms, term, size) {
  const entities = [...axioms.flatMap(signature), ...(term ? [term] : [])];
  elements = size && Array.from({ length: size }, (_, index) => `e${index}`);
  const used =
    term?.entity === 'Class'
      ? exists(1, (x) => member(term.iri, x))
      : term && exists(2, (x, y) => link(term.iri, x, y));
  const script = [
    elements ? `(declare-datatype U (${elements.map((element) => `(${element})`).join('')}))` : '(declare-sort U 0)',
    ...new Set(entities.map(({ entity, iri }) => `(declare-fun |${iri}| ${SORTS[entity]})`)),
    ...[...axioms.map(formula), used ?? 'true'].map((statement) => `(assert ${statement})`),
    '(set-option :rlimit 5000000)(check-sat)',
  ];
  return spawnSync('z3', ['-in'], { input: script.join('\n'), encoding: 'utf8' }).stdout.trim();
}
