import { Graph } from '../../rdf/graph';
import { isLiteral, type Term } from '../../rdf/term';
import type { Reader } from './reader';

type Readers = Map<Term, Term | Set<Term>>;

/** Remembers which nodes each piece of work read, to say after an edit which pieces it touched. */
export class Tracker {
  private graph = Graph.empty;
  private readonly ofOutgoing: Readers = new Map();
  private readonly ofIncoming: Readers = new Map();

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
      stale.add(node);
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
        if (node !== key) note(this.ofIncoming, node);
        return graph.subjects(predicate, node);
      },
    };
  }
}

const NONE: readonly Term[] = [];

/** A typed view of one node, which keeps its identity until an edit touches something that it read. */
export function cachedView<V>(read: (g: Reader, node: Term) => V): (graph: Graph, node: Term) => V {
  const tracker = new Tracker();
  const views = new Map<Term, V>();
  let current = Graph.empty;
  return (graph, node) => {
    if (graph !== current) {
      current = graph;
      const stale = tracker.advance(graph);
      if (!stale) views.clear();
      for (const key of stale ?? []) views.delete(key);
    }
    if (!views.has(node)) views.set(node, read(tracker.reader(node), node));
    return views.get(node) as V;
  };
}

/** Sorted views of many nodes. The list keeps its identity while they all do. */
export function cachedList<V>(
  nodesOf: (graph: Graph) => readonly Term[],
  view: (graph: Graph, node: Term) => V,
  compare: (a: V, b: V) => number,
): (graph: Graph) => readonly V[] {
  let last = { graph: Graph.empty, views: [] as V[], sorted: [] as V[] };
  return (graph) => {
    if (graph === last.graph) return last.sorted;
    const views = nodesOf(graph).map((node) => view(graph, node));
    if (views.length === last.views.length && views.every((each, i) => each === last.views[i])) {
      last = { ...last, graph };
    } else {
      // Those that stay are in order already, which makes the sort all but linear.
      const fresh = new Set(views);
      const kept = last.sorted.filter((each) => fresh.delete(each));
      last = { graph, views, sorted: [...kept, ...fresh].sort(compare) };
    }
    return last.sorted;
  };
}
