import { shifted } from '../edit/patch';
import type { Box, Diagram, Point } from '../model';
import { minus, plus, rounded } from '../notation/geometry';
import type { ShownEdge } from '../picture/edge-marks';

/** A plan that is laid out. */
export interface Drawing {
  readonly diagram: Diagram;
  /** The room that each part of the plan takes, by its id. */
  readonly boxes: ReadonlyMap<string, Box>;
  /** The lines from each gap to its owner, which are no part of the diagram. */
  readonly leaders: readonly (readonly Point[])[];
}

function moved({ diagram, boxes, leaders }: Drawing, by: Point): Drawing {
  const { nodes, edges } = shifted(diagram, by);
  const withLabel = (edge: ShownEdge): ShownEdge =>
    edge.property?.labelAt
      ? { ...edge, property: { ...edge.property, labelAt: plus(edge.property.labelAt, by) } }
      : edge;
  return {
    diagram: { ...diagram, nodes, edges: edges.map(withLabel) },
    boxes: new Map([...boxes].map(([id, box]) => [id, { ...box, ...plus(box, by) }])),
    leaders: leaders.map((line) => line.map((point) => plus(point, by))),
  };
}

/** The drawing, moved so that the first of `anchors` that both drawings have is where it was `before`. */
export function alignedWith(drawing: Drawing, before: Drawing, anchors: readonly string[]): Drawing {
  for (const id of anchors) {
    const was = before.boxes.get(id);
    const now = drawing.boxes.get(id);
    if (was && now) return moved(drawing, rounded(minus(was, now)));
  }
  return drawing;
}
