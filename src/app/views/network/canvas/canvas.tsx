import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Drawing, Mark } from '../../../../rail/network/drawing';
import type { Spot } from '../../../../rail/network/layout';
import type { Line } from '../../../../rail/network/line';
import { JUNCTION, STATION } from '../../../../rail/network/site';
import type { Term } from '../../../../rdf/term';
import { useFindings } from '../../../checks/findings';
import { notify } from '../../../store/notices';
import { currentRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { deleteSelected, drawPlace, fitNet, joinPlaces, movePlace, pickTool, useSketch } from '../actions';
import { change, select } from '../address';
import { type Camera, framing, isOnScreen, panned, type Size, toScreen, toWorld, zoomed } from './camera';
import { NetLayer } from './net-layer';
import { type Locate, lineAt, markAt, sceneOf } from './scene';
import { Trains } from './trains';

interface CanvasProps {
  readonly drawing: Drawing;
  readonly size: Size;
  readonly place: Term | undefined;
  readonly lit: ReadonlySet<Line>;
}

interface Grab {
  readonly pixel: Spot;
  readonly camera: Camera;
  readonly mark: Mark | undefined;
  moved?: boolean;
}

const PAN_KEYS: Record<string, Spot> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};
const ZOOM_KEYS: Record<string, number> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };

function wholeNet({ marks }: Drawing, size: Size): Camera {
  const all = [...marks.values()];
  const shown = all.filter(({ inNet }) => inNet).length > 1 ? all.filter(({ inNet }) => inNet) : all;
  return framing(
    shown.map(({ spot }) => spot),
    size,
  );
}

/** With more places than this, the last picture is moved while the view changes, and drawn anew when it rests. */
const LARGE = 1500;
const REST_MS = 200;

function useSettled(camera: Camera, waits: boolean): Camera {
  const [settled, setSettled] = useState(camera);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(camera), REST_MS);
    return () => clearTimeout(timer);
  }, [camera]);
  return waits ? settled : camera;
}

