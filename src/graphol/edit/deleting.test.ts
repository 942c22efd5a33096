import { describe, expect, test } from 'vitest';
import { rdfs } from '../../rdf/vocabulary';
import { deriveAxioms } from '../axioms/derive';
import { DEPOT, drawnTurtle, placeOf, saidIn, triplesIn, withRedrawn } from '../depot.fixture';
import { diagramOf, iri } from '../diagram.fixture';
import { emptyModel } from '../model';
import { addAxioms } from './axioms';
import { changeLines, changesBetween } from './changes';
import { deleteItems } from './delete-items';
import { addEdge, addNode } from './items';
import { applyPatch } from './patch';
import { removeTerm } from './remove-term';
import { settleTerms } from './settle-terms';

const depot = await drawnTurtle(DEPOT);
const newsIn = (model) => saidIn(model).filter((axiom) => !saidIn(depot).includes(axiom));
const nodesIn = (model) => model.diagrams.flatMap(({ nodes }) => nodes);

function withoutNode(model, name) {
  const { diagram, node } = placeOf(model, name);
  return settleTerms(model, deleteItems(model, diagram.id, [node.id]));
}

describe('deleting a term everywhere', () => {
  test('takes the restrictions on it, and leaves of a definition only what followed', () => {
    expect(newsIn(removeTerm(depot, iri('Explosive')))).toEqual(['SubClassOf(Dangerous Wagon)']);
  });

  test('says which axioms go', () => {
    expect(changeLines(changesBetween(depot, removeTerm(depot, iri('Explosive')))).sort()).toEqual([
      'Goes: “Every Explosive is a Load”.',
      'Goes: “Every Wagon has at most 1 value for carries that is an Explosive”.',
      'Goes: “Something is a Dangerous exactly when it is a Wagon and has a value for carries that is an Explosive”.',
      'Left in its place: “Every Dangerous is a Wagon”.',
      'No longer in the module: Explosive.',
    ]);
  });

  test('leaves no square of a property behind', () => {
    const model = removeTerm(removeTerm(depot, iri('carries')), iri('home'));
    expect(nodesIn(model).filter((node) => 'quantifier' in node)).toEqual([]);
    expect(deriveAxioms(model).findings).toEqual([]);
  });

  test('keeps the subclasses of a covering that loses a member', async () => {
    const model = await drawnTurtle(':V a owl:Class; owl:disjointUnionOf (:A :B :C) .');
    expect(saidIn(removeTerm(model, iri('C')))).toEqual(['DisjointClasses(A B)', 'SubClassOf(ObjectUnionOf(A B) V)']);
  });

  test('takes a whole rule that names it, and annotations that point at it', async () => {
    const model = await drawnTurtle(`:A a owl:Class . :B a owl:Class; rdfs:seeAlso :A .
      [] a <urn:Rule>; owl:body ([ owl:atom :A ] [ owl:atom :B ]) .`);
    expect(triplesIn(removeTerm(model, iri('A')))).toEqual([
      'B type Class',
      'https://example.org/ontology type Ontology',
    ]);
  });

  test('that is an annotation property takes its uses', async () => {
    const model = await drawnTurtle(':note a owl:AnnotationProperty; rdfs:domain :A . :A a owl:Class; :note "x" .');
    expect(triplesIn(removeTerm(model, iri('note'))).join()).not.toContain('note');
  });
});

describe('among disjoint subclasses', () => {
  const FAMILY = ['Locomotive subClassOf Vehicle', 'Wagon subClassOf Vehicle'];
  const { diagram } = placeOf(depot, 'Coach');
  const hexagon = diagram.nodes.find(({ kind }) => kind === 'disjoint-union');

  test.each([
    ['everywhere', removeTerm(depot, iri('Coach'))],
    ['on the canvas', withoutNode(depot, 'Coach')],
  ])('deleting one %s leaves the others their own triples', (_, model) => {
    expect(triplesIn(model)).toEqual(expect.arrayContaining(FAMILY));
    expect(newsIn(model)).toEqual(['DisjointClasses(Locomotive Wagon)']);
  });

  test('an annotation on their arrow goes to the axiom of each', () => {
    const edge = diagram.edges.find(({ source }) => source === hexagon.id);
    const annotations = [{ property: rdfs('comment'), value: '"why"' }];
    const model = withRedrawn(depot, applyPatch(diagram, { edges: [{ ...edge, annotations }] }));
    expect(triplesIn(model)).toEqual(expect.arrayContaining(FAMILY));
    expect(triplesIn(model).filter((triple) => triple.endsWith('comment "why"'))).toHaveLength(3);
    expect(newsIn(model)).toEqual([]);
  });

  test('a new one gets a triple of its own, even under the name of one that was deleted', () => {
    const without = removeTerm(depot, iri('Coach'));
    const added = addNode(without.diagrams[0], { kind: 'concept', iri: iri('Coach') }, { x: 0, y: 900 });
    const model = withRedrawn(without, addEdge(added.diagram, added.items[0], hexagon.id).value.diagram);
    expect(saidIn(model)).toEqual(saidIn(depot));
  });
});

