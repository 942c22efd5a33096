import { useModule } from '../open-module';
import './canvas.css';
import { useReactFlow } from '@xyflow/react';
import {
  type DragEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import type { Box, Diagram, DiagramNode, Point, TermKind } from '../../../../graphol/model';
import { isEdgeKind } from '../../../../graphol/notation/edge-kinds';
import { grown, holds, overlap } from '../../../../graphol/notation/geometry';
import { isNodeKind, NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { boxOfItems, hitAt, nodeAt, pictureBox } from '../../../../graphol/picture/scene';
import { simplified } from '../../../../graphol/picture/simple-view';
import { wiringOf } from '../../../../graphol/wiring';
import { Surface } from '../../../diagram/surface';
import { fitting, READABLE_ZOOM, viewBox } from '../../../diagram/viewport';
import { ContextMenu } from '../../../ui/menu';
import { useCanvasKeys } from '../commands/keys';
import { contextEntries } from '../commands/menus';
import { placeNode, placeTerm, startNaming } from '../commands/place';
import { currentSelection, lineageOf, select, useEditor } from '../session';
import { useLook } from '../vocabulary';
import { camera } from './camera';
import { bending, boxing, connecting, type Gesture, moving, movingLabel, type Stage } from './gestures';
import { Minimap } from './minimap';
import { Naming } from './naming';
import { Overlay } from './overlay';
import { DRAGGED, Palette } from './palette';
import { Tip } from './tip';
import { useGesture } from './use-gesture';

const isOnCanvas = ({ target }: { target: EventTarget }) =>
  target instanceof Element && target.closest('.react-flow') !== null && target.closest('.naming') === null;

/** The canvas with all that edits it. Needs a `ReactFlowProvider`. */
export function Editor({ diagram: full, items }: { readonly diagram: Diagram; readonly items: readonly string[] }) {
  const flow = useReactFlow();
  const look = useLook();
  const { tool, simple, naming } = useEditor();
  const readOnly = useModule().kind !== 'drawn';
  const fixed = simple || readOnly;
  const diagram = simple ? simplified(full) : full;
  const frame = useRef<HTMLDivElement>(null);
  const pointer = useRef<Point>(undefined);
  /** The selection was made here, by hand, so it need not be brought into sight. */
  const byHand = useRef(false);
  const [hoveredId, setHovered] = useState<string>();
  const [preview, begin] = useGesture(frame);
  const panning = useCanvasKeys(frame);

  const size = () => ({ width: frame.current?.clientWidth ?? 0, height: frame.current?.clientHeight ?? 0 });
  const stage = (): Stage => ({ diagram, view: viewBox(flow.getViewport(), size()), pixel: 1 / flow.getZoom() });
  const pointOf = (event: MouseEvent) => flow.screenToFlowPosition({ x: event.clientX, y: event.clientY });
  const hitOf = (event: MouseEvent) => hitAt(diagram, pointOf(event), look, 6 / flow.getZoom());
  const show = (box: Box, closest?: number) => void flow.setViewport(fitting(box, size(), closest));
  const pick = (ids: readonly string[]) => {
    byHand.current = true;
    select(ids);
  };

  useEffect(() => {
    camera.current = {
      spot: () => (pointer.current ? flow.screenToFlowPosition(pointer.current) : stage().view),
      fit: (box) => show(box ?? pictureBox(diagram, look)),
      reveal(box) {
        byHand.current = currentSelection().items.join() !== items.join();
        if (!holds(stage().view, box)) show(box, flow.getZoom());
      },
      zoomBy: (factor) => void flow.zoomTo(flow.getZoom() * factor),
      zoomTo: (zoom) => void flow.zoomTo(zoom),
      focus: () => frame.current?.focus({ preventScroll: true }),
    };
    return () => {
      camera.current = undefined;
    };
  });
  useEffect(() => () => useEditor.setState({ naming: undefined }), []);

  const reveal = useEffectEvent(() => {
    const box = boxOfItems(diagram, items);
    if (byHand.current || !box) return;
    const zoom = flow.getZoom();
    const [room, closest] = [grown(box, 60), Math.max(zoom, READABLE_ZOOM)];
    const isTooSmall = zoom < READABLE_ZOOM * 0.75 && fitting(room, size(), closest).zoom > zoom;
    if (!holds(stage().view, box) || isTooSmall) show(room, closest);
  });
  const selectionKey = flow.viewportInitialized && items.join();
  useEffect(() => {
    if (selectionKey) reveal();
    byHand.current = false;
  }, [selectionKey]);

  function onPointerDown(event: PointerEvent) {
    if (!isOnCanvas(event) || panning || event.button === 1) return;
    const [point, hit] = [pointOf(event), hitOf(event)];
    if (event.button !== 0 || event.pointerType === 'touch') {
      if (!hit || !items.includes(hit.id)) pick(hit ? [hit.id] : []);
      return;
    }
    if (naming) return;
    if (tool && isNodeKind(tool) && !readOnly)
      return begin(
        event,
        () => (to) => ({ finish: () => placeNode(tool, to) }),
        () => placeNode(tool, point),
      );
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    if (!hit)
      return begin(
        event,
        () => boxing(stage(), adding ? items : [], point),
        () => adding || pick([]),
      );
    if (tool && isEdgeKind(tool) && !readOnly && hit.part !== 'edge')
      return begin(event, () => connecting(stage(), hit.node));
    const chosen = items.includes(hit.id);
    const held = chosen ? items : adding ? [...items, hit.id] : [hit.id];
    if (!chosen) pick(held);
    if (fixed) return;
    const gesture = (): Gesture => {
      if (hit.part === 'edge') return bending(stage(), hit.link, point);
      return hit.part === 'label' && held.length === 1
        ? movingLabel(hit.node, point)
        : moving(stage(), held, hit.node, point);
    };
    // With Alt, the label of a class is dragged instead of the class.
    const labelled = event.altKey && hit.part === 'node' && NODE_KINDS[hit.node.kind].label === 'inside' && hit.node;
    const narrow = () => chosen && pick(adding ? items.filter((id) => id !== hit.id) : [hit.id]);
    begin(event, labelled ? () => movingLabel(labelled, point) : gesture, narrow);
  }

  function onPointerMove(event: PointerEvent) {
    pointer.current = isOnCanvas(event) ? { x: event.clientX, y: event.clientY } : undefined;
    if (event.buttons || !pointer.current) return;
    const point = pointOf(event);
    const stays = (node: DiagramNode) => overlap(grown(node, 22 / flow.getZoom()), { ...point, width: 0, height: 0 });
    setHovered(nodeAt(diagram, point)?.id ?? (hovered && stays(hovered) ? hovered.id : undefined));
  }

  function onDoubleClick(event: MouseEvent) {
    if (!isOnCanvas(event) || fixed || naming) return;
    const hit = hitOf(event);
    if (!hit) placeNode('concept', pointOf(event));
    else if (hit.part !== 'edge') startNaming(hit.node);
  }

  function onDrop(event: DragEvent) {
    const [kind = '', iri] = event.dataTransfer.getData(DRAGGED).split(' ');
    if (!isNodeKind(kind)) return;
    event.preventDefault();
    if (iri) placeTerm(kind as TermKind, iri, pointOf(event));
    else placeNode(kind, pointOf(event));
  }

  /** Tab steps through the nodes and edges. */
  function onKeyUp({ key, target }: KeyboardEvent) {
    const id = key === 'Tab' && target instanceof Element && target.getAttribute('data-id');
    if (id && !items.includes(id)) select([id]);
  }

  const hovered = hoveredId && !naming ? wiringOf(diagram).node(hoveredId) : undefined;
  const onGrip = (event: PointerEvent, make: (stage: Stage) => Gesture) => {
    if (event.button !== 0) return;
    event.stopPropagation();
    const hit = hitOf(event);
    begin(
      event,
      () => make(stage()),
      () => hit && pick([hit.id]),
    );
  };
  return (
    <div className="editor">
      <ContextMenu entries={contextEntries}>
        <div
          ref={frame}
          role="application"
          aria-label={`Diagram ${full.name}`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the canvas takes keys
          tabIndex={0}
          className="canvas-frame"
          data-cursor={panning ? 'grab' : tool ? 'crosshair' : undefined}
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onPointerLeave={() => {
            pointer.current = undefined;
            setHovered(undefined);
          }}
          onDoubleClick={onDoubleClick}
          onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
          onDrop={onDrop}
          onKeyUp={onKeyUp}
        >
          <Surface
            diagram={diagram}
            look={look}
            memory={lineageOf(full)}
            patch={preview?.patch}
            selected={items}
            editable
          >
            <Overlay
              diagram={diagram}
              items={items}
              preview={preview}
              hovered={hovered}
              onGrip={fixed ? undefined : onGrip}
            />
            {naming && <Naming key={naming.node.id} {...naming} size={size()} />}
          </Surface>
        </div>
      </ContextMenu>
      {!fixed && <Palette />}
      {diagram.nodes.length > 0 && <Minimap diagram={diagram} size={size} />}
      {diagram.nodes.length === 0 && !naming && <Tip />}
    </div>
  );
}
