import { blankNodes } from './blank-nodes';
import type { Graph } from './graph';
import { datatypeOf, type Iri, isBlank, isLiteral, languageOf, lexicalOf, type Term } from './term';
import { xsd } from './vocabulary';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const hex = (character: string, width: number) =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(width, '0');

/** Percent-encodes the characters that no IRI may hold, which would otherwise end it early. */
export const safeIri = (iri: Iri): Iri => iri.replace(/[^!-\u{10FFFF}]|[<>"{}|^`\\]/gu, (c) => `%${hex(c, 2)}`);

export const writeIri = (iri: Iri): string => `<${safeIri(iri)}>`;

/** A term in N-Triples and Turtle; `name` writes the IRIs. */
export function writeTerm(term: Term, name: (iri: Iri) => string = writeIri): string {
  if (isBlank(term)) return term;
  if (!isLiteral(term)) return name(term);
  const text = `"${lexicalOf(term).replace(/["\\\p{Cc}]/gu, (c) => ESCAPES[c] ?? `\\u${hex(c, 4)}`)}"`;
  const language = languageOf(term);
  if (language) return `${text}@${language}`;
  return datatypeOf(term) === xsd('string') ? text : `${text}^^${name(datatypeOf(term))}`;
}

export function writeNTriples(graph: Graph): string {
  const { label } = blankNodes(graph);
  return graph
    .triples()
    .map((triple) => `${triple.map((term) => writeTerm(label(term))).join(' ')} .\n`)
    .sort()
    .join('');
}
