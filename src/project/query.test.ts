import { expect, test } from 'vitest';
import { resultsCsv, resultsJson } from '../rdf/sparql/results';
import { projectOf } from './files.fixture';
import { queryProject } from './query';

const project = await projectOf(':a rdfs:label "=cmd, \\"x\\""@en; :mass -5 . :b rdfs:label "SERVICE" .');
const ask = (sparql) => queryProject(project, sparql);

test('results are CSV in which no text is a formula', async () => {
  expect(
    resultsCsv(await ask('SELECT ?label ?mass { ?s rdfs:label ?label OPTIONAL { ?s :mass ?mass } } ORDER BY ?s')),
  ).toBe('label,mass\r\n"\'=cmd, ""x""",-5\r\nSERVICE,\r\n');
});

test('results are SPARQL JSON', async () => {
  expect(JSON.parse(resultsJson(await ask('SELECT ?s ?mass { ?s :mass ?mass }')))).toEqual({
    head: { vars: ['s', 'mass'] },
    results: {
      bindings: [
        {
          s: { type: 'uri', value: 'https://example.org/t#a' },
          mass: { type: 'literal', value: '-5', datatype: 'http://www.w3.org/2001/XMLSchema#integer' },
        },
      ],
    },
  });
  expect(JSON.parse(resultsJson(await ask('ASK { ?service rdfs:label "SERVICE" }')))).toEqual({
    head: {},
    boolean: true,
  });
});

test('a graph comes as three columns', async () => {
  expect((await ask('CONSTRUCT { ?s a :Car } { ?s :mass [] }')).rows).toEqual([
    ['https://example.org/t#a', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', 'https://example.org/t#Car'],
  ]);
});

test.each([
  ['SELECT * { service silent <https://example.org/> { ?s ?p ?o } }', /SERVICE would reach the network/],
  ['LOAD <https://example.org/>', /LOAD would reach the network/],
  ['DELETE WHERE { ?s ?p ?o }', /queries only read/],
  ['SELECT *\nWHERE { ?s ?p }', /line 2/],
])('%s is refused', (sparql, reason) => expect(ask(sparql)).rejects.toThrow(reason));
