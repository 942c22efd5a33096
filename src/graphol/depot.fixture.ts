import { isLogical } from '../owl/axiom';
import { readOntology } from '../owl/rdf/from-rdf';
import { axiomKey } from '../owl/syntax/functional-writer';
import { readTurtle } from '../rdf/turtle-reader';
import { iri } from './diagram.fixture';
import { modelOntology, modelTriples } from './export';
import { drawOntology } from './import/draw-ontology';

const HEAD = `@prefix : <${iri('')}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
  <https://example.org/ontology> a owl:Ontology .`;

export const DEPOT = `:Vehicle a owl:Class . :Depot a owl:Class . :Load a owl:Class .
  :Wagon a owl:Class ; rdfs:label "wagon"@en ; rdfs:subClassOf :Vehicle ,
    [ a owl:Restriction ; owl:onProperty :carries ; owl:maxQualifiedCardinality 1 ; owl:onClass :Explosive ] .
  :Locomotive a owl:Class ; rdfs:subClassOf :Vehicle . :Coach a owl:Class ; rdfs:subClassOf :Vehicle .
  [] a owl:AllDisjointClasses ; owl:members ( :Wagon :Locomotive :Coach ) .
  :Explosive a owl:Class ; rdfs:subClassOf :Load .
  :Dangerous a owl:Class ; owl:equivalentClass [ a owl:Class ; owl:intersectionOf ( :Wagon
    [ a owl:Restriction ; owl:onProperty :carries ; owl:someValuesFrom :Explosive ] ) ] .
  :carries a owl:ObjectProperty ; rdfs:domain :Wagon ; rdfs:range :Load .
  :home a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:domain :Vehicle ; rdfs:range :Depot .`;

export function drawnTurtle(turtle) {
  const { triples, prefixes } = readTurtle(HEAD + turtle);
  return drawOntology({ ...readOntology(triples), prefixes });
}

const short = (text) => text.replace(/<?https?:[^\s>]*#([^\s>]*)>?/g, '$1');

/** Its logical axioms and its triples, sorted and with local names. */
export const saidIn = (model) =>
  [
    ...new Set(
      modelOntology(model)
        .axioms.filter(isLogical)
        .map((axiom) => short(axiomKey(axiom))),
    ),
  ].sort();
export const triplesIn = (model) => [...new Set(modelTriples(model).map((triple) => short(triple.join(' '))))].sort();

/** The first diagram that has the term, and its node there. */
export function placeOf(model, name) {
  const diagram = model.diagrams.find(({ nodes }) => nodes.some((node) => node.iri === iri(name)));
  return { diagram, node: diagram.nodes.find((node) => node.iri === iri(name)) };
}

export const withRedrawn = (model, diagram) => ({
  ...model,
  diagrams: model.diagrams.map((each) => (each.id === diagram.id ? diagram : each)),
});
