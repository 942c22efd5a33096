import { Sketch } from '../draw/sketch';
import { type Box, type Diagram, type DiagramNode, emptyModel, type Point } from '../model';
import { lookOf } from '../names';
import { crosses, grown, overlap, segments } from '../notation/geometry';
import { lineOf } from '../picture/edge-marks';
import { extentOf } from '../picture/node-marks';
import { linksOf } from '../picture/scene';
import { wiringOf } from '../wiring';
import type { Drawn } from './items';

const PLAIN = lookOf(emptyModel());

/** The node with its label. */
export const roomFor = (node: DiagramNode): Box => extentOf(node, PLAIN);

/** 0, 1, -1, 2, -2 and so on. */
export const outwards = (reach: number): number[] =>
  Array.from({ length: 2 * reach + 1 }, (_, index) => (index % 2 ? (index + 1) / 2 : -index / 2 + 0));

/** Of these ways to draw a figure, one that covers no node, crosses few, and comes early. */
export function bestPlaced(diagram: Diagram, ways: Iterable<(sketch: Sketch) => string>): Drawn {
  const taken = diagram.nodes.map((node) => ({ id: node.id, box: roomFor(node) }));
  const lines = linksOf(diagram).flatMap(({ edge, source, target }) => segments(lineOf(edge, source, target)));
  let best = { cost: Infinity, diagram, items: [] as string[] };
  let lateness = 0;
  for (const draw of ways) {
    if (lateness >= best.cost) break;
    const sketch = new Sketch(diagram);
    const selected = draw(sketch);
    const nodeOf = (id: string) => sketch.nodes.find((node) => node.id === id) ?? wiringOf(diagram).node(id);
    let cost = lateness++;
    for (const node of sketch.nodes) {
      const box = roomFor(node);
      cost += 1000 * taken.filter((other) => overlap(other.box, grown(box, 6))).length;
      cost += 8 * lines.filter((ends) => crosses(box, ...ends)).length;
    }
    for (const edge of sketch.edges) {
      const [source, target] = [nodeOf(edge.source), nodeOf(edge.target)];
      const line = source && target ? segments(lineOf(edge, source, target)) : [];
      const inTheWay = ({ id, box }: { id: string; box: Box }) =>
        id !== edge.source && id !== edge.target && line.some((ends) => crosses(box, ...ends));
      cost += 12 * [...taken, ...sketch.nodes.map((box) => ({ id: box.id, box }))].filter(inTheWay).length;
    }
    if (cost < best.cost) best = { cost, diagram: sketch.diagram(), items: [selected] };
  }
  return { diagram: best.diagram, items: best.items };
}

/** The nearest place to the box's own where it covers no node. */
export function freePoint(diagram: Diagram, box: Box): Point {
  const spots = outwards(12).flatMap((row) => outwards(12).map((column) => ({ x: 60 * column, y: 40 * row })));
  const free = spots
    .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y))
    .map(({ x, y }) => ({ ...box, x: box.x + x, y: box.y + y }))
    .find((spot) => !diagram.nodes.some((node) => overlap(grown(node, 30), spot)));
  return { x: (free ?? box).x, y: (free ?? box).y };
}
