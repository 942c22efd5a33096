import { expect, test } from 'vitest';
import { readOntology } from '../../owl/rdf/from-rdf';
import { tripleKey } from '../../rdf/term';
import { readTurtle } from '../../rdf/turtle-reader';
import { iri } from '../diagram.fixture';
import { modelTriples } from '../export';
import { drawOntology } from '../import/draw-ontology';
import { defaultNamespace } from '../iri';
import { emptyModel } from '../model';
import { removeTerm } from './remove-term';
import { renameAll, setOntologyIri } from './terms';

const TURTLE = `@prefix : <${iri('')}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  :A a owl:Class ; rdfs:subClassOf :Undeclared ; rdfs:label "a" .
  :note a owl:AnnotationProperty ; rdfs:domain :A . :A owl:onProperty :stray .`;
const { triples } = readTurtle(TURTLE);
const opened = () => drawOntology({ ...readOntology(triples), prefixes: {} });
const lines = (all) => [...new Set(all.map(tripleKey))].sort();

test('a term is renamed in what is drawn and in what is only kept', async () => {
  const value = renameAll(await opened(), (each) => (each === iri('A') ? iri('Z') : each));
  expect(lines(modelTriples(value))).toEqual(
    lines(triples)
      .map((line) => line.replace('#A ', '#Z ').replace(/#A$/, '#Z'))
      .sort(),
  );
});

test('renaming a namespace changes every triple and adds none', async () => {
  const value = renameAll(await opened(), (each) => each.replace(iri(''), 'urn:new#'));
  expect(lines(modelTriples(value))).toEqual(
    lines(triples)
      .map((line) => line.replaceAll(iri(''), 'urn:new#'))
      .sort(),
  );
});

test('a term that is deleted everywhere is in no triple', async () => {
  expect(modelTriples(removeTerm(await opened(), iri('A'))).map(([subject]) => subject)).toEqual([iri('note')]);
});

test('the default namespace of an empty model follows its IRI', () => {
  expect(defaultNamespace(setOntologyIri(emptyModel(), 'https://example.org/yard'))).toBe('https://example.org/yard#');
});
