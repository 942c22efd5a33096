import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isLogical } from '../../owl/axiom';
import { annotatedAxiom, declarations, logicalAxiom, NS, taxonomyAxiom } from '../../owl/axioms.fixture';
import { readOntology } from '../../owl/rdf/from-rdf';
import { ontologyTriples } from '../../owl/rdf/to-rdf';
import { tripleKey } from '../../rdf/term';
import { deriveAxioms, undrawnAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { removeItems } from '../edit/items';
import { modelOntology, modelTriples } from '../export';
import { readGraphol } from '../file/read';
import { writeGraphol } from '../file/write';
import { holdsIn, WORLDS } from '../worlds.fixture';
import { drawOntology } from './draw-ontology';

const header = { iri: 'https://example.org/t', imports: [], annotations: [] };
const drawn = (axioms) => drawOntology({ header, prefixes: {}, axioms: axioms.map((axiom) => ({ axiom })) });
const keys = (axioms) => [...new Set(axioms.map(fullKey))].sort();
const sub = (child, parent) => ({ kind: 'SubClassOf', sub: NS + child, sup: NS + parent });
const apart = (...names) => ({ kind: 'DisjointClasses', operands: names.map((name) => NS + name) });

test('any axioms are all drawn, soundly, and come back exactly', () =>
  fc.assert(
    fc.asyncProperty(fc.array(annotatedAxiom, { maxLength: 8 }), async (axioms) => {
      const model = await drawn(axioms);
      expect(keys(modelOntology(model).axioms)).toEqual(keys(axioms));
      expect(undrawnAxioms(model)).toEqual([]);
      expect(deriveAxioms(model).findings).toEqual([]);
    }),
    { seed: 3, numRuns: 60 },
  ));

test('any axioms survive RDF and drawing, triple for triple', () =>
  fc.assert(
    fc.asyncProperty(fc.array(annotatedAxiom, { maxLength: 6 }), async (logical) => {
      const axioms = [...declarations, ...logical];
      const triples = ontologyTriples({ ...header, axioms });
      const model = await drawOntology({ ...readOntology(triples), prefixes: {} });
      expect(new Set(modelTriples(model).map(tripleKey))).toEqual(new Set(triples.map(tripleKey)));
      expect(new Set(keys(modelOntology(model).axioms).map(unannotated))).toEqual(
        new Set(keys(axioms).map(unannotated)),
      );
    }),
    { seed: 4, numRuns: 50 },
  ));

/** In RDF an axiom that is there with and without an annotation is there once. */
const unannotated = (key) => key.replace(/Annotation\(.*?\) /, '');

test('any axioms mean the same after a .graphol file', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        { weight: 4, arbitrary: fc.array(logicalAxiom, { minLength: 1, maxLength: 2 }) },
        fc.array(taxonomyAxiom, { maxLength: 6 }),
      ),
      async (axioms) => {
        const again = modelOntology(readGraphol(writeGraphol(await drawn(axioms)).text)).axioms.filter(isLogical);
        const truth = (all) => WORLDS.map((world) => all.every((axiom) => holdsIn(world, axiom)));
        expect(truth(again)).toEqual(truth(axioms));
      },
    ),
    { seed: 5, numRuns: 200 },
  ));

test('siblings that are disjoint pair by pair share one hexagon, and are still exported pair by pair', async () => {
  const axioms = [sub('B', 'A'), sub('C', 'A'), sub('D', 'A'), apart('B', 'C'), apart('B', 'D'), apart('C', 'D')];
  const model = await drawn(axioms);
  expect(model.diagrams.map(({ name, nodes }) => [name, nodes.length])).toEqual([['Overview', 5]]);
  expect(keys(modelOntology(model).axioms)).toEqual(keys(axioms));
});

test('an opened axiom goes when its figure is deleted', async () => {
  const model = await drawn([sub('B', 'A'), sub('C', 'B')]);
  const [diagram] = model.diagrams;
  const edited = removeItems(diagram, [diagram.nodes.find(({ iri }) => iri === `${NS}C`).id]);
  expect(modelOntology({ ...model, diagrams: [edited] }).axioms).toEqual([sub('B', 'A')]);
});

test('a wide hierarchy, and one that runs in a circle, fill pages of at most 60 nodes', async () => {
  const axioms = [...Array.from({ length: 150 }, (_, index) => sub(`C${index}`, 'Top')), sub('X', 'Y'), sub('Y', 'X')];
  const model = await drawn(axioms);
  expect(Math.max(...model.diagrams.map(({ nodes }) => nodes.length))).toBeLessThanOrEqual(60);
  expect(undrawnAxioms(model)).toEqual([]);
});
