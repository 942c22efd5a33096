import { capital } from '../../base/wording';
import type { DiagramEdge, DiagramNode } from '../model';
import { inputsOf, type Wiring } from '../wiring';
import { inputFault } from './input-rules';
import { canBeIndividual, SORT_NAMES, type Sort, sortsOf } from './sorts';

const INCLUDED_IN: Partial<Record<Sort, readonly Sort[]>> = {
  class: ['class'],
  values: ['data'],
  role: ['role', 'not-role'],
  chain: ['role'],
  attribute: ['attribute', 'not-attribute'],
};
const EQUATABLE: readonly Sort[] = ['class', 'role', 'attribute'];

/** Why this edge of the diagram is not GRAPHOL; nothing if it is. The canvas and the checker both ask here. */
export function edgeFault(wiring: Wiring, edge: DiagramEdge): string | undefined {
  const [source, target] = [wiring.node(edge.source), wiring.node(edge.target)];
  if (!source || !target) return 'An end of this edge is missing.';
  if (source === target) return 'An edge cannot join a node to itself.';
  const [from, to] = [sortsOf(wiring, source), sortsOf(wiring, target)];
  const [first, second] = [from, to].map(([sort = 'class']) => SORT_NAMES[sort]);
  switch (edge.kind) {
    case 'input': {
      const inputs = inputsOf(wiring, target);
      const before = inputs.slice(
        0,
        inputs.findIndex((input) => input.edge.id === edge.id),
      );
      return inputFault(
        wiring,
        source,
        target,
        before.map(({ node }) => node),
      );
    }
    case 'inclusion':
      if (from.some((sort) => INCLUDED_IN[sort]?.some((wider) => to.includes(wider)))) return undefined;
      return capital(`${first} cannot be included in ${first === second ? 'another' : second}.`);
    case 'equivalence':
      if (EQUATABLE.some((sort) => from.includes(sort) && to.includes(sort))) return undefined;
      return capital(`${first} cannot be equivalent to ${first === second ? 'another' : second}.`);
    case 'membership':
      if (source.kind === 'property-assertion') return assertionFault(wiring, source, to);
      if (!canBeIndividual(source)) return capital(`${first} cannot be a member of anything.`);
      return to.includes('class') ? undefined : `An individual is a member of a class, not of ${second}.`;
    case 'same':
    case 'different':
      return canBeIndividual(source) && canBeIndividual(target)
        ? undefined
        : 'Only individuals are the same or different.';
  }
}

function assertionFault(wiring: Wiring, pair: DiagramNode, target: readonly Sort[]): string | undefined {
  const inputs = inputsOf(wiring, pair);
  const ofRole = target.includes('role') || target.includes('not-role');
  const ofAttribute = target.includes('attribute') || target.includes('not-attribute');
  if (!ofRole && !ofAttribute) return 'A pair is a member of a property or an attribute.';
  if (inputs.some(({ node }) => node.kind === 'literal')) {
    return ofAttribute ? undefined : 'A pair with a value belongs to an attribute, not to a property.';
  }
  return ofRole || inputs.length < 2 ? undefined : 'A pair of individuals belongs to a property, not to an attribute.';
}
