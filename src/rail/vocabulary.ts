import type { Prefixes } from '../rdf/prefixes';
import { namespace, xsd } from '../rdf/vocabulary';

export const t = namespace('https://cdm.ovh/taf/tafp5#');
export const rg = namespace('https://w3id.org/railgraph/ns#');
export const cons = namespace('https://cdm.ovh/rst/cons/cons#');
export const typo = namespace('https://cdm.ovh/rst/typo/typo#');
export const dul = namespace('http://www.ontologydesignpatterns.org/ont/dul/DUL.owl#');
export const time = namespace('http://www.w3.org/2006/time#');
export const era = namespace('http://data.europa.eu/949/');
export const geo = namespace('http://www.opengis.net/ont/geosparql#');
export const org = namespace('http://www.w3.org/ns/org#');

export const railPrefixes: Prefixes = {
  t: t(),
  rg: rg(),
  cons: cons(),
  typo: typo(),
  dul: dul(),
  time: time(),
  era: era(),
  geo: geo(),
  org: org(),
  xsd: xsd(),
};
