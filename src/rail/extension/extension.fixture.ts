import { Graph } from '../../rdf/graph';
import { readTurtle } from '../../rdf/turtle-reader';
import { workbench } from '../run.fixture';
import { railPrefixes } from '../vocabulary';
import { describeExtension } from './describe';
import { extensionOf } from './extension';
import { graphExtender } from './graph';

export const own = (name) => `https://example.org/t#${name}`;

export const HEADER = Object.entries({
  ...railPrefixes,
  '': own(''),
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  foaf: 'http://xmlns.com/foaf/0.1/',
})
  .map(([name, space]) => `@prefix ${name}: <${space}> .\n`)
  .join('');

export const triplesIn = (text) => readTurtle(HEADER + text).triples;
export const described = (text) => describeExtension(triplesIn(text));

export const attribute = (name, domain, range, more = '') =>
  `:${name} a owl:DatatypeProperty; rdfs:domain ${domain}; rdfs:range ${range}; ${more} .\n`;
export const link = (name, domain, range, more = '') =>
  `:${name} a owl:ObjectProperty; rdfs:domain ${domain}; rdfs:range ${range}; ${more} .\n`;
export const SINGLE = 'a owl:FunctionalProperty';

export const COLD = `:ColdWagon rdfs:subClassOf t:Wagon . :TankWagon rdfs:subClassOf t:Wagon .
  ${attribute('setPoint', ':ColdWagon', 'xsd:decimal', SINGLE)}`;

/** A workbench whose edits go to `data`, and whose `graph` is that data with the ontology's extension. */
export function extendedBench(ontology, data = '') {
  const extend = graphExtender(described(ontology));
  const bench = workbench();
  const setData = (next) => Object.assign(bench, { data: next, graph: extend(next) });
  setData(Graph.of(triplesIn(data)));
  return Object.assign(bench, {
    notes: [],
    kind: (name) => extensionOf(bench.graph).kinds.find(({ id }) => id === own(name)),
    field: (name) => extensionOf(bench.graph).fields.find(({ id }) => id === own(name)),
    do(work) {
      let value: unknown;
      const result = bench.attempt((draft) => {
        value = work(draft);
        bench.notes = draft.notes;
      });
      if (!result.ok) throw new Error(result.reason);
      bench.apply(result.value);
      return value;
    },
    apply: (change) => setData(bench.data.apply(change)),
  });
}
