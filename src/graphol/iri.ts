import { isAbsoluteIri } from '../rdf/iri';
import { safeIri } from '../rdf/ntriples-writer';
import type { Iri } from '../rdf/term';
import type { Model } from './model';

/** `namespace` is where new terms go, where that is not left to the other two. */
export type Namespaces = Pick<Model, 'iri' | 'prefixes'> & { readonly namespace?: Iri };

export const isValidIri = (text: string): boolean => isAbsoluteIri(text) && safeIri(text) === text;

/** Where a bare name goes: the default prefix, else the ontology's IRI. */
export function defaultNamespace({ iri = 'https://example.org/ontology', prefixes }: Namespaces): Iri {
  return prefixes[''] || (/[#/]$/.test(iri) ? iri : `${iri}#`);
}

/** An absolute IRI is left as it is, but for characters that no IRI may hold. */
export function resolveName(text: string, namespaces: Namespaces): Iri {
  const escaped = safeIri(text);
  if (isAbsoluteIri(escaped)) return escaped;
  const base = namespaces.namespace ?? defaultNamespace(namespaces);
  return (escaped.includes('#') ? base.replace(/#.*$/, '') : base) + escaped;
}

/** All but the local name. */
export const namespaceOf = (iri: Iri): Iri =>
  iri.slice(0, Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'), iri.lastIndexOf(':')) + 1);
