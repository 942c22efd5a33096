import { namespaceOf } from '../../graphol/iri';
import type { Prefixes } from '../../rdf/prefixes';
import { type Iri, isIri, type Triple, tripleKey } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import { type Attachment, baseName, type Shapes } from '../project';

export const importsIn = (triples: readonly Triple[]): Iri[] =>
  triples.filter(([, predicate, object]) => predicate === owl('imports') && isIri(object)).map((triple) => triple[2]);

/** A bare header of an imported ontology only says that it is one. With more beside it, the file holds that one too. */
function headersIn(triples: readonly Triple[]): Iri[] {
  const headers = triples.filter(([s, p, o]) => p === rdf('type') && o === owl('Ontology') && isIri(s)).map(([s]) => s);
  const imported = new Set(importsIn(triples));
  const isDescribed = (iri: Iri) =>
    triples.some(([subject, predicate]) =>
      subject === iri ? predicate !== rdf('type') : predicate === rdf('type') && isUnder(iri, subject),
    );
  return [
    ...headers.filter((iri) => !imported.has(iri)),
    ...headers.filter((iri) => imported.has(iri) && isDescribed(iri)),
  ];
}

const isUnder = (ontology: Iri, term: Iri) => namespaceOf(term).replace(/[#/]$/, '') === ontology.replace(/[#/]$/, '');

export function attachmentOf(fileName: string, triples: readonly Triple[], prefixes: Prefixes): Attachment {
  const versions = triples.filter(([, predicate]) => predicate === owl('versionIRI')).map((triple) => triple[2]);
  const iris = [...new Set([...headersIn(triples), ...versions.filter(isIri)])];
  return { name: baseName(fileName), iris, prefixes, triples };
}

/** A file that is opened again takes the place of its earlier self; files that only share a name both stay. */
export function attach(known: readonly Shapes[], added: readonly Shapes[]): readonly Shapes[] {
  if (added.length === 0) return known;
  const textOf = ({ triples }: Attachment) => triples.map(tripleKey).join('\n');
  const isRenewed = (old: Attachment) =>
    added.some(
      (fresh) => (fresh.name === old.name && `${fresh.iris}` === `${old.iris}`) || textOf(fresh) === textOf(old),
    );
  return [...known.filter((old) => !isRenewed(old)), ...added];
}
