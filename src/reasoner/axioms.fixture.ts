import fc from 'fast-check';
import { readFunctional } from '../owl/syntax/functional-reader';

export const EX = 'https://example.org/t#';

export const documentOf = (text) => `Prefix(:=<${EX}>)
Prefix(owl:=<http://www.w3.org/2002/07/owl#>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)
Ontology(<https://example.org/t>
${text}
)`;

/** Axioms in functional syntax, with `:` for the example namespace. */
export const axioms = (text) => readFunctional(documentOf(text)).ontology.axioms;

const call = (name, ...parts) => fc.tuple(...parts).map((values) => `${name}(${values.flat().join(' ')})`);
const two = (item) => fc.uniqueArray(item, { minLength: 2, maxLength: 2 });
const named = fc.constantFrom(':A', ':B', ':C', ':D');
const individual = fc.constantFrom(':a', ':b', ':c');
const inverted = (role) => fc.oneof({ weight: 3, arbitrary: role }, call('ObjectInverseOf', role));
// Only :t is ever transitive or implied by a chain, and it is never counted, so that the result is OWL 2 DL.
const simpleName = fc.constantFrom(':r', ':s');
const simple = inverted(simpleName);
const role = inverted(fc.constantFrom(':r', ':s', ':t'));
const count = fc.integer({ min: 1, max: 3 });

function expression(depth) {
  if (depth === 0) return named;
  const inner = expression(depth - 1);
  return fc.oneof(
    { weight: 4, arbitrary: named },
    call('ObjectIntersectionOf', two(inner)),
    call('ObjectUnionOf', two(inner)),
    { weight: 2, arbitrary: call('ObjectComplementOf', inner) },
    { weight: 2, arbitrary: call('ObjectSomeValuesFrom', role, inner) },
    { weight: 2, arbitrary: call('ObjectAllValuesFrom', role, inner) },
    call('ObjectMinCardinality', count, simple, inner),
    call('ObjectMaxCardinality', count, simple, inner),
    fc.oneof(
      call('ObjectOneOf', individual),
      call('ObjectOneOf', two(individual)),
      call('ObjectHasValue', role, individual),
      call('ObjectHasSelf', simple),
    ),
  );
}

const axiom = fc.oneof(
  { weight: 6, arbitrary: call('SubClassOf', named, expression(2)) },
  { weight: 3, arbitrary: call('SubClassOf', expression(2), expression(2)) },
  {
    weight: 2,
    arbitrary: call(
      'EquivalentClasses',
      named,
      expression(2).filter((text) => text.includes('(')),
    ),
  },
  { weight: 2, arbitrary: call('DisjointClasses', two(named)) },
  call('ObjectPropertyDomain', role, expression(1)),
  call('ObjectPropertyRange', role, expression(1)),
  call('SubObjectPropertyOf', simple, role),
  fc.oneof(
    ...['Functional', 'InverseFunctional', 'Symmetric', 'Asymmetric', 'Irreflexive'].map((kind) =>
      call(`${kind}ObjectProperty`, simpleName),
    ),
  ),
  fc.constantFrom(
    'TransitiveObjectProperty(:t)',
    'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)',
    'SubObjectPropertyOf(ObjectPropertyChain(:t :r) :t)',
    'SubObjectPropertyOf(ObjectPropertyChain(:s :t) :t)',
    'DisjointObjectProperties(:r :s)',
  ),
  call('ClassAssertion', expression(1), individual),
  call('ObjectPropertyAssertion', fc.constantFrom(':r', ':s', ':t'), individual, individual),
  call('DifferentIndividuals', two(individual)),
);

const DECLARATIONS = [
  ...['A', 'B', 'C', 'D'].map((name) => `Declaration(Class(:${name}))`),
  ...['r', 's', 't'].map((name) => `Declaration(ObjectProperty(:${name}))`),
];

/** The text of a small OWL 2 DL ontology. */
export const randomOntology = fc
  .array(axiom, { minLength: 5, maxLength: 12, size: 'max' })
  .map((lines) => [...DECLARATIONS, ...lines].join('\n'));
