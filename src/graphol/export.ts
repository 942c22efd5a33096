import type { Ontology, OntologyHeader } from '../owl/axiom';
import { axiomTriples, headerTriples } from '../owl/rdf/to-rdf';
import type { Triple } from '../rdf/term';
import { deriveAxioms } from './axioms/derive';
import { isValidIri, resolveName } from './iri';
import type { Model } from './model';
import { present } from './optional';

function headerOf(model: Model): OntologyHeader {
  const { iri, version, imports, annotations } = model;
  // Eddy takes any text as the version, such as "1.0".
  const versionIri =
    iri && version && (isValidIri(version) ? version : resolveName(`${iri.replace(/[#/]$/, '')}/${version}`, model));
  return {
    ...present({ iri, version: versionIri || undefined }),
    imports: imports.map((entry) => entry.iri),
    annotations,
  };
}

export const modelOntology = (model: Model): Ontology => ({
  ...headerOf(model),
  axioms: deriveAxioms(model).axioms.map(({ axiom }) => axiom),
});

const headerKey = ({ iri, version, imports, annotations }: OntologyHeader) =>
  JSON.stringify([iri, version, imports, annotations]);

/** What came from RDF and is not edited is written as it came. A triple may occur twice. */
export function modelTriples(model: Model): Triple[] {
  const header = headerOf(model);
  const { header: read, rest = [] } = model.source ?? {};
  return [
    ...(read && headerKey(read) === headerKey(header) ? read.triples : headerTriples(header)),
    ...deriveAxioms(model).axioms.flatMap(({ axiom, triples }) => triples ?? axiomTriples(axiom)),
    ...rest,
  ];
}
