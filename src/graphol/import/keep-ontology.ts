import type { OntologyHeader } from '../../owl/axiom';
import { localName, type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import type { Triple } from '../../rdf/term';
import { saidBy } from '../axioms/said';
import type { Model, Source, SourceAxiom } from '../model';
import { present } from '../optional';

/** An OWL ontology as it was read. The triples are there if it came from RDF. */
export interface OpenedOntology {
  readonly header: OntologyHeader;
  readonly prefixes: Prefixes;
  readonly axioms: readonly SourceAxiom[];
  readonly rest?: readonly Triple[];
  readonly headerTriples?: readonly Triple[];
}

/** A model with no diagram that exports just what was opened: enough to check it or to convert it. */
export function keepOntology(opened: OpenedOntology): Model & { readonly source: Source } {
  const { header, headerTriples, axioms, rest = [] } = opened;
  const model: Model = {
    name: header.iri ? localName(header.iri.replace(/[#/]+$/, '')).replace(/\.(owl|ttl|rdf)$/, '') : 'Untitled',
    ...present({ iri: header.iri, version: header.version }),
    language: 'en',
    imports: header.imports.map((iri) => ({ iri })),
    annotations: header.annotations,
    prefixes: { ...standardPrefixes, ...opened.prefixes },
    terms: {},
    diagrams: [],
  };
  return {
    ...model,
    source: {
      ...(headerTriples && { header: { ...header, triples: headerTriples } }),
      drawn: [],
      kept: axioms,
      rest,
      undeclared: [...saidBy(model).values()].flatMap(({ axiom }) =>
        axiom.kind === 'Declaration' ? [{ entity: axiom.entity, iri: axiom.iri }] : [],
      ),
    },
  };
}
