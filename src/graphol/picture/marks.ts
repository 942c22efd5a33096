import type { Box } from '../model';
import { textWidth } from '../notation/text';

/** The theme gives the first three; a node's own colour is `#rrggbb`. */
export type Paint = 'ink' | 'paper' | 'ground' | `#${string}`;

export interface PathMark {
  readonly path: string;
  readonly fill?: Paint;
  readonly stroke?: Paint;
  readonly dash?: string;
}

export interface TextMark {
  readonly text: string;
  /** The middle of the line. */
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly fill: Paint;
  /** Painted behind the letters, so that a line does not run through them. */
  readonly halo?: Paint;
}

/** What the canvas, SVG, PNG and print all draw. */
export type Mark = PathMark | TextMark;

export const STROKE_WIDTH = 1.1;
export const HALO_WIDTH = 4;
export const FONT_FAMILY = 'Roboto, Arial, Helvetica, sans-serif';

/** From the middle of a line of text to its baseline. */
export const baselineOf = ({ y, size }: TextMark): number => Math.round((y + size * 0.35) * 10) / 10;

export const textBox = ({ text, x, y, size }: TextMark): Box => ({
  x,
  y,
  width: textWidth(text, size) + 4,
  height: size + 4,
});

export type Palette = Readonly<Record<'ink' | 'paper' | 'ground', string>>;
export const PRINT_PALETTE: Palette = { ink: '#000000', paper: '#fcfcfc', ground: '#ffffff' };

export const colourOf = (paint: Paint | undefined, palette: Palette): string =>
  paint === 'ink' || paint === 'paper' || paint === 'ground' ? palette[paint] : (paint ?? 'none');
