import { useViewport, ViewportPortal } from '@xyflow/react';
import { type CSSProperties, type PointerEvent, type ReactNode, useMemo } from 'react';
import { applyPatch, type Patch } from '../../../../graphol/edit/patch';
import type { Diagram, DiagramNode, Point } from '../../../../graphol/model';
import { EDGE_KINDS } from '../../../../graphol/notation/edge-kinds';
import { grown, left, plus, polygon, polyline, top } from '../../../../graphol/notation/geometry';
import { NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { amend } from '../../../../graphol/optional';
import { type Link, lineMarks, lineOf, routeOf } from '../../../../graphol/picture/edge-marks';
import { linkOf, linksOf } from '../../../../graphol/picture/scene';
import { wiringOf } from '../../../../graphol/wiring';
import { Marks } from '../../../diagram/marks';
import { useFaultyPlaces } from '../finding-places';
import { currentModule } from '../open-module';
import { draw } from '../session';
import { anchoring, bending, connecting, type Gesture, type Preview, resizing, type Stage } from './gestures';

const ringOf = (node: DiagramNode, gap: number) => {
  const { width, height } = grown(node, node.kind === 'role' ? gap * 1.4 : gap);
  return polygon(NODE_KINDS[node.kind].outline.corners(width, height).map((corner) => plus(node, corner)));
};

/** One path for all of them, however many they are. */
function outlineOf(diagram: Diagram, items: readonly string[], gap: number, patch?: Patch): string {
  const wiring = wiringOf(diagram);
  const [nodes, edges] = [
    new Map(patch?.nodes.map((node) => [node.id, node])),
    new Map(patch?.edges.map((edge) => [edge.id, edge])),
  ];
  const nodeOf = (id: string) => nodes.get(id) ?? wiring.node(id);
  const trace = (id: string) => {
    const node = nodeOf(id);
    if (node) return ringOf(node, gap);
    const edge =
      edges.get(id) ?? wiring.edge(id) ?? linksOf(diagram).find((link) => link.edge.property?.node === id)?.edge;
    const [source, target] = edge ? [nodeOf(edge.source), nodeOf(edge.target)] : [];
    return edge && source && target ? polyline(lineOf(edge, source, target)) : '';
  };
  return items.map(trace).join('');
}

interface OverlayProps {
  readonly diagram: Diagram;
  readonly items: readonly string[];
  readonly preview: Preview | undefined;
  /** The node that offers to be connected. */
  readonly hovered: DiagramNode | undefined;
  /** Left out where nothing can be dragged. */
  readonly onGrip?: ((event: PointerEvent, make: (stage: Stage) => Gesture) => void) | undefined;
}

/** All that is drawn over the diagram and is no part of it: findings, the selection, its grips, and a gesture's preview. */
export function Overlay({ diagram, items, preview, hovered, onGrip }: OverlayProps) {
  const { patch, lit, box, wire, guides, hint } = preview ?? {};
  const chosen = useMemo(() => outlineOf(diagram, items, 2, patch), [diagram, items, patch]);
  const targets = useMemo(() => lit?.map((node) => ringOf(node, 4)).join(''), [lit]);
  const end = wire && ('kind' in wire.to ? wire.to : { ...wire.from, ...wire.to, width: 1, height: 1 });
  return (
    <ViewportPortal>
      <Sheet>
        <FaultMarks severity="warning" diagram={diagram} patch={patch} />
        <FaultMarks severity="error" diagram={diagram} patch={patch} />
        {targets && <path className="lit" d={targets} />}
        <path className="chosen" d={chosen} />
        {guides && <path className="guide" d={guides.map(polyline).join('')} />}
        {box && <rect className="box" x={left(box)} y={top(box)} width={box.width} height={box.height} />}
        {wire && end && (
          <g className="graphol wire">
            <Marks
              marks={lineMarks(
                lineOf({ id: '', kind: 'input', source: '', target: '' }, wire.from, end),
                wire.kind ? EDGE_KINDS[wire.kind] : {},
              )}
            />
          </g>
        )}
        {onGrip && !preview && (items.length === 1 || hovered) && (
          <Grips diagram={diagram} items={items} hovered={hovered} onGrip={onGrip} />
        )}
      </Sheet>
      {hint && <Hint {...hint} />}
    </ViewportPortal>
  );
}

function FaultMarks({ severity, diagram, patch }: { severity: 'warning' | 'error'; diagram: Diagram; patch?: Patch }) {
  const items = new Set(
    useFaultyPlaces(severity).flatMap((place) =>
      place.module === currentModule().id && place.diagram === diagram.id ? place.items : [],
    ),
  );
  return items.size > 0 && <path className={`fault ${severity}`} d={outlineOf(diagram, [...items], 5, patch)} />;
}

/** Tells the style sheet how long a pixel of the screen is, so that outlines are as thick at every zoom. */
function Sheet({ children }: { readonly children: ReactNode }) {
  const { zoom } = useViewport();
  return (
    <svg className="overlay" aria-hidden style={{ '--pixel': `${1 / zoom}px` } as CSSProperties}>
      {children}
    </svg>
  );
}

function Hint({ at, text, refused }: NonNullable<Preview['hint']>) {
  const { zoom } = useViewport();
  return (
    <div
      role="status"
      className={refused ? 'hint refused' : 'hint'}
      style={{ transform: `translate(${at.x}px, ${at.y}px) scale(${1 / zoom}) translate(-50%, 22px)` }}
    >
      {text}
    </div>
  );
}

const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));
const SIDES = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];
/** Further out, grips would cover the nodes that they belong to. */
const FARTHEST_GRIPS = 0.3;

