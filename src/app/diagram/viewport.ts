import type { Viewport } from '@xyflow/react';
import type { Box } from '../../graphol/model';
import { bottom, left, right, top } from '../../graphol/notation/geometry';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MIN_ZOOM = 0.02;
export const MAX_ZOOM = 4;
/** Labels read comfortably from here. */
export const READABLE_ZOOM = 0.8;
/** Clear of the palette. */
const MARGIN = { width: 60, height: 32 };

/** What is in sight, in the diagram's coordinates. */
export const viewBox = ({ x, y, zoom }: Viewport, { width, height }: Size): Box => ({
  x: (width / 2 - x) / zoom,
  y: (height / 2 - y) / zoom,
  width: width / zoom,
  height: height / zoom,
});

/** With all of the box in sight, and no closer than `closest`. */
export function fitting(box: Box, size: Size, closest = 1): Viewport {
  const room = (side: keyof Size) => Math.max(40, size[side] - 2 * MARGIN[side]) / box[side];
  const zoom = Math.max(MIN_ZOOM, Math.min(closest, room('width'), room('height')));
  return { x: Math.round(size.width / 2 - box.x * zoom), y: Math.round(size.height / 2 - box.y * zoom), zoom };
}

const CLEARANCE = 24;

/** The least pan that brings the box into sight, or that fills the view with it if it is larger. */
export function revealing(box: Box, viewport: Viewport, size: Size): Viewport {
  const { zoom } = viewport;
  const pan = (now: number, start: number, end: number, room: number) => {
    const limits = [CLEARANCE - start * zoom, room - CLEARANCE - end * zoom];
    return Math.round(Math.min(Math.max(now, Math.min(...limits)), Math.max(...limits)));
  };
  return {
    x: pan(viewport.x, left(box), right(box), size.width),
    y: pan(viewport.y, top(box), bottom(box), size.height),
    zoom,
  };
}
