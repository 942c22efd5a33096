import { datatypeOf, isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../term';
import { xsd } from '../vocabulary';
import type { JsonTerm, QueryResult } from './query';

/** Text that a spreadsheet would run as a formula gets an apostrophe before it; a number keeps its sign. */
function cell(text: string): string {
  const safe = /^[=+\-@\t\r]/.test(text) && !/^[+-]?[\d.]+([eE][+-]?\d+)?$/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** SPARQL 1.1 Query Results CSV. */
export function resultsCsv(result: QueryResult): string {
  if ('boolean' in result) return `${result.boolean}\r\n`;
  return [result.columns, ...result.rows]
    .map((row) => `${row.map((term) => cell(lexicalOf(term ?? ''))).join(',')}\r\n`)
    .join('');
}

function jsonTerm(term: Term): JsonTerm {
  if (isBlank(term)) return { type: 'bnode', value: term.slice(2) };
  if (!isLiteral(term)) return { type: 'uri', value: term };
  const [language, datatype] = [languageOf(term), datatypeOf(term)];
  return {
    type: 'literal',
    value: lexicalOf(term),
    ...(language ? { 'xml:lang': language } : datatype !== xsd('string') && { datatype }),
  };
}

/** SPARQL 1.1 Query Results JSON. */
export function resultsJson(result: QueryResult): string {
  if ('boolean' in result) return `${JSON.stringify({ head: {}, ...result }, null, 2)}\n`;
  const { columns, rows } = result;
  const bindings = rows.map((row) =>
    Object.fromEntries(row.flatMap((term, index) => (term ? [[columns[index], jsonTerm(term)]] : []))),
  );
  return `${JSON.stringify({ head: { vars: columns }, results: { bindings } }, null, 2)}\n`;
}