function pixelOf({ clientX, clientY, currentTarget }: MouseEvent): Spot {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function Canvas({ drawing, size, place, lit }: CanvasProps) {
  const { tool, start, fits } = useSketch();
  const findings = useFindings();
  const [chosen, setChosen] = useState<{ readonly camera: Camera; readonly fits: number }>();
  const [dragged, setDragged] = useState<{ readonly id: Term; readonly at: Spot }>();
  const [pointer, setPointer] = useState<Spot>();
  const grab = useRef<Grab>(undefined);
  const whole = useMemo(() => wholeNet(drawing, size), [drawing, size]);
  const camera = chosen?.fits === fits ? chosen.camera : whole;
  const setCamera = (next: Camera) => setChosen({ camera: next, fits });
  const drawn = useSettled(camera, drawing.marks.size > LARGE);
  const scene = useMemo(
    () => sceneOf(drawing, size, ({ id, spot }) => (id === dragged?.id ? dragged.at : toScreen(drawn, size, spot))),
    [drawing, size, drawn, dragged],
  );
  const locate: Locate = (id) => {
    const mark = drawing.marks.get(id ?? '');
    return mark && (id === dragged?.id ? dragged?.at : toScreen(camera, size, mark.spot));
  };
  const [shiftX, shiftY] = toScreen(camera, [0, 0], drawn.centre);
  const faulty = useMemo(() => new Set(findings.map(({ focus }) => focus)), [findings]);

  // What is picked in a list comes into view, near enough to be told from its neighbours.
  const reveal = useEffectEvent((ids: readonly (Term | undefined)[]) => {
    const marks = ids.flatMap((id) => drawing.marks.get(id ?? '') ?? []);
    const isLost = scene.dots.length > 2000 && !pointer;
    if (marks.length === 0 || (!isLost && marks.every(({ spot }) => isOnScreen(toScreen(camera, size, spot), size))))
      return;
    const framed = framing(
      marks.map(({ spot }) => spot),
      size,
    );
    const near = isLost ? Math.max(camera.scale, 20) : camera.scale;
    setCamera({ ...framed, scale: marks.length > 1 ? Math.min(framed.scale, near) : near });
  });
  const targets = [place, ...[...lit].flatMap(({ from, to }) => [from?.id, to?.id])].join(' ');
  useEffect(() => reveal(targets.split(' ')), [targets]);

  function click(pixel: Spot) {
    const [mark, { params }] = [markAt(scene, pixel), currentRoute()];
    if (tool === 'line') {
      if (start && mark && mark.id !== start) joinPlaces(start, mark);
      useSketch.setState({ start: mark?.id === start ? undefined : mark?.id });
    } else if (mark && tool === 'select' && params.list === 'routes')
      change(params.from && !params.to ? { to: mark.id, route: undefined } : { from: mark.id, to: undefined });
    else if (mark) select({ place: mark.id });
    else if (tool === 'select') select({ line: lineAt(scene, pixel)?.id });
    else drawPlace(tool === 'station' ? STATION : JUNCTION, toWorld(camera, size, pixel));
  }

  function move(pixel: Spot) {
    const held = grab.current;
    setPointer(pixel);
    if (!held) return;
    const [dx, dy] = [pixel[0] - held.pixel[0], pixel[1] - held.pixel[1]];
    if (!held.moved && Math.hypot(dx, dy) < 4) return;
    held.moved = true;
    if (held.mark && tool === 'line') useSketch.setState({ start: held.mark.id });
    else if (held.mark && held.mark.by !== 'coordinates') setDragged({ id: held.mark.id, at: pixel });
    else setCamera(panned(held.camera, dx, dy));
  }

  function release(pixel: Spot) {
    const held = grab.current;
    grab.current = undefined;
    setDragged(undefined);
    if (dragged) movePlace(dragged.id, toWorld(camera, size, pixel));
    else if (held && (!held.moved || (held.mark && tool === 'line'))) click(pixel);
    else if (held?.mark && scene.dots.length < 100)
      notify(`${held.mark.name} stands at its coordinates. Change those to move it.`);
  }

  function press(event: KeyboardEvent) {
    const [pan, zoom] = [PAN_KEYS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey) return;
    if (pan) setCamera(panned(camera, ...pan));
    else if (zoom) setCamera(zoomed(camera, size, zoom));
    else if (event.key === 'Escape') pickTool(start ? 'line' : 'select');
    else if (event.key === 'Delete' || event.key === 'Backspace') deleteSelected(currentRoute().params);
  }

  const hovered = pointer && !grab.current ? markAt(scene, pointer) : undefined;
  const [anchor, { params }] = [locate(start), currentRoute()];
  const ringed = new Set([place, start, hovered?.id, ...(params.list === 'routes' ? [params.from, params.to] : [])]);
  return (
    <>
      <svg
        className="net backdrop"
        width={size[0]}
        height={size[1]}
        aria-hidden="true"
        style={{ transform: `translate(${shiftX}px, ${shiftY}px) scale(${camera.scale / drawn.scale})` }}
      >
        <NetLayer scene={scene} lit={lit} faulty={faulty} />
      </svg>
      <svg
        className="net"
        data-tool={hovered ? 'pick' : tool}
        width={size[0]}
        height={size[1]}
        role="application"
        aria-label="The net. Arrow keys pan; plus and minus zoom."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys
        tabIndex={0}
        onKeyDown={press}
        onWheel={(event) => setCamera(zoomed(camera, size, Math.exp(-event.deltaY / 400), pixelOf(event)))}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          grab.current = { pixel: pixelOf(event), camera, mark: markAt(scene, pixelOf(event)) };
          // From the first touch on, an edit no longer refits the view.
          setCamera(camera);
        }}
        onPointerMove={(event) => move(pixelOf(event))}
        onPointerUp={(event) => release(pixelOf(event))}
        onPointerLeave={() => setPointer(undefined)}
      >
        {anchor && pointer && <path className="lines lit single" d={`M${anchor}L${pointer}`} />}
        {[...ringed].map((id) => {
          const [at, dot] = [locate(id), scene.dots.find(({ mark }) => mark.id === id)];
          return (
            at && (
              <g key={id} className="ring" transform={`translate(${at})`}>
                <circle r={10} />
                {!dot?.named && <text y={-14}>{drawing.marks.get(id ?? '')?.name}</text>}
              </g>
            )
          );
        })}
        <Trains locate={locate} size={size} />
      </svg>
      <div className="net-zoom">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => setCamera(zoomed(camera, size, 1.6))} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => setCamera(zoomed(camera, size, 1 / 1.6))} />
        <IconButton icon={Maximize} label="Fit the net" onClick={fitNet} />
      </div>
    </>
  );
}
