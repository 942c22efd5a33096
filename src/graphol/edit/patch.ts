import type { Diagram, DiagramEdge, DiagramNode, Point } from '../model';
import { plus } from '../notation/geometry';

/** New versions of some nodes and edges. A gesture previews one, and applies it when it ends. */
export interface Patch {
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

function replaced<T extends { readonly id: string }>(items: readonly T[], versions: readonly T[]): readonly T[] {
  const byId = new Map(versions.map((item) => [item.id, item]));
  const next = items.map((item) => {
    const version = byId.get(item.id);
    return version && JSON.stringify(version) !== JSON.stringify(item) ? version : item;
  });
  return next.some((item, index) => item !== items[index]) ? next : items;
}

/** The very same diagram if nothing changes, so that no empty step is recorded. */
export function applyPatch(diagram: Diagram, patch: Partial<Patch>): Diagram {
  const [nodes, edges] = [replaced(diagram.nodes, patch.nodes ?? []), replaced(diagram.edges, patch.edges ?? [])];
  return nodes === diagram.nodes && edges === diagram.edges ? diagram : { ...diagram, nodes, edges };
}

export const shifted = ({ nodes, edges }: Patch, by: Point): Patch => ({
  nodes: nodes.map((node) => ({ ...node, ...plus(node, by) })),
  edges: edges.map((edge) => (edge.bends ? { ...edge, bends: edge.bends.map((bend) => plus(bend, by)) } : edge)),
});
