import type { Box } from '../../graphol/model';
import { left, top } from '../../graphol/notation/geometry';
import { baselineOf, colourOf, FONT_FAMILY, HALO_WIDTH, type Palette, STROKE_WIDTH } from '../../graphol/picture/marks';
import type { Layer } from '../../graphol/picture/scene';

const SMALLEST_TEXT = 3;

/** Sizes the bitmap to `area` at `scale` pixels a unit, and draws on it. Text too small to read is left out. */
export function paint(
  canvas: HTMLCanvasElement,
  layers: readonly Layer[],
  area: Box,
  scale: number,
  palette: Palette,
): void {
  canvas.width = Math.max(1, Math.round(area.width * scale));
  canvas.height = Math.max(1, Math.round(area.height * scale));
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.textAlign = 'center';
  pen.lineJoin = 'round';
  for (const { at, marks } of layers) {
    pen.setTransform(scale, 0, 0, scale, (at.x - left(area)) * scale, (at.y - top(area)) * scale);
    for (const mark of marks) {
      if ('path' in mark) {
        const path = new Path2D(mark.path);
        pen.fillStyle = colourOf(mark.fill ?? 'paper', palette);
        if (mark.fill) pen.fill(path);
        pen.strokeStyle = colourOf(mark.stroke ?? 'ink', palette);
        pen.lineWidth = Math.max(STROKE_WIDTH, 0.5 / scale);
        pen.setLineDash(mark.dash && scale > 0.2 ? mark.dash.split(' ').map(Number) : []);
        if (mark.stroke) pen.stroke(path);
      } else if (mark.size * scale >= SMALLEST_TEXT) {
        pen.font = `${mark.size}px ${FONT_FAMILY}`;
        pen.setLineDash([]);
        pen.lineWidth = HALO_WIDTH;
        pen.strokeStyle = colourOf(mark.halo ?? 'ground', palette);
        if (mark.halo) pen.strokeText(mark.text, mark.x, baselineOf(mark));
        pen.fillStyle = colourOf(mark.fill, palette);
        pen.fillText(mark.text, mark.x, baselineOf(mark));
      }
    }
  }
}
