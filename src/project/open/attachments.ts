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

export const isUnder = (ontology: Iri, term: Iri) =>
  namespaceOf(term).replace(/[#/]$/, '') === ontology.replace(/[#/]$/, '');

export function attachmentOf(fileName: string, triples: readonly Triple[], prefixes: Prefixes): Attachment {
  const versions = triples.filter(([, predicate]) => predicate === owl('versionIRI')).map((triple) => triple[2]);
  const iris = [...new Set([...headersIn(triples), ...versions.filter(isIri)])];
  return { name: baseName(fileName), iris, prefixes, triples };
}

const textOf = ({ triples }: Attachment) => triples.map(tripleKey).join('\n');
const namedIn = ({ triples }: Attachment) => new Set(triples.map(([subject]) => subject).filter(isIri));

/** Many files are called `shapes.ttl`, so it takes a shape in common too, where they name theirs. */
function isLaterVersion(fresh: Attachment, old: Attachment): boolean {
  if (fresh.name !== old.name || `${fresh.iris}` !== `${old.iris}`) return false;
  const [mine, theirs] = [namedIn(fresh), namedIn(old)];
  return mine.size + theirs.size === 0 || [...mine].some((shape) => theirs.has(shape));
}

/** A file that is opened again takes the place of its earlier self. Files that come together all stay. */
export function attach(
  known: readonly Shapes[],
  added: readonly Shapes[],
): { shapes: readonly Shapes[]; notes: string[] } {
  if (added.length === 0) return { shapes: known, notes: [] };
  const distinct = new Map(added.map((shapes) => [textOf(shapes), shapes]));
  const others = known.filter((old) => !distinct.has(textOf(old)));
  const knownTexts = new Set(known.map(textOf));
  const news = [...distinct].flatMap(([text, shapes]) => (knownTexts.has(text) ? [] : [shapes]));
  const replaced = others.filter((old) => news.some((fresh) => isLaterVersion(fresh, old)));
  return {
    shapes: [...others.filter((old) => !replaced.includes(old)), ...distinct.values()],
    notes: replaced.map(
      ({ name }) => `${name}: Its shapes take the place of the earlier ones from a file of that name.`,
    ),
  };
}
