import { useReactFlow, type Viewport } from '@xyflow/react';
import type { RefObject } from 'react';
import type { Drawing } from '../../../../graphol/assertions/drawing';
import type { Box } from '../../../../graphol/model';
import { boundsOf, grown } from '../../../../graphol/notation/geometry';
import { linksOf } from '../../../../graphol/picture/scene';
import { fitting, revealing, type Size } from '../../../diagram/viewport';

/** Below this, names are too small to start with. */
const LEAST_ZOOM = 0.7;
const PAN_MS = 200;

const boxOf = ({ boxes, diagram }: Drawing): Box =>
  boundsOf([...boxes.values(), ...linksOf(diagram).map(({ box }) => box)]);

/** All of the drawing if it can be read at that size, and otherwise as much as fits around the part `centre`. */
export function firstView(drawing: Drawing, centre: string, size: Size): Viewport {
  const whole = fitting(boxOf(drawing), size);
  const box = drawing.boxes.get(centre);
  if (whole.zoom >= LEAST_ZOOM || !box) return whole;
  const around = { x: size.width / 2 - box.x * LEAST_ZOOM, y: size.height / 2 - box.y * LEAST_ZOOM, zoom: LEAST_ZOOM };
  return revealing(boxOf(drawing), around, size);
}

/** Moves the view of the surface that fills `frame`. */
export function useCamera(frame: RefObject<HTMLElement | null>) {
  const flow = useReactFlow();
  const size = (): Size => ({ width: frame.current?.clientWidth ?? 0, height: frame.current?.clientHeight ?? 0 });
  function glide(viewport: Viewport): void {
    const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : PAN_MS;
    flow.setViewport(viewport, { duration, interpolate: 'linear' });
  }
  return {
    /** Pans no further than it takes to show these. Where they do not all fit, the later ones win. */
    reveal(...boxes: readonly Box[]): void {
      const now = flow.getViewport();
      const next = boxes.reduce((viewport, box) => revealing(grown(box, 8), viewport, size()), now);
      if (Math.abs(next.x - now.x) >= 1 || Math.abs(next.y - now.y) >= 1) glide(next);
    },
    showAll: (drawing: Drawing) => glide(fitting(boxOf(drawing), size())),
    zoomBy: (factor: number) => void flow.zoomTo(flow.getZoom() * factor),
  };
}
