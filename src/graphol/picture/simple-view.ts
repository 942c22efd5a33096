import { byIdentity } from '../../base/memo';
import { isBare } from '../axioms/expressions';
import type { Diagram, DiagramEdge, DiagramNode, RestrictionKind } from '../model';
import { present } from '../optional';
import { type Wiring, wiringOf } from '../wiring';
import type { ShownEdge } from './edge-marks';

interface Side {
  readonly input: DiagramEdge;
  readonly square: DiagramNode;
  readonly inclusion: DiagramEdge;
}

/** The property's square of that kind, if it is the only one and says nothing but the domain or the range. */
function sideOf(wiring: Wiring, property: DiagramNode, kind: RestrictionKind): Side | undefined {
  const sides = wiring.edgesAt(property.id).flatMap((input) => {
    const square = wiring.node(input.target);
    if (input.kind !== 'input' || square?.kind !== kind || !isBare(wiring, square)) return [];
    const [inclusion, ...more] = wiring.edgesAt(square.id).filter((edge) => edge !== input);
    const plain = inclusion?.kind === 'inclusion' && inclusion.source === square.id && more.length === 0;
    return plain && !('quantifier' in (wiring.node(inclusion.target) ?? {})) ? [{ input, square, inclusion }] : [];
  });
  return sides.length === 1 ? sides[0] : undefined;
}

const wayOut = ({ input, square, inclusion }: Side) => [...(input.bends ?? []), square, ...(inclusion.bends ?? [])];

/** For showing only: a property with its domain and range becomes one labelled arrow, along the same way. */
export const simplified = byIdentity((diagram: Diagram): Diagram => {
  const wiring = wiringOf(diagram);
  const hidden = new Set<string>();
  const arrows: ShownEdge[] = [];
  for (const node of diagram.nodes) {
    if (node.kind !== 'role' && node.kind !== 'attribute') continue;
    const [from, to] = [sideOf(wiring, node, 'domain-restriction'), sideOf(wiring, node, 'range-restriction')];
    if (!from || !to) continue;
    for (const side of [from, to]) hidden.add(side.input.id).add(side.square.id).add(side.inclusion.id);
    // A property with more to say keeps its node, which then labels the arrow.
    const alone = wiring.edgesAt(node.id).length === 2;
    if (alone) hidden.add(node.id);
    arrows.push({
      id: from.inclusion.id,
      kind: 'inclusion',
      source: from.inclusion.target,
      target: to.inclusion.target,
      bends: [...wayOut(from).reverse(), node, ...wayOut(to)].map(({ x, y }) => ({ x, y })),
      ...present({ sourceAnchor: from.inclusion.targetAnchor, targetAnchor: to.inclusion.targetAnchor }),
      property: { iri: node.iri, node: node.id, ...(alone && { labelAt: node }) },
    });
  }
  const shown = ({ id }: { id: string }) => !hidden.has(id);
  return { ...diagram, nodes: diagram.nodes.filter(shown), edges: [...diagram.edges.filter(shown), ...arrows] };
});
