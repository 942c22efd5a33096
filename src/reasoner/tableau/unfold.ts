import { type Concept, not } from '../compile/concepts';
import type { Completion } from './completion';
import { checkValue } from './data-values';
import { CERTAIN, type Dependencies, join } from './dependencies';
import { merge } from './merge';
import type { Node } from './node';

/** Draws the consequences of a new concept that need no choice and no new node. */
export function unfold(graph: Completion, node: Node, concept: Concept): void {
  const { concepts, roles, rules } = graph.kb;
  const { kind, parts, role, count, filler } = concepts.shape(concept);
  const why = node.why(concept) ?? CERTAIN;
  for (const disjunction of concepts.offering(not(concept)))
    if (node.label.has(disjunction)) narrow(graph, node, disjunction);
  const passed = kind === 'all' ? rules.passedBy(concept) : filler;
  graph.fire(rules.onConcept(concept), node, why);
  switch (kind) {
    case 'and':
      for (const part of parts) graph.add(node, part, why);
      break;
    case 'or':
      if (narrow(graph, node, concept)) graph.disjunctions.push(node, concept);
      break;
    case 'all':
      graph.work += node.edges.length >> 2;
      for (const edge of node.edges)
        if (edge.to.active && roles.isWithin(edge.role, role)) graph.add(edge.to, passed, join(why, edge.why));
      break;
    case 'max':
      graph.limits.push(node, concept);
      break;
    case 'min':
      if (count === 1 && concepts.shape(filler).kind === 'nominal') {
        const target = graph.individual(filler);
        graph.connect(node, role, target.node, join(why, target.why));
      }
      break;
    case 'self':
      graph.connect(node, role, node, why);
      break;
    case 'nominal': {
      const named = graph.individual(concept);
      merge(graph, node, named.node, join(why, named.why));
      break;
    }
    case 'data':
    case 'not-data':
      checkValue(graph, node);
      break;
  }
}

/** The parts of a disjunction that are still open, if there is a choice between them. A last one is simply added. */
export function narrow(graph: Completion, node: Node, disjunction: Concept): Concept[] | undefined {
  const { parts } = graph.kb.concepts.shape(disjunction);
  graph.work += 1 + (parts.length >> 2);
  if (parts.some((part) => node.label.has(part))) return undefined;
  const open = parts.filter((part) => !node.label.has(not(part)));
  if (open.length > 1) return open;
  let why: Dependencies = node.why(disjunction) ?? CERTAIN;
  for (const part of parts) why = join(why, node.why(not(part)) ?? CERTAIN);
  if (open[0] === undefined) graph.fail(why);
  else graph.add(node, open[0], why);
  return undefined;
}
