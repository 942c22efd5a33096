import type { Store } from 'oxigraph';
import type { Graph } from '../graph';
import { safeIri, writeTerm } from '../ntriples-writer';
import { datatypeOf, isBlank, isLiteral, languageOf, lexicalOf, type Term } from '../term';

type Oxigraph = typeof import('oxigraph');
let loading: Promise<Oxigraph> | undefined;

/** In a browser the module's default export starts its WebAssembly. Neither build can reach the network. */
async function start(): Promise<Oxigraph> {
  const oxigraph = await import('oxigraph');
  const init: unknown = Reflect.get(oxigraph, 'default');
  if (typeof init === 'function') await init();
  return oxigraph;
}

export interface QueryStore {
  readonly store: Store;
  readonly oxigraph: Oxigraph;
}

export function termFor(oxigraph: Oxigraph, term: Term) {
  if (isBlank(term)) return oxigraph.blankNode(term.slice(2));
  if (!isLiteral(term)) return oxigraph.namedNode(safeIri(term));
  return oxigraph.literal(
    lexicalOf(term),
    languageOf(term)?.toLowerCase() ?? oxigraph.namedNode(safeIri(datatypeOf(term))),
  );
}

/** Text loads quickest, but loading renames blank nodes, so their triples are added one by one. */
export async function storeOf(graph: Graph): Promise<QueryStore> {
  loading ??= start();
  const oxigraph = await loading;
  const store = new oxigraph.Store();
  const lines: string[] = [];
  for (const [subject] of graph.nodes()) {
    for (const triple of graph.about(subject)) {
      if (!triple.some(isBlank)) lines.push(`${triple.map((term) => writeTerm(term)).join(' ')} .\n`);
      else store.add(oxigraph.fromQuad(quadOf(triple.map((term) => termFor(oxigraph, term)))));
    }
  }
  store.load(lines.join(''), { format: 'application/n-triples', lenient: true, no_transaction: true });
  return { store, oxigraph };
}

const quadOf = ([subject, predicate, object]: readonly unknown[]) => ({
  termType: 'Quad',
  subject,
  predicate,
  object,
  graph: { termType: 'DefaultGraph', value: '' },
});
