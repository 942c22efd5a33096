import { writeCsv } from '../../base/csv';
import { datatypeOf, isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../term';
import { xsd } from '../vocabulary';
import type { JsonTerm, QueryResult } from './query';

/** SPARQL 1.1 Query Results CSV. */
export function resultsCsv(result: QueryResult): string {
  if ('boolean' in result) return writeCsv([[String(result.boolean)]]);
  return writeCsv([result.columns, ...result.rows.map((row) => row.map((term) => lexicalOf(term ?? '')))]);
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
