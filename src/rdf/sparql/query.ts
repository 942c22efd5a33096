import type * as RDF from '@rdfjs/types';
import { termOf } from '../dataset';
import type { Prefixes } from '../prefixes';
import { ReadError } from '../read-error';
import type { Term } from '../term';
import type { QueryStore } from './store';
import { declaring, keywordIn } from './text';

/** The triples of a CONSTRUCT or DESCRIBE come as a table of three columns. */
export type QueryResult =
  | { readonly boolean: boolean }
  | { readonly columns: readonly string[]; readonly rows: readonly (readonly (Term | undefined)[])[] };

interface SparqlJson {
  readonly head: { readonly vars?: string[] };
  readonly boolean?: boolean;
  readonly results?: { readonly bindings: Record<string, JsonTerm | undefined>[] };
}

export interface JsonTerm {
  readonly type: string;
  readonly value: string;
  readonly 'xml:lang'?: string;
  readonly datatype?: string;
}

function termOfJson({ type, value, datatype, 'xml:lang': language }: JsonTerm): Term {
  if (type !== 'literal')
    return type === 'bnode' ? `_:${value}` : type === 'uri' ? value : `"${JSON.stringify(value)}"`;
  return `"${value}"${language ? `@${language}` : datatype ? `^^${datatype}` : ''}`;
}

const UPDATES = ['INSERT', 'DELETE', 'LOAD', 'CLEAR', 'DROP', 'CREATE', 'COPY', 'MOVE', 'ADD'];

/** Reads only. Throws a `ReadError` with the line of the query that is at fault. */
export function runQuery({ store }: QueryStore, query: string, prefixes: Prefixes = {}): QueryResult {
  const refused = keywordIn(query, ['SERVICE', ...UPDATES]);
  if (refused === 'SERVICE' || refused === 'LOAD')
    throw new ReadError(`${refused} would reach the network, which queries never do. Open that data as a file.`);
  if (refused)
    throw new ReadError(`${refused} changes data, and queries only read. Use SELECT, ASK, CONSTRUCT or DESCRIBE.`);
  const isGraph = /^(CONSTRUCT|DESCRIBE)$/.test(keywordIn(query, ['SELECT', 'ASK', 'CONSTRUCT', 'DESCRIBE']) ?? '');
  try {
    const answer = store.query(declaring(prefixes, query), isGraph ? {} : { results_format: 'json' });
    if (typeof answer !== 'string') {
      const rows = (answer as RDF.Quad[]).map((quad) => [quad.subject, quad.predicate, quad.object].map(termOf));
      return { columns: ['subject', 'predicate', 'object'], rows };
    }
    const { head, boolean, results }: SparqlJson = JSON.parse(answer);
    const columns = head.vars ?? [];
    if (!results) return { boolean: boolean === true };
    return { columns, rows: results.bindings.map((row) => columns.map((name) => row[name] && termOfJson(row[name]))) };
  } catch (failure) {
    throw queryFault(failure instanceof Error ? failure.message : String(failure));
  }
}

/** The parser lists every token that it could have taken, which helps only when they are few. */
function queryFault(message: string): ReadError {
  const [, line, column, expected = ''] = /^error at (\d+):(\d+): (.*)/s.exec(message) ?? [];
  if (!line) return new ReadError(`It failed: ${message}`);
  const cause = /Prefix not found/.test(expected)
    ? ': a prefix is not declared'
    : expected.length < 100
      ? `: ${expected}`
      : '';
  return new ReadError(`It cannot be read at column ${column}${cause}.`, Math.max(1, Number(line) - 1));
}
