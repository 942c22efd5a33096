import { Graph } from '../../rdf/graph';
import { isLiteral, type Term } from '../../rdf/term';
import type { Reader } from './reader';

type Readers = Map<Term, Term | Set<Term>>;

/** Remembers which nodes each piece of work read, to say after an edit which pieces it touched. */
export class Tracker {
  private graph = Graph.empty;
  private readonly ofOutgoing: Readers = new Map();
  private readonly ofIncoming: Readers = new Map();

  /** With `ownLinks`, the work on a node depends on every link to it, whether it read that link or not. */
  constructor(private readonly ownLinks = false) {}

  /** Moves on to `graph`. Gives the keys whose work is stale, or undefined where all are. */
  advance(graph: Graph): Set<Term> | undefined {
    const before = this.graph;
    this.graph = graph;
    if (Math.abs(graph.size - before.size) > before.size) {
      this.ofOutgoing.clear();
      this.ofIncoming.clear();
      return undefined;
    }
    const stale = new Set<Term>();
    const touch = (readers: Readers, node: Term) => {
      const keys = readers.get(node) ?? [];
      for (const key of typeof keys === 'string' ? [keys] : keys) stale.add(key);
      readers.delete(node);
      if (this.ownLinks || readers === this.ofOutgoing) stale.add(node);
    };
    const { add, remove } = before.changeTo(graph);
    for (const [subject, , object] of [...add, ...remove]) {
      touch(this.ofOutgoing, subject);
      if (!isLiteral(object)) touch(this.ofIncoming, object);
    }
    return stale;
  }

  /** The graph, for the work on the node `key`, which always depends on that node itself. */
  reader(key: Term): Reader {
    const { graph } = this;
    const own = graph.outgoing(key);
    let [last, lastLinks] = [key, own];
    const note = (readers: Readers, node: Term) => {
      const keys = readers.get(node);
      if (keys === undefined) readers.set(node, key);
      else if (typeof keys !== 'string') keys.add(key);
      else if (keys !== key) readers.set(node, new Set([keys, key]));
    };
    const outgoing = (node: Term) => {
      if (node === key) return own;
      if (node !== last) {
        note(this.ofOutgoing, node);
        last = node;
        lastLinks = graph.outgoing(node);
      }
      return lastLinks;
    };
    return {
      outgoing,
      objects: (node, predicate) => outgoing(node).get(predicate) ?? NONE,
      subjects: (predicate, node) => {
        if (node !== key || !this.ownLinks) note(this.ofIncoming, node);
        return graph.subjects(predicate, node);
      },
    };
  }
}

const NONE: readonly Term[] = [];

interface View<V> {
  (graph: Graph, node: Term): V;
  /** A number that stays the same for as long as every view that was read stays the same. */
  edition(graph: Graph): number;
}

/** A typed view of one node, which keeps its identity until an edit touches something that it read. */
export function cachedView<V>(read: (g: Reader, node: Term) => V): View<V> {
  const tracker = new Tracker();
  const views = new Map<Term, V>();
  let [current, editions] = [Graph.empty, 0];
  const edition = (graph: Graph) => {
    if (graph === current) return editions;
    current = graph;
    const [stale, before] = [tracker.advance(graph), views.size];
    if (!stale) views.clear();
    for (const key of stale ?? []) views.delete(key);
    return views.size < before ? ++editions : editions;
  };
  const view = (graph: Graph, node: Term) => {
    edition(graph);
    if (!views.has(node)) views.set(node, read(tracker.reader(node), node));
    return views.get(node) as V;
  };
  return Object.assign(view, { edition });
}

/** Sorted views of many nodes. The list keeps its identity while they all do. */
export function cachedList<V>(
  nodesOf: (graph: Graph) => readonly Term[],
  view: View<V>,
  compare: (a: V, b: V) => number,
): (graph: Graph) => readonly V[] {
  let last = { graph: Graph.empty, nodes: NONE, edition: 0, sorted: [] as V[] };
  return (graph) => {
    if (graph === last.graph) return last.sorted;
    const [nodes, edition] = [nodesOf(graph), view.edition(graph)];
    let { sorted } = last;
    if (
      edition !== last.edition ||
      nodes.length !== last.nodes.length ||
      (nodes !== last.nodes && nodes.some((node, i) => node !== last.nodes[i]))
    ) {
      // Those that stay are in order already, which makes the sort all but linear.
      const fresh = new Set(nodes.map((node) => view(graph, node)));
      sorted = [...sorted.filter((each) => fresh.delete(each)), ...fresh].sort(compare);
    }
    last = { graph, nodes, edition, sorted };
    return sorted;
  };
}
