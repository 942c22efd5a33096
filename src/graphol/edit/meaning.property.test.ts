import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isLogical } from '../../owl/axiom';
import { annotatedAxiom, declarations, NAMES, NS, taxonomyAxiom } from '../../owl/axioms.fixture';
import { readOntology } from '../../owl/rdf/from-rdf';
import { axiomTriples, ontologyTriples } from '../../owl/rdf/to-rdf';
import { isBuiltIn, mapIris, walk } from '../../owl/signature';
import { axiomKey } from '../../owl/syntax/functional-writer';
import { tripleKey } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import { deriveAxioms } from '../axioms/derive';
import { meaningOf } from '../axioms/diagram-axioms';
import { sketchAxioms } from '../draw/tidy';
import { modelTriples } from '../export';
import { drawOntology } from '../import/draw-ontology';
import { emptyModel, isTermNode } from '../model';
import { holdsIn, WORLDS } from '../worlds.fixture';
import { changesBetween } from './changes';
import { deleteItems } from './delete-items';
import { addDiagram, removeDiagram } from './diagram-list';
import { setAnnotations, setFlag } from './facts';
import { neighbourhoodOf, withNeighbourhood } from './neighbourhood';
import { applyPatch } from './patch';
import { addFigure } from './recipes';
import { removeTerm } from './remove-term';
import { settleTerms } from './settle-terms';
import { renameAll } from './terms';

const NOTE = [{ property: rdfs('comment'), value: '"noted"@en' }];
const [A, B, C, D] = NAMES.Class;
const under = (sup, ...subs) => subs.map((sub) => ({ kind: 'SubClassOf', sub, sup }));
const apart = (...operands) => ({ kind: 'DisjointClasses', operands });
const families = fc.constantFrom(
  [],
  [...under(A, B, C, D), apart(B, C, D)],
  [...under(A, B, C, D), apart(B, C), apart(C, D), apart(D, B)],
  [...under(D, A, B), apart(A, B)],
);
const ontologies = fc
  .tuple(families, fc.array(fc.oneof(annotatedAxiom, annotatedAxiom, taxonomyAxiom), { minLength: 2, maxLength: 7 }))
  .map((parts) => parts.flat());
const number = fc.noBias(fc.nat(999));
const steps = fc.array(fc.tuple(number, number, number), { minLength: 2, maxLength: 6, size: 'max' });

function termsIn(axiom) {
  const found = [];
  walk(axiom, (part) => found.push(part));
  return found;
}

/** One of the edits, aimed by three numbers: the model that it gives, the terms that it touches, and how it deletes. */
function editOf(model, [which, a, b]) {
  const among = (all, index = a) => all[index % all.length];
  const diagram = among(model.diagrams, b);
  const node = diagram && among(diagram.nodes.filter(isTermNode));
  if (!node) return { after: model, touched: [] };
  const { iri } = node;
  const item = among([...diagram.nodes, ...diagram.edges]);
  const edge = among(diagram.edges.filter(({ kind }) => kind !== 'input'));
  const { statements } = meaningOf(diagram);
  const termsAt = (id) => statements.filter(({ items }) => items.includes(id)).flatMap(({ axiom }) => termsIn(axiom));
  const redrawn = (next) => ({ ...model, diagrams: model.diagrams.map((each) => (each === diagram ? next : each)) });
  const everywhere = () => ({ after: removeTerm(model, iri), touched: [iri], deletes: 'strictly' });
  const byHand = () => ({ after: deleteItems(model, diagram.id, [node.id]), touched: [iri], deletes: 'with a notice' });
  const edits = [
    everywhere,
    everywhere,
    byHand,
    byHand,
    () => ({
      after: deleteItems(model, diagram.id, [item.id]),
      touched: [item.iri, ...termsAt(item.id)],
      deletes: 'with a notice',
    }),
    () => ({
      after: removeDiagram(model, diagram.id),
      touched: diagram.nodes.map((each) => each.iri),
      deletes: 'with a notice',
    }),
    () => ({ after: setAnnotations(model, iri, NOTE), touched: [iri] }),
    () => ({ after: setFlag(model, iri, 'functional', b % 2 === 0), touched: [iri] }),
    () => ({
      after: renameAll(model, (each) => (each === iri && !isBuiltIn(iri) ? `${iri}${a}` : each)),
      touched: [iri, `${iri}${a}`],
    }),
    () => ({ after: addDiagram(model, diagram).model, touched: [] }),
    () => ({ after: withNeighbourhood(model, neighbourhoodOf(model, node)).model, touched: [] }),
    () => ({
      after: edge ? redrawn(applyPatch(diagram, { edges: [{ ...edge, annotations: NOTE }] })) : model,
      touched: edge ? termsAt(edge.id) : [],
    }),
    () => {
      const drawn = addFigure(diagram, node, { make: 'subclass', iri: `${iri}_${a}` });
      return { after: drawn.ok ? redrawn(drawn.value.diagram) : model, touched: [`${iri}_${a}`] };
    },
  ];
  return among(edits, which)();
}

