import '@fontsource/roboto/400.css';
import '@xyflow/react/dist/base.css';
import './diagram.css';
import { ConnectionMode, ReactFlow, useReactFlow, type Viewport, ViewportPortal } from '@xyflow/react';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Patch } from '../../graphol/edit/patch';
import type { Box, Diagram } from '../../graphol/model';
import type { Look } from '../../graphol/names';
import { distance, grown, holds, overlap } from '../../graphol/notation/geometry';
import { linkOf, linksOf, partsIn, pictureBox } from '../../graphol/picture/scene';
import { wiringOf } from '../../graphol/wiring';
import { Bitmap } from './bitmap';
import { EDGE_TYPES, flowEdges, flowNodes, NODE_TYPES } from './elements';
import { fitting, MAX_ZOOM, MIN_ZOOM, type Size, viewBox } from './viewport';

/** Up to this many nodes are all elements. On a larger diagram, only those near the view are. */
export const MOST_ELEMENTS = 150;
/** With more of a large diagram in sight, it is one bitmap, and only what is being dragged is an element. */
const MOST_IN_SIGHT = 100;
const SETTLE_MS = 180;
const MIDDLE_BUTTON = [1];
const NO_ATTRIBUTION = { hideAttribution: true };
const ignore = () => {};

// A bitmap does not ask for its font, nor is it painted again when that arrives. Failing this, it takes the next.
document.fonts.load('12px Roboto').catch(ignore);

interface SurfaceProps {
  readonly diagram: Diagram;
  readonly look: Look;
  /** Where it was last seen from; this is kept up to date. */
  readonly memory?: { viewport?: Viewport };
  /** What a gesture that is under way would change. */
  readonly patch?: Patch | undefined;
  readonly selected?: readonly string[];
  /** The left button is left to the editor, instead of panning. */
  readonly editable?: boolean;
  /** The view to start with, given the room. Left out, it is the one with all of the diagram in sight. */
  readonly framing?: (size: Size) => Viewport;
  readonly children?: ReactNode;
}

/** A diagram on React Flow's canvas, at a cost that depends on what is in sight. Needs a `ReactFlowProvider`. */
export function Surface(props: SurfaceProps) {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = () =>
      element.clientHeight > 0 && setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className="surface">
      {size && <Flow {...props} size={size} />}
    </div>
  );
}

function sightOf(viewport: Viewport, size: Size): { view: Box; area: Box; zoom: number } {
  const view = viewBox(viewport, size);
  return { view, area: grown(view, Math.max(view.width, view.height) / 5), zoom: viewport.zoom };
}

function Flow({
  diagram,
  look,
  memory,
  patch,
  selected,
  editable,
  framing = (room) => fitting(pictureBox(diagram, look), room),
  size,
  children,
}: SurfaceProps & { readonly size: Size }) {
  const flow = useReactFlow();
  const [start] = useState(() => memory?.viewport ?? framing(size));
  const [sight, setSight] = useState(() => sightOf(start, size));
  const large = diagram.nodes.length > MOST_ELEMENTS;
  const parts = useMemo(
    () => (large ? partsIn(diagram, sight.area) : { nodes: diagram.nodes, links: linksOf(diagram) }),
    [diagram, large, sight],
  );
  const far = useMemo(
    () => large && parts.nodes.filter((node) => overlap(sight.view, node)).length > MOST_IN_SIGHT,
    [large, parts, sight],
  );

  const settling = useRef<ReturnType<typeof setTimeout>>(undefined);
  const onMove = (_: unknown, viewport: Viewport) => {
    if (memory) memory.viewport = viewport;
    if (!large) return;
    const update = () => setSight(sightOf(viewport, size));
    clearTimeout(settling.current);
    const covered = holds(sight.area, viewBox(viewport, size));
    // A bitmap is painted again only when the view comes to rest, and then only if it no longer serves.
    if (far && covered && viewport.zoom === sight.zoom) return;
    if (far || covered) settling.current = setTimeout(update, SETTLE_MS);
    else update();
  };
  useEffect(() => {
    if (large && flow.viewportInitialized) setSight(sightOf(flow.getViewport(), size));
    return () => clearTimeout(settling.current);
  }, [large, flow, size]);

  // Until the user touches it, a diagram stays whole in sight when the panes around it move.
  const fitted = useRef({ diagram, viewport: memory?.viewport ? undefined : start });
  const refit = useEffectEvent((room: Size) => {
    const [was, now] = [fitted.current.viewport, flow.getViewport()];
    const untouched = was && distance(was, now) < 1 && was.zoom === now.zoom && fitted.current.diagram === diagram;
    if (!untouched || selected?.length || diagram.nodes.length === 0) return;
    fitted.current.viewport = framing(room);
    flow.setViewport(fitted.current.viewport);
  });
  useEffect(() => refit(size), [size]);

  const { nodes, edges } = useMemo(() => {
    const wiring = wiringOf(diagram);
    const shown = new Map((far ? [] : parts.nodes).map((node) => [node.id, node]));
    const links = new Map((far ? [] : parts.links).map((link) => [link.edge.id, link]));
    const live = patch && patch.nodes.length <= MOST_ELEMENTS ? patch : { nodes: [], edges: [] };
    for (const node of live.nodes) shown.set(node.id, node);
    for (const edge of [...live.nodes.flatMap(({ id }) => wiring.edgesAt(id)), ...live.edges]) {
      const [source, target] = [edge.source, edge.target].map((id) => shown.get(id) ?? wiring.node(id));
      if (source && target) links.set(edge.id, { ...links.get(edge.id), ...linkOf(edge, source, target) });
    }
    for (const { source, target } of links.values()) shown.set(source.id, source).set(target.id, target);
    const chosen = new Set(selected);
    return {
      nodes: [...shown.values()].map((node) => flowNodes(look)(node)[chosen.has(node.id) ? 'selected' : 'plain']),
      edges: [...links.values()].map(flowEdges(look)),
    };
  }, [diagram, look, parts, far, patch, selected]);

  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      defaultViewport={start}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      onMove={onMove}
      onNodeClick={ignore}
      panOnDrag={editable ? MIDDLE_BUTTON : true}
      panOnScroll
      panOnScrollSpeed={1}
      zoomOnDoubleClick={false}
      connectionMode={ConnectionMode.Loose}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={!!editable}
      edgesFocusable={!!editable}
      elementsSelectable={false}
      elevateNodesOnSelect={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      proOptions={NO_ATTRIBUTION}
    >
      {far && (
        <ViewportPortal>
          <Bitmap diagram={diagram} look={look} area={sight.area} zoom={sight.zoom} />
        </ViewportPortal>
      )}
      {children}
    </ReactFlow>
  );
}
