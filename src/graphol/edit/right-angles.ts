import type { Box, Diagram, DiagramEdge, DiagramNode, Point } from '../model';
import { between, boundsOf, crosses, grown, ORIGIN, overlap, rounded, samePoint, segments } from '../notation/geometry';
import { isInside } from '../notation/node-kinds';
import { amend } from '../optional';
import { type Link, lineOf } from '../picture/edge-marks';
import { linksOf } from '../picture/scene';
import { applyPatch } from './patch';
import { anchorAt, linksAt } from './routes';

const LANE = 16;
const COST = { nodeCrossed: 20, lineShared: 6, bend: 1, offCentre: 0.4 };

/** Where a line may meet the node, across that axis: the middle first. */
function lanesOf(node: DiagramNode, axis: 'x' | 'y'): number[] {
  const reach = (axis === 'x' ? node.width : node.height) / 2 - 8;
  const shifts = node.kind === 'concept' ? [0, LANE, -LANE, 2 * LANE, -2 * LANE] : [0];
  return shifts.filter((shift) => Math.abs(shift) <= reach).map((shift) => node[axis] + shift);
}

/** Straight, with one bend, and with two. Each runs from anchor to anchor. */
function* waysBetween(source: DiagramNode, target: DiagramNode): Generator<Point[]> {
  const middle = rounded(between(source, target));
  for (const [along, across] of [
    ['y', 'x'],
    ['x', 'y'],
  ] as const) {
    const at = (side: number, length: number): Point =>
      along === 'y' ? { x: side, y: length } : { x: length, y: side };
    for (const lane of [...lanesOf(source, across), ...lanesOf(target, across)])
      yield [at(lane, source[along]), at(lane, target[along])];
    for (const from of lanesOf(source, across)) {
      const start = at(from, source[along]);
      for (const to of lanesOf(target, along)) yield [start, at(from, to), at(target[across], to)];
      for (const to of lanesOf(target, across))
        yield [start, at(from, middle[along]), at(to, middle[along]), at(to, target[along])];
    }
  }
}

/** The upright and level stretches of a line, as thin boxes. */
const stretchesOf = ({ edge, source, target }: Pick<Link, 'edge' | 'source' | 'target'>): Box[] =>
  segments(lineOf(edge, source, target)).flatMap(([a, b]) =>
    Math.abs(a.x - b.x) < 1 || Math.abs(a.y - b.y) < 1 ? [boundsOf([a, b])] : [],
  );

const runTogether = (a: Box, b: Box) => a.width > a.height === b.width > b.height && overlap(grown(a, 5), b);

function squared(diagram: Diagram, link: Link, lines: ReadonlyMap<DiagramEdge, readonly Box[]>): DiagramEdge {
  const { edge, source, target } = link;
  const area = boundsOf([source, target]);
  const nodes = diagram.nodes.filter((node) => node !== source && node !== target && overlap(area, node));
  // Edges of one kind into one node may share a trunk. Any others that did could not be told apart.
  const taken = [...lines].flatMap(([other, boxes]) =>
    other.kind === edge.kind && other.target === edge.target ? [] : boxes.filter((box) => overlap(grown(area, 5), box)),
  );
  let best = { edge, cost: Infinity };
  for (const way of waysBetween(source, target)) {
    const [start = ORIGIN, end = ORIGIN, bends] = [way[0], way.at(-1), way.slice(1, -1)];
    const isFree = (bend: Point) => !isInside(source, bend) && !isInside(target, bend);
    if (
      !isInside(source, start) ||
      !isInside(target, end) ||
      !bends.every(isFree) ||
      segments(way).some((ends) => samePoint(...ends))
    )
      continue;
    const tried = amend(edge, { sourceAnchor: anchorAt(source, start), bends, targetAnchor: anchorAt(target, end) });
    // Between two classes the fork of a family tree reads best; elsewhere the fewest bends do.
    const forks =
      source.kind === 'concept' && target.kind === 'concept' && bends.length === 2 && start.x === bends[0]?.x;
    const cost =
      COST.nodeCrossed * nodes.filter((node) => segments(way).some((ends) => crosses(node, ...ends))).length +
      COST.lineShared *
        stretchesOf({ ...link, edge: tried }).filter((box) => taken.some((other) => runTogether(box, other))).length +
      COST.bend * (forks ? 0.9 : bends.length) +
      COST.offCentre * [tried.sourceAnchor, tried.targetAnchor].filter(Boolean).length;
    if (cost < best.cost) best = { edge: tried, cost };
  }
  return best.edge;
}

/** These edges, and those at these nodes, take right-angled ways that keep off nodes and off other lines. */
export function rightAngle(diagram: Diagram, items: readonly string[]): Diagram {
  const chosen = new Set(linksAt(diagram, items));
  const lines = new Map(
    linksOf(diagram).flatMap((link) => (chosen.has(link) ? [] : [[link.edge, stretchesOf(link)] as const])),
  );
  const length = ({ box }: Link) => Math.min(box.width, box.height);
  const edges = [...chosen]
    .sort((a, b) => length(a) - length(b))
    .map((link) => {
      const edge = squared(diagram, link, lines);
      lines.set(edge, stretchesOf({ ...link, edge }));
      return edge;
    });
  return applyPatch(diagram, { edges });
}