describe('deleting a node', () => {
  const listed = {
    ...emptyModel(),
    diagrams: [
      diagramOf(
        { A: 'concept', B: 'concept', C: 'concept', D: 'concept', or: 'union' },
        ...['A input or', 'B input or', 'C input or', 'D equivalence or'],
      ),
    ],
  };

  test('takes the restriction that it fills', () => {
    expect(saidIn(withoutNode(depot, 'Explosive')).join()).not.toContain('MaxCardinality');
  });

  test('of a list only shortens the list, which is told as new', () => {
    const { novel } = changesBetween(listed, withoutNode(listed, 'C'));
    expect(novel).toMatchObject([
      { kind: 'EquivalentClasses', operands: [iri('D'), { operands: [iri('A'), iri('B')] }] },
    ]);
  });

  test('that was its term’s last takes the flags, so that a new term of the name has none', () => {
    const without = withoutNode(depot, 'home');
    const again = addAxioms(without, [{ kind: 'Declaration', entity: 'ObjectProperty', iri: iri('home') }]).model;
    expect(triplesIn(again).filter((triple) => triple.startsWith('home'))).toEqual(['home type ObjectProperty']);
  });

  test('leaves a term that undrawn axioms still name, with its label', async () => {
    const model = await drawnTurtle(':A a owl:Class; rdfs:label "a" . [] a :A .');
    expect(triplesIn(withoutNode(model, 'A'))).toEqual(triplesIn(model));
  });
});

test('flags that a file kept for a name on no diagram do not come to a new term', () => {
  const before = { ...emptyModel(), terms: { [iri('p')]: { flags: ['transitive'] } } };
  const { diagram } = addNode(before.diagrams[0], { kind: 'role', iri: iri('p') }, { x: 0, y: 0 });
  expect(saidIn(settleTerms(before, withRedrawn(before, diagram)))).toEqual([]);
});

test('an annotation on the arrow of a value restriction leaves it one', async () => {
  const model =
    await drawnTurtle(`:A a owl:Class; rdfs:subClassOf [ a owl:Restriction; owl:onProperty :p; owl:hasValue :a ] .
    :p a owl:ObjectProperty .`);
  const { diagram } = placeOf(model, 'A');
  const edge = diagram.edges.find(({ kind }) => kind === 'inclusion');
  const edges = [{ ...edge, annotations: [{ property: rdfs('comment'), value: '"why"' }] }];
  expect(saidIn(withRedrawn(model, applyPatch(diagram, { edges })))).toEqual(['SubClassOf(A ObjectHasValue(p a))']);
});

describe.each([
  ['owl:AllDisjointClasses', 'owl:Class', 'DisjointClasses'],
  ['owl:AllDifferent', 'owl:NamedIndividual', 'DifferentIndividuals'],
])('what is left of an annotated %s', async (type, memberType, kind) => {
  const members = [':A', ':B', ':C', ':D'];
  const model = await drawnTurtle(
    `${members.map((each) => `${each} a ${memberType} .`).join(' ')}
     [] a ${type} ; owl:members ( ${members.join(' ')} ) ; rdfs:comment "Survey" .`,
  );
  const setsIn = (each) => deriveAxioms(each).axioms.flatMap(({ axiom }) => (axiom.operands ? axiom : []));

  test.each([
    ['Delete everywhere', (each, name) => removeTerm(each, iri(name))],
    ['the Delete key', withoutNode],
  ])('keeps its form and its annotation through %s, twice', (_, without) => {
    expect(setsIn(without(without(model, 'B'), 'D'))).toEqual([
      { kind, operands: [iri('A'), iri('C')], annotations: [{ property: rdfs('comment'), value: '"Survey"' }] },
    ]);
  });
});
