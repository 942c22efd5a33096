import { expect, test } from 'vitest';
import { localName } from '../../rdf/prefixes';
import { DEPOT, drawnTurtle, triplesIn } from '../depot.fixture';
import { iri } from '../diagram.fixture';
import { neighbourhoodOf, withNeighbourhood } from '../edit/neighbourhood';

const namesOn = ({ nodes }, kind) =>
  nodes
    .filter((node) => node.kind === kind)
    .map((node) => localName(node.iri))
    .sort();
const many = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join('\n');
const depot = await drawnTurtle(DEPOT);

test('the first diagram joins the main classes by their properties, each class once', () => {
  const [overview] = depot.diagrams;
  expect(overview.name).toBe('Overview');
  expect(namesOn(overview, 'concept')).toEqual([
    'Coach',
    'Depot',
    'Explosive',
    'Load',
    'Locomotive',
    'Vehicle',
    'Wagon',
  ]);
  expect(namesOn(overview, 'role')).toEqual(['carries', 'carries', 'home']);
});

test('among many classes, those that properties join are the main ones, whatever their names', async () => {
  const model = await drawnTurtle(
    `${DEPOT} ${many(40, (index) => `:A${index} a owl:Class; rdfs:subClassOf :A${index >> 3}x .`)}`,
  );
  expect(namesOn(model.diagrams[0], 'concept')).toEqual(expect.arrayContaining(['Depot', 'Load', 'Vehicle', 'Wagon']));
});

test('further pages follow the families, and are named after them', async () => {
  const kinds = (family) =>
    many(
      20,
      (index) =>
        `:C${index}${family} a owl:Class; rdfs:subClassOf :${family}, [ a owl:Restriction; owl:onProperty :mass; owl:minCardinality 1 ] .`,
    );
  const model = await drawnTurtle(`:mass a owl:DatatypeProperty . ${kinds('Wagon')} ${kinds('Load')}`);
  expect(model.diagrams.map(({ name }) => name).filter((name) => name.startsWith('Classes'))).toEqual([
    'Classes: kinds of Load',
    'Classes: kinds of Wagon',
  ]);
});

test('a neighbourhood has a class’s parents, properties with their far ends, and what is defined by it', () => {
  const { diagram, leftOut } = neighbourhoodOf(depot, { kind: 'concept', iri: iri('Wagon') });
  expect([...new Set(namesOn(diagram, 'concept'))]).toEqual([
    'Coach',
    'Dangerous',
    'Explosive',
    'Load',
    'Locomotive',
    'Vehicle',
    'Wagon',
  ]);
  expect(leftOut).toBe(0);
});

test('a neighbourhood changes no triple', () => {
  const { model } = withNeighbourhood(depot, neighbourhoodOf(depot, { kind: 'concept', iri: iri('Vehicle') }));
  expect(triplesIn(model)).toEqual(triplesIn(depot));
});

test('a neighbourhood counts what it has no room for', async () => {
  const model = await drawnTurtle(many(70, (index) => `:C${index} a owl:Class; rdfs:subClassOf :Top .`));
  const { diagram, leftOut } = neighbourhoodOf(model, { kind: 'concept', iri: iri('Top') });
  expect(diagram.edges.length + leftOut).toBe(70);
  expect(diagram.nodes).toHaveLength(60);
});
