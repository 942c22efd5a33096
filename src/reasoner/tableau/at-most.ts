import { type Concept, not } from '../compile/concepts';
import { type Choice, type Completion, either } from './completion';
import { CERTAIN, type Dependencies, join, joinAll } from './dependencies';
import { merge } from './merge';
import type { Node } from './node';

/** One step towards meeting an at-most restriction: `met`, `changed` if it must be looked at again, or a choice. */
export function enforceLimit(graph: Completion, node: Node, limit: Concept): 'met' | 'changed' | Choice {
  const { count, role, filler } = graph.kb.concepts.shape(limit);
  const neighbours = graph.neighbours(node, role);
  // An unnamed node that points at an individual may stand for endlessly many, so it counts even when it is alone.
  const visitors = node.parent ? [] : [...neighbours.keys()].filter((other) => other.parent && other.parent !== node);
  const toDecide = neighbours.size > count ? [...neighbours.keys()] : visitors;
  const undecided = toDecide.find((other) => !other.why(filler) && !other.why(not(filler)));
  if (undecided) return either(graph, undecided, not(filler));

  const whyCounted = (other: Node) => join(neighbours.get(other) ?? CERTAIN, other.why(filler) ?? CERTAIN);
  const counted = toDecide
    .filter((other) => other.why(filler))
    .sort((a, b) => +!!a.parent - +!!b.parent || a.id - b.id);
  const visitor = visitors.find((other) => other.why(filler));
  if (visitor && !(count === 1 && !counted[0]?.parent)) {
    const step = nameNeighbours(graph, node, limit, whyCounted(visitor));
    if (step) return step;
  }
  if (counted.length <= count) return 'met';
  const tooMany = visitor ? counted.slice(0, count + 1) : mostDistinct(graph, counted, count + 1);
  return mergeTwo(graph, tooMany, joinAll([node.why(limit), ...tooMany.map(whyCounted)]));
}

/** Starts from the largest group of nodes known to differ, which shows a clash soonest. */
function mostDistinct(graph: Completion, nodes: readonly Node[], size: number): Node[] {
  const members = new Map<number, number>();
  for (const node of nodes) for (const group of node.groups.keys()) members.set(group, (members.get(group) ?? 0) + 1);
  let largest = -1;
  for (const [group, count] of members) if (count > (members.get(largest) ?? 0)) largest = group;
  graph.work += nodes.length;
  return nodes.toSorted((a, b) => +b.groups.has(largest) - +a.groups.has(largest)).slice(0, size);
}

/** Two of these nodes must be one. */
function mergeTwo(graph: Completion, nodes: readonly Node[], reason: Dependencies): 'changed' | Choice {
  let why = reason;
  const pairs: [Node, Node][] = [];
  for (let last = nodes.length - 1; last > 0 && pairs.length < 2; last--) {
    const b = nodes[last] as Node;
    for (const a of nodes.slice(0, last)) {
      const apart = a.differsFrom(b) ?? contradiction(graph, a, b);
      if (apart) why = join(why, apart);
      else if (pairs.push([a, b]) === 2) break;
    }
  }
  const [a, b] = pairs[0] ?? [];
  if (!a || !b) graph.fail(why);
  else if (pairs.length === 1) merge(graph, a, b, why);
  else return { first: (guess) => merge(graph, a, b, guess), second: (failed) => graph.separate([a, b], failed) };
  return 'changed';
}

function contradiction(graph: Completion, a: Node, b: Node): Dependencies | undefined {
  graph.work += 1 + (a.label.size >> 2);
  for (const [concept, why] of a.label) {
    const against = b.label.get(not(concept));
    if (against) return join(why, against);
  }
  return undefined;
}

/**
 * Horrocks and Sattler's NN rule: settles how many such neighbours the individual has, and makes that many new
 * individuals for the unnamed ones to merge into. Undefined once that is done.
 */
function nameNeighbours(
  graph: Completion,
  node: Node,
  limit: Concept,
  hasOne: Dependencies,
): 'met' | 'changed' | Choice | undefined {
  const { concepts } = graph.kb;
  const { count, role, filler } = concepts.shape(limit);
  const done = concepts.atom(` named ${limit}`);
  if (node.why(done)) return undefined;
  let why = join(hasOne, node.why(limit) ?? CERTAIN);
  for (let fewer = 1; fewer < count; fewer++) {
    const tighter = concepts.max(fewer, role, filler);
    const more = node.why(not(tighter));
    graph.work++;
    if (node.why(tighter)) return 'met';
    if (!more) return either(graph, node, tighter);
    why = join(why, more);
  }
  graph.add(node, done, why);
  const named = Array.from({ length: count }, () => graph.newNode(undefined, false, why));
  graph.separate(named, why);
  for (const other of named) {
    graph.add(other, filler, why);
    graph.connect(node, role, other, why);
  }
  return 'changed';
}