const triplesOf = ({ axiom, triples }) => (triples ?? axiomTriples(axiom)).map(tripleKey);

/** The worlds know a renamed term by its first name, and take a new subclass for the term that it was put under. */
const byFirstNames = (axiom) => mapIris(axiom, (iri) => (iri.startsWith(NS) ? iri.replace(/[\d_]+$/, '') : iri));

/** In every small world where one of the premises holds, so does the axiom. */
const followsFromOne = (premises, axiom) =>
  premises.some((premise) => WORLDS.every((world) => !holdsIn(world, premise) || holdsIn(world, axiom)));

function expectHonestEdits(start, aims) {
  let model = start;
  for (const aim of aims) {
    const { after: edited, touched, deletes } = editOf(model, aim);
    const after = settleTerms(model, edited);
    const [had, has] = [model, after].map((each) => deriveAxioms(each).axioms);
    const isUntouched = ({ axiom }) => !termsIn(axiom).some((term) => touched.includes(term));

    // A declaration goes with a term's last node, and a deleted figure may have held that.
    const stays = had.filter(isUntouched).filter(({ axiom }) => deletes !== 'with a notice' || isLogical(axiom));
    const written = new Set(modelTriples(after).map(tripleKey));
    expect(stays.flatMap(triplesOf).filter((triple) => !written.has(triple))).toEqual([]);

    const known = new Set(had.map(({ axiom }) => axiomKey(axiom)));
    const news = has.filter(({ axiom }) => !known.has(axiomKey(axiom)));
    if (!deletes) expect(news.filter(isUntouched).map(({ axiom }) => axiomKey(axiom))).toEqual([]);
    else {
      const named = deletes === 'strictly' ? [] : changesBetween(model, after).novel;
      const premises = had.map(({ axiom }) => axiom).filter(isLogical);
      const unfounded = news
        .map(({ axiom }) => axiom)
        .filter((axiom) => isLogical(axiom) && !named.includes(axiom))
        .filter((axiom) => !followsFromOne(premises.map(byFirstNames), byFirstNames(axiom)));
      expect(unfounded.map((axiom) => axiomKey(axiom))).toEqual([]);
    }
    if (deletes === 'strictly') {
      expect(has.filter((each) => !isUntouched(each))).toEqual([]);
      expect(deriveAxioms(after).findings.length).toBeLessThanOrEqual(deriveAxioms(model).findings.length);
    }
    expect(JSON.parse(JSON.stringify(after))).toStrictEqual(after);
    model = after;
  }
}

test('edits of an opened ontology add no entailment by deleting, and leave the triples of other axioms alone', () =>
  fc.assert(
    fc.asyncProperty(ontologies, steps, async (axioms, aims) => {
      const triples = ontologyTriples({ imports: [], annotations: [], axioms: [...declarations, ...axioms] });
      expectHonestEdits(await drawOntology({ ...readOntology(triples), prefixes: {} }), aims);
    }),
    { seed: 13, numRuns: 100 },
  ));

test('so do edits of a diagram whose figures share their nodes', () =>
  fc.assert(
    fc.property(ontologies, steps, (axioms, aims) => {
      const { diagram, terms } = sketchAxioms(axioms);
      expectHonestEdits({ ...emptyModel(), terms, diagrams: [{ ...diagram, id: 'd1' }] }, aims);
    }),
    { seed: 13, numRuns: 300 },
  ));