function Grips({ diagram, items, hovered, onGrip }: Omit<OverlayProps, 'preview'>) {
  const { zoom } = useViewport();
  if (zoom < FARTHEST_GRIPS) return null;
  const wiring = wiringOf(diagram);
  const only = items.length === 1 ? (items[0] ?? '') : '';
  const [node, edge] = [wiring.node(only), wiring.edge(only)];
  const [source, target] = edge ? [wiring.node(edge.source), wiring.node(edge.target)] : [];
  const link = edge && source && target && linkOf(edge, source, target);
  const grip = (
    key: string,
    className: string,
    at: Point,
    make: (stage: Stage) => Gesture,
    onDoubleClick?: () => void,
  ) => (
    // biome-ignore lint/a11y/noStaticElementInteractions: a grip is for the pointer; its commands are in the selection's menu
    <g
      key={key}
      className={`grip ${className}`}
      transform={`translate(${at.x} ${at.y}) scale(${1 / zoom})`}
      onPointerDown={(event) => onGrip?.(event, make)}
      onDoubleClick={(event) => {
        event.stopPropagation();
        onDoubleClick?.();
      }}
    >
      <circle r={8} className="reach" />
      {className.startsWith('corner') ? <rect x={-3.5} y={-3.5} width={7} height={7} /> : <circle r={4} />}
    </g>
  );
  const at = (box: DiagramNode, way: Point, gap: number) =>
    plus(box, { x: way.x * (box.width / 2 + gap), y: way.y * (box.height / 2 + gap) });
  const edgeGrips = (link: Link) =>
    routeOf(link.edge, link.source, link.target).map((point, index, { length }) => {
      if (index === 0 || index === length - 1) {
        // On the outline, since at the anchor itself it would be in the way of dragging the node.
        const tip = lineOf(link.edge, link.source, link.target).at(index ? -1 : 0) ?? point;
        return grip(`end${index}`, 'anchor', tip, (stage) => anchoring(stage, link, index ? 'target' : 'source'));
      }
      const without = amend(link.edge, { bends: link.edge.bends?.toSpliced(index - 1, 1) });
      const remove = () => draw('Remove bend', (current) => applyPatch(current, { edges: [without] }));
      return grip(`bend${index}`, 'bend', point, (stage) => bending(stage, link, index - 1), remove);
    });
  return (
    <>
      {hovered &&
        SIDES.filter(({ y }) => y >= 0 || NODE_KINDS[hovered.kind].label !== 'above').map((way, index) =>
          grip(`port${index}`, 'port', at(hovered, way, 11 / zoom), (stage) => connecting(stage, hovered)),
        )}
      {node &&
        NODE_KINDS[node.kind].resizable &&
        CORNERS.map((way, index) =>
          grip(`corner${index}`, way.x === way.y ? 'corner falling' : 'corner rising', at(node, way, 2), (stage) =>
            resizing(stage, node, way),
          ),
        )}
      {link && edgeGrips(link)}
    </>
  );
}
