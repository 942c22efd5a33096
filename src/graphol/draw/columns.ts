import { partOf } from '../edit/clipboard';
import { applyPatch, shifted } from '../edit/patch';
import type { Box, Diagram, Point } from '../model';
import type { Look } from '../names';
import { left, rounded, top } from '../notation/geometry';
import { pictureBox } from '../picture/scene';

const GAP = { x: 70, y: 40 };
/** Of the canvas on a laptop, and nearly of a sheet of paper. */
const ASPECT = 1.3;

function flow(boxes: readonly Box[], limit: number) {
  const corners: Point[] = [];
  let [x, y, width, height] = [0, 0, 0, 0];
  for (const box of boxes) {
    if (y > 0 && y + box.height > limit) [x, y] = [width + GAP.x, 0];
    corners.push({ x, y });
    width = Math.max(width, x + box.width);
    height = Math.max(height, y + box.height);
    y += box.height + GAP.y;
  }
  return { corners, width, height, cost: Math.max(width, height * ASPECT) };
}

/** Sets separate figures in reading order, in columns of the height at which the page can be shown largest. */
export function inColumns(diagram: Diagram, figures: readonly (readonly string[])[], look: Look): Diagram {
  const parts = figures.map((items) => partOf(diagram, items));
  const boxes = parts.map((part) => pictureBox({ ...diagram, ...part }, look));
  let best = flow(boxes, Infinity);
  for (let limit = best.height; limit > 0; limit -= GAP.y) {
    const tried = flow(boxes, limit);
    if (tried.cost < best.cost) best = tried;
  }
  const moved = parts.map((part, index) => {
    const [box, corner] = [boxes[index], best.corners[index]];
    if (!box || !corner) return part;
    return shifted(
      part,
      rounded({ x: corner.x - best.width / 2 - left(box), y: corner.y - best.height / 2 - top(box) }),
    );
  });
  return applyPatch(diagram, {
    nodes: moved.flatMap(({ nodes }) => nodes),
    edges: moved.flatMap(({ edges }) => edges),
  });
}
