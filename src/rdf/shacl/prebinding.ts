import { writeTerm } from '../ntriples-writer';
import { type QueryResult, runQuery } from '../sparql/query';
import { type QueryStore, termFor } from '../sparql/store';
import { editCode } from '../sparql/text';
import { isBlank, type Term } from '../term';
import type { SparqlConstraint } from './sparql-constraints';

const BINDINGS = 'urn:railgraph:bindings';

/**
 * Runs a constraint's query with variables bound in advance, which SHACL defines as joining them to every group.
 * A query cannot name a blank node, so one is bound through a graph of its own that exists for this call.
 */
export function runBound(
  engine: QueryStore,
  constraint: SparqlConstraint,
  bindings: ReadonlyMap<string, Term>,
  path = '',
): QueryResult {
  const { store, oxigraph } = engine;
  const holder = oxigraph.namedNode(BINDINGS);
  const blanks = [...bindings].filter(([, term]) => isBlank(term));
  const quads = blanks.map(([name, term]) =>
    oxigraph.quad(holder, oxigraph.namedNode(`${BINDINGS}:${name}`), termFor(oxigraph, term), holder),
  );
  const joined = [...bindings]
    .map(([name, term]) =>
      isBlank(term)
        ? `GRAPH <${BINDINGS}> { <${BINDINGS}> <${BINDINGS}:${name}> ?${name} }`
        : `VALUES ?${name} { ${writeTerm(term)} }`,
    )
    .join(' ');
  let inValues = false;
  const query = editCode(constraint.query, (code) =>
    code.replace(/\$PATH\b|(?<![\w?$:])VALUES\b|\{(?!\s*SELECT\b)/gi, (token) => {
      if (token === '$PATH') return path;
      const opensGroup = token === '{' && !inValues;
      inValues = token.toUpperCase() === 'VALUES';
      return opensGroup ? `{ ${joined} ` : token;
    }),
  );
  for (const quad of quads) store.add(quad);
  try {
    return runQuery(engine, query, constraint.prefixes);
  } finally {
    for (const quad of quads) store.delete(quad);
  }
}
