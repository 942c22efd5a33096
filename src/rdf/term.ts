/**
 * A term is a string, so it compares with `===`, keys a map, and crosses to a worker or to storage as it is:
 * an IRI as itself, a blank node as `_:label`, a literal as `"text"`, `"text"@en` or `"text"^^iri` (unescaped).
 */
export type Term = string;
export type Iri = string;
export type Triple = readonly [subject: Term, predicate: Iri, object: Term];

const STRING = 'http://www.w3.org/2001/XMLSchema#string';
const LANG_STRING = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString';

export const isLiteral = (term: Term): boolean => term[0] === '"';
export const isBlank = (term: Term): boolean => term.startsWith('_:');
export const isIri = (term: Term): boolean => !isLiteral(term) && !isBlank(term);

export const literal = (text: string, datatype: Iri = STRING): Term =>
  datatype === STRING ? `"${text}"` : `"${text}"^^${datatype}`;

/** The tag keeps its letter case. */
export const tagged = (text: string, language: string): Term => `"${text}"@${language}`;

/** A literal's text; any other term as it is. */
export const lexicalOf = (term: Term): string => (isLiteral(term) ? term.slice(1, term.lastIndexOf('"')) : term);

export function languageOf(term: Term): string | undefined {
  const end = term.lastIndexOf('"');
  return end > 0 && term[end + 1] === '@' ? term.slice(end + 2) : undefined;
}

export function datatypeOf(literalTerm: Term): Iri {
  const end = literalTerm.lastIndexOf('"');
  if (end === literalTerm.length - 1) return STRING;
  return literalTerm[end + 1] === '@' ? LANG_STRING : literalTerm.slice(end + 3);
}

/** By code unit, so that an export is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const compareTriples = (a: Triple, b: Triple): number =>
  compareText(a[0], b[0]) || compareText(a[1], b[1]) || compareText(a[2], b[2]);

/** Unambiguous, since only the object can hold a space. */
export const tripleKey = (triple: Triple): string => triple.join(' ');
