import { writeIri } from '../ntriples-writer';
import { isPrefixName, type Prefixes } from '../prefixes';

const NOT_CODE =
  /("""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|<[^<>"{}|^`\\\s]*>|(?<!\\)#[^\n]*)/;

/** Edits a query outside its strings, IRIs and comments. */
export const editCode = (query: string, edit: (code: string) => string): string =>
  query
    .split(NOT_CODE)
    .map((part, index) => (index % 2 === 0 ? edit(part) : part))
    .join('');

/** The first of these keywords that the query uses. */
export function keywordIn(query: string, keywords: readonly string[]): string | undefined {
  const code = query.split(NOT_CODE).filter((_, index) => index % 2 === 0);
  return new RegExp(`(?<![\\w?$:@-])(${keywords.join('|')})(?![\\w:-])`, 'i').exec(code.join(' '))?.[1]?.toUpperCase();
}

/** On one line, so that a fault's line number moves by one. The query's own declarations come later, and win. */
export const declaring = (prefixes: Prefixes, query: string): string =>
  `${Object.entries(prefixes)
    .filter(([name]) => isPrefixName(name))
    .map(([name, base]) => `PREFIX ${name}: ${writeIri(base)}`)
    .join(' ')}\n${query}`;
