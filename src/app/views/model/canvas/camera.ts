import type { Box, Point } from '../../../../graphol/model';

/** What commands may ask of the canvas that is on the screen. */
export interface Camera {
  /** Under the pointer if that is on the canvas, else the middle of the view. */
  readonly spot: () => Point;
  readonly fit: (box?: Box) => void;
  /** Brings it into sight if it is not, in place of the selection that has just been made. */
  readonly reveal: (box: Box) => void;
  readonly zoomBy: (factor: number) => void;
  readonly zoomTo: (zoom: number) => void;
  readonly focus: () => void;
}

export const camera: { current?: Camera | undefined } = {};
