import { type Edge, type EdgeProps, Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import { memo } from 'react';
import { byIdentity } from '../../base/memo';
import type { DiagramNode } from '../../graphol/model';
import type { Look } from '../../graphol/names';
import { EDGE_KINDS } from '../../graphol/notation/edge-kinds';
import { left, top } from '../../graphol/notation/geometry';
import { NODE_KINDS } from '../../graphol/notation/node-kinds';
import { edgeMarks, type Link } from '../../graphol/picture/edge-marks';
import { captionOf, nodeMarks } from '../../graphol/picture/node-marks';

import { Marks } from './marks';

type FlowNode = Node<{ node: DiagramNode; look: Look }>;
type FlowEdge = Edge<{ link: Link; look: Look }>;

export const describe = (node: DiagramNode, look: Look): string =>
  [NODE_KINDS[node.kind].title, ...(NODE_KINDS[node.kind].word ? [] : captionOf(node, look.nameOf))].join(' ');

const Shape = memo(
  ({ data: { node, look } }: NodeProps<FlowNode>) => (
    <>
      <svg
        className="graphol"
        width={node.width}
        height={node.height}
        viewBox={`${-node.width / 2} ${-node.height / 2} ${node.width} ${node.height}`}
        aria-hidden
      >
        <Marks marks={nodeMarks(node, look)} />
      </svg>
      <Handle type="source" position={Position.Top} isConnectable={false} />
    </>
  ),
  (before, after) => before.data === after.data,
);

const Line = memo(
  ({ data }: EdgeProps<FlowEdge>) =>
    data && (
      <g className="graphol">
        <Marks marks={edgeMarks(data.link, data.look)} />
      </g>
    ),
  (before, after) => before.data === after.data,
);

export const NODE_TYPES = { graphol: Shape };
export const EDGE_TYPES = { graphol: Line };

/** Edges find their own ends; React Flow only needs to be told that each node has a handle. */
const HANDLES = [{ type: 'source' as const, position: Position.Top, x: 0, y: 0, width: 1, height: 1 }];

/** An unchanged node gives the very same object, so React Flow leaves it alone. */
export const flowNodes = byIdentity((look: Look) =>
  byIdentity((node: DiagramNode): Record<'plain' | 'selected', FlowNode> => {
    const size = { width: node.width, height: node.height };
    const plain = {
      id: node.id,
      type: 'graphol',
      position: { x: left(node), y: top(node) },
      ...size,
      measured: size,
      handles: HANDLES,
      ariaRole: 'group' as const,
      ariaLabel: describe(node, look),
      data: { node, look },
    };
    return { plain, selected: { ...plain, selected: true } };
  }),
);

export const flowEdges = byIdentity((look: Look) => {
  const known = new WeakMap<object, FlowEdge>();
  return (link: Link): FlowEdge => {
    const { edge, source, target } = link;
    const before = known.get(edge);
    const was = before?.data?.link;
    if (before && was?.source === source && was.target === target && was.operand === link.operand) return before;
    const title = edge.property ? look.nameOf(edge.property.iri) : EDGE_KINDS[edge.kind].title;
    const ariaLabel = `${title} from ${describe(source, look)} to ${describe(target, look)}`;
    const made = {
      id: edge.id,
      type: 'graphol',
      source: source.id,
      target: target.id,
      zIndex: edge.property ? 0 : 1,
      ariaLabel,
      data: { link, look },
    };
    known.set(edge, made);
    return made;
  };
});
