import type { Completion } from './completion';
import { type Dependencies, join } from './dependencies';
import type { Node } from './node';

/** Makes two nodes one. An individual outlives an unnamed node, and an older node a younger, so the trees stay trees. */
export function merge(graph: Completion, a: Node, b: Node, why: Dependencies): void {
  if (a === b) return;
  const aStays = !a.parent === !b.parent ? a.id < b.id : !a.parent;
  const [into, from] = aStays ? [a, b] : [b, a];
  retire(graph, from);
  from.merged = { into, why };
  for (const [group, reason] of from.groups) graph.enrol(into, group, join(why, reason));
  for (const [concept, reason] of from.label) graph.add(into, concept, join(why, reason));
  for (const edge of [...from.edges]) {
    if (edge.to === from) graph.connect(into, edge.role, into, join(why, edge.why));
    else if (edge.to.parent === from) prune(graph, edge.to);
    else if (edge.to.active) graph.connect(into, edge.role, edge.to, join(why, edge.why));
  }
}

function retire(graph: Completion, node: Node): void {
  node.active = false;
  graph.onUndo(() => {
    node.active = true;
    node.merged = undefined;
  });
}

/** The node that stays grows its own successors again. */
function prune(graph: Completion, top: Node): void {
  const waiting = [top];
  for (const node of waiting) {
    if (!node.active) continue;
    retire(graph, node);
    for (const { to } of node.edges) if (to.parent === node) waiting.push(to);
  }
}
