import { inverse } from '../compile/concepts';
import type { Range } from '../datatypes/ranges';
import type { Value } from '../datatypes/values';
import { type Witnesses, witnesses } from '../datatypes/witnesses';
import type { Completion } from './completion';
import { joinAll } from './dependencies';
import type { Node } from './node';

const MAX_TRIES = 20_000;
const known = new WeakMap<object, Map<string, Witnesses>>();

export const identityOf = ({ family, key }: Value): string => `${family} ${key}`;

/** The values that a data node can take. */
export function valuesOf(graph: Completion, node: Node, enough: number): Witnesses {
  const { concepts } = graph.kb;
  const constraints = [...node.label.keys()].filter((concept) => concepts.shape(concept).range);
  const cache = known.get(concepts) ?? new Map<string, Witnesses>();
  known.set(concepts, cache);
  const key = `${enough} ${constraints.sort()}`;
  const ranges = (kind: string): Range[] =>
    constraints
      .map((concept) => concepts.shape(concept))
      .flatMap((shape) => (shape.kind === kind && shape.range) || []);
  const found = cache.get(key) ?? witnesses(ranges('data'), ranges('not-data'), enough);
  cache.set(key, found);
  graph.work += constraints.length;
  return found;
}

export function checkValue(graph: Completion, node: Node): void {
  const values = valuesOf(graph, node, 1);
  if (values === 'perhaps') graph.doubt = 'whether some text fits several patterns at once is not worked out';
  else if (values.length === 0) graph.fail(joinAll(node.label.values()));
}

/** Fails where a node's data values must differ, and there are too few to go round. */
export function checkDistinctValues(graph: Completion): void {
  const { roles } = graph.kb;
  const disjoint = roles.disjoint.filter(([role]) => roles.isData(role));
  const has = (node: Node, role: number) => node.edges.some((edge) => roles.isWithin(inverse(edge.role), role));
  const mustDiffer = (a: Node, b: Node) => !!a.differsFrom(b) || disjoint.some(([r, s]) => has(a, r) && has(b, s));
  const families = new Map<Node | undefined, Node[]>();
  for (const node of graph.nodes) {
    if (!node.active || !node.isData || (node.groups.size === 0 && disjoint.length === 0)) continue;
    if (!families.get(node.parent)?.push(node)) families.set(node.parent, [node]);
  }
  for (const siblings of families.values()) {
    const scarce = siblings.flatMap((node) => {
      const values = valuesOf(graph, node, siblings.length);
      return typeof values === 'string' ? [] : [{ node, values: values.map(identityOf) }];
    });
    const outcome = assign(scarce, mustDiffer);
    if (outcome === undefined) graph.doubt = 'there are too many ways to share out its data values';
    if (outcome !== false) continue;
    graph.fail(
      joinAll(
        scarce.flatMap(({ node }) => [
          ...node.label.values(),
          ...node.groups.values(),
          ...node.edges.map(({ why }) => why),
        ]),
      ),
    );
    return;
  }
}

interface Slot {
  readonly node: Node;
  readonly values: readonly string[];
}

/** Whether each node can have a value of its own; undefined if finding out takes too long. */
function assign(slots: readonly Slot[], mustDiffer: (a: Node, b: Node) => boolean): boolean | undefined {
  for (const group of new Set(slots.flatMap(({ node }) => [...node.groups.keys()]))) {
    const members = slots.filter(({ node }) => node.groups.has(group));
    if (new Set(members.flatMap(({ values }) => values)).size < members.length) return false;
  }
  const ordered = slots.toSorted((a, b) => a.values.length - b.values.length);
  const chosen: string[] = [];
  let tries = 0;
  const from = (index: number): boolean => {
    const slot = ordered[index];
    if (!slot || ++tries > MAX_TRIES) return true;
    const taken = new Set(ordered.slice(0, index).map(({ node }, at) => mustDiffer(node, slot.node) && chosen[at]));
    return slot.values.some((value) => {
      chosen[index] = value;
      return !taken.has(value) && from(index + 1);
    });
  };
  const found = from(0);
  return tries > MAX_TRIES ? undefined : found;
}
