import { isBlank } from '../../rdf/term';
import { not, type Role } from '../compile/concepts';
import { type Choice, type Completion, either } from './completion';
import { identityOf, valuesOf } from './data-values';
import { type Dependencies, join, joinAll } from './dependencies';
import { merge } from './merge';
import type { Node } from './node';

type Values = ReadonlyMap<string | Node, Dependencies>;

/** Merges named individuals that agree on a key. */
export function enforceKeys(graph: Completion): 'met' | 'changed' | Choice {
  if (graph.kb.keys.length === 0) return 'met';
  const named = new Map<Node, Dependencies>();
  for (const [name, nominal] of graph.kb.individuals) {
    const found = isBlank(name) ? undefined : graph.individuals.get(nominal)?.current();
    if (found && !named.get(found.node)) named.set(found.node, found.why);
  }
  for (const { concept, roles, axiom } of graph.kb.keys) {
    const byFirstValue = new Map<string | Node, { node: Node; values: Values[] }[]>();
    for (const node of named.keys()) {
      if (node.why(not(concept))) continue;
      const values = roles.map((role) => keyValues(graph, node, role, named));
      for (const value of values[0]?.keys() ?? []) {
        const earlier = byFirstValue.get(value) ?? [];
        for (const other of earlier) {
          const shared = values.map((own, index) => whyShared(own, other.values[index]));
          if (shared.includes(undefined)) continue;
          const undecided = [node, other.node].find((one) => !one.why(concept));
          graph.used.add(axiom);
          if (undecided) return either(graph, undecided, not(concept));
          merge(
            graph,
            node,
            other.node,
            joinAll([...shared, ...[node, other.node].flatMap((one) => [one.why(concept), named.get(one)])]),
          );
          return 'changed';
        }
        byFirstValue.set(value, [...earlier, { node, values }]);
      }
    }
  }
  return 'met';
}

function keyValues(graph: Completion, node: Node, role: Role, named: ReadonlyMap<Node, Dependencies>): Values {
  const found = new Map<string | Node, Dependencies>();
  for (const [other, why] of graph.neighbours(node, role)) {
    const whyNamed = named.get(other);
    if (whyNamed) found.set(other, join(why, whyNamed));
    const values = other.isData ? valuesOf(graph, other, Math.min(named.size, 1000) + 1) : 'enough';
    if (typeof values === 'string' || !values[0]) continue;
    if (values.length === 1) found.set(identityOf(values[0]), joinAll([why, ...other.label.values()]));
    else graph.doubt = 'a key has fewer possible values than there are individuals, and they are not all stated';
  }
  return found;
}

function whyShared(own: Values, other: Values | undefined): Dependencies | undefined {
  for (const [value, why] of own) {
    const also = other?.get(value);
    if (also) return join(why, also);
  }
  return undefined;
}
