import type { Prefixes } from '../../rdf/prefixes';
import { type Iri, isIri, type Triple, tripleKey } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import type { Attachment } from '../project';

export const importsIn = (triples: readonly Triple[]): Iri[] =>
  triples.filter(([, predicate, object]) => predicate === owl('imports') && isIri(object)).map((triple) => triple[2]);

export function attachmentOf(fileName: string, triples: readonly Triple[], prefixes: Prefixes): Attachment {
  const imported = new Set(importsIn(triples));
  const iris = triples.flatMap(([subject, predicate, object]) => {
    if (predicate === owl('versionIRI')) return [object];
    return predicate === rdf('type') && object === owl('Ontology') && !imported.has(subject) ? [subject] : [];
  });
  return { name: fileName.replace(/^.*[\\/]/, ''), iris: [...new Set(iris.filter(isIri))], prefixes, triples };
}

/** An `owl:imports` is often spelt with another scheme or ending than the ontology's own IRI. */
export const importKey = (iri: Iri): string => iri.replace(/^https?:/, '').replace(/(\.(owl|ttl|rdf))?[#/]*$/, '');

/** A file that is opened again takes the place of its earlier self; files that only share a name both stay. */
export function attach(known: readonly Attachment[], added: readonly Attachment[]): readonly Attachment[] {
  if (added.length === 0) return known;
  const textOf = ({ triples }: Attachment) => triples.map(tripleKey).join('\n');
  const isRenewed = (old: Attachment) =>
    added.some(
      (fresh) => (fresh.name === old.name && `${fresh.iris}` === `${old.iris}`) || textOf(fresh) === textOf(old),
    );
  return [...known.filter((old) => !isRenewed(old)), ...added];
}
