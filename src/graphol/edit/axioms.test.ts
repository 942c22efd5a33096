import fc from 'fast-check';
import { expect, test } from 'vitest';
import { annotatedAxiom, declarations, NS, taxonomyAxiom } from '../../owl/axioms.fixture';
import { axiomKey } from '../../owl/syntax/functional-writer';
import { rdfs } from '../../rdf/vocabulary';
import { deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { drawOntology } from '../import/draw-ontology';
import { emptyModel } from '../model';
import { overlap } from '../notation/geometry';
import { termFacts } from '../terms/facts';
import { addAxioms, removeAxioms } from './axioms';
import { setAnnotations } from './facts';

const keysOf = (axioms) => [...new Set(axioms.filter(({ kind }) => kind !== 'Declaration').map(fullKey))].sort();
const keysIn = (model) => keysOf(deriveAxioms(model).axioms.map(({ axiom }) => axiom));
const opened = (axioms) =>
  drawOntology({
    header: { imports: [], annotations: [] },
    prefixes: {},
    axioms: [...declarations, ...axioms].map((axiom) => ({ axiom })),
  });
const anyAxiom = fc.oneof(annotatedAxiom, taxonomyAxiom);
const steps = fc.array(fc.oneof(fc.array(anyAxiom, { minLength: 1, maxLength: 3 }), fc.nat()), {
  maxLength: 8,
  size: 'max',
});

function follow(start, axioms, changes) {
  let model = start;
  let expected = axioms;
  for (const change of changes) {
    if (Array.isArray(change)) {
      model = addAxioms(model, change).model;
      expected = [...expected, ...change];
    } else if (expected.length > 0) {
      const removed = expected[change % expected.length];
      model = removeAxioms(model, [removed]);
      expected = expected.filter((axiom) => fullKey(axiom) !== fullKey(removed));
    }
    expect(keysIn(model)).toEqual(keysOf(expected));
    expect(deriveAxioms(model).findings).toEqual([]);
  }
  expect(JSON.parse(JSON.stringify(model))).toStrictEqual(model);
}

test('a new model says exactly the axioms that were added and not removed', () =>
  fc.assert(
    fc.property(steps, (changes) => follow(emptyModel(), [], changes)),
    { seed: 13, numRuns: 150 },
  ));

test('so does an opened ontology', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyAxiom, { minLength: 4, maxLength: 10 }), steps, async (axioms, changes) =>
      follow(await opened(axioms), axioms, changes),
    ),
    { seed: 13, numRuns: 60 },
  ));

const [A, B, p] = ['A', 'B', 'p'].map((name) => NS + name);
const some = (filler) => ({ kind: 'SubClassOf', sub: A, sup: { kind: 'ObjectSomeValuesFrom', property: p, filler } });

test('figures grow from the one node of their subject, and cover nothing', () => {
  const { model } = addAxioms(
    emptyModel(),
    ['B', 'C', 'D', 'E', 'F'].map((name) => some(NS + name)),
  );
  const { nodes } = model.diagrams[0];
  expect(nodes.filter(({ iri }) => iri === A)).toHaveLength(1);
  expect(nodes.filter((node) => nodes.some((other) => other !== node && overlap(node, other)))).toEqual([]);
});

test('a removed axiom takes its square with it, and leaves its terms', () => {
  const model = removeAxioms(addAxioms(emptyModel(), [some(B)]).model, [some(B)]);
  expect(model.diagrams[0].nodes.map(({ iri }) => iri).sort()).toEqual([A, B, p]);
});

test('a term that is on no diagram can be annotated', () => {
  const declaration = { kind: 'Declaration', entity: 'AnnotationProperty', iri: p };
  const label = { property: rdfs('label'), value: '"note"@en' };
  const model = setAnnotations(addAxioms(emptyModel(), [declaration]).model, p, [label]);
  expect(termFacts(model)[p]).toEqual({ annotations: [label] });
  expect(deriveAxioms(model).axioms.map(({ axiom }) => axiomKey(axiom))).toEqual([
    axiomKey(declaration),
    axiomKey({ kind: 'AnnotationAssertion', subject: p, ...label }),
  ]);
});
