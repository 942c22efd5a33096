import { type Concept, not } from '../compile/concepts';
import type { Completion } from './completion';
import { CERTAIN } from './dependencies';
import type { Node } from './node';

/** More would not fit in memory; the question is then left open. */
export const MAX_NODES = 150_000;

/** Gives each node that is not blocked the successors that it lacks. Returns whether there were any. */
export function expand(graph: Completion): boolean {
  const size = graph.nodes.length;
  const blockers = new Map<string, Node>();
  const waiting: Node[] = [];
  graph.work += size >> 2;
  for (const node of graph.nodes) {
    if (!node.active || node.isData) continue;
    node.blocked =
      !!node.parent && (node.parent.blocked || (node.min.length > 0 && isBlocked(graph, node, node.parent, blockers)));
    if (!node.blocked && node.witnessed < node.min.length) waiting.push(node);
  }
  for (const node of waiting) {
    const before = node.witnessed;
    graph.onUndo(() => {
      node.witnessed = before;
    });
    while (node.witnessed < node.min.length && !graph.clash) witness(graph, node, node.min[node.witnessed++] ?? 0);
  }
  return waiting.length > 0;
}

/**
 * An earlier node can stand in for this one if it has the same label, and its parent plays the same part in each
 * restriction that counts or needs neighbours. That is all of pairwise blocking that unravelling relies on.
 */
function isBlocked(graph: Completion, node: Node, parent: Node, blockers: Map<string, Node>): boolean {
  const { concepts, roles } = graph.kb;
  const up = node.edges.filter(({ to }) => to === parent);
  const partOfParent = (restriction: Concept) => {
    const { role, filler } = concepts.shape(restriction);
    if (!up.some((edge) => roles.isWithin(edge.role, role)) || parent.why(not(filler))) return [];
    return [parent.why(filler) ? restriction : -restriction];
  };
  const parts = [...node.min, ...node.max].flatMap(partOfParent).sort();
  const key = `${node.hash} ${parts} ${parent.parent || !graph.kb.hasNominals ? '' : parent.id}`;
  const blocker = blockers.get(key);
  graph.work += 4 + node.min.length;
  if (!blocker) blockers.set(key, node);
  if (blocker?.label.size !== node.label.size) return false;
  for (const concept of node.label.keys()) if (!blocker.label.has(concept)) return false;
  return true;
}

function witness(graph: Completion, node: Node, restriction: Concept): void {
  const { count, role, filler } = graph.kb.concepts.shape(restriction);
  const why = node.why(restriction) ?? CERTAIN;
  // An unnamed node that points at an individual may yet be blocked or pruned, so the individual cannot rely on it.
  const lasts = (other: Node) => node.parent || !other.parent || other.parent === node;
  if (count === 1 && [...graph.neighbours(node, role).keys()].some((other) => other.why(filler) && lasts(other)))
    return;
  const successors: Node[] = [];
  while (successors.length < count && graph.nodes.length <= MAX_NODES) {
    const successor = graph.newNode(node, graph.kb.roles.isData(role), why);
    graph.add(successor, filler, why);
    graph.connect(node, role, successor, why);
    successors.push(successor);
  }
  if (count > 1) graph.separate(successors, why);
}
