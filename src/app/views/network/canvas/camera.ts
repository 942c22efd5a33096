import { boundsOf, type Spot, STRIDE } from '../../../../rail/network/layout';

export type Size = readonly [width: number, height: number];

/** The spot in the middle of the canvas, and the pixels to a unit. */
export interface Camera {
  readonly centre: Spot;
  readonly scale: number;
}

const PADDING = 70;
const bounded = (scale: number) => Math.max(0.01, Math.min(2000, scale));

export const toScreen = ({ centre, scale }: Camera, size: Size, spot: Spot): Spot => [
  (spot[0] - centre[0]) * scale + size[0] / 2,
  (spot[1] - centre[1]) * scale + size[1] / 2,
];

export const toWorld = ({ centre, scale }: Camera, size: Size, pixel: Spot): Spot => [
  (pixel[0] - size[0] / 2) / scale + centre[0],
  (pixel[1] - size[1] / 2) / scale + centre[1],
];

export function framing(spots: readonly Spot[], [width, height]: Size): Camera {
  const { left, top, right, bottom } = boundsOf(spots);
  const scale = Math.min((width - 2 * PADDING) / (right - left), (height - 2 * PADDING) / (bottom - top));
  return {
    centre: [(left + right) / 2, (top + bottom) / 2],
    scale: spots.length > 1 && scale < Infinity ? bounded(scale) : 120 / STRIDE,
  };
}

export const panned = ({ centre, scale }: Camera, dx: number, dy: number): Camera => ({
  centre: [centre[0] - dx / scale, centre[1] - dy / scale],
  scale,
});

/** What is under `pixel` stays there. */
export function zoomed(camera: Camera, size: Size, factor: number, pixel: Spot = [size[0] / 2, size[1] / 2]): Camera {
  const centred = { centre: toWorld(camera, size, pixel), scale: bounded(camera.scale * factor) };
  return panned(centred, pixel[0] - size[0] / 2, pixel[1] - size[1] / 2);
}

export const isOnScreen = ([x, y]: Spot, [width, height]: Size): boolean =>
  x >= 0 && y >= 0 && x <= width && y <= height;
