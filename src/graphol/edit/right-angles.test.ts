import { expect, test } from 'vitest';
import { diagramOf } from '../diagram.fixture';
import { segments } from '../notation/geometry';
import { lineOf } from '../picture/edge-marks';
import { linksOf } from '../picture/scene';
import { rightAngle } from './right-angles';

/** A above B and C, which are side by side. */
function linesOf(...edges) {
  const diagram = diagramOf({ A: 'concept', B: 'concept', C: 'concept' }, ...edges);
  const places = [
    { x: 0, y: 0 },
    { x: -200, y: 200 },
    { x: 200, y: 200 },
  ];
  const placed = { ...diagram, nodes: diagram.nodes.map((node, index) => ({ ...node, ...places[index] })) };
  return linksOf(rightAngle(placed, ['A'])).map(({ edge, source, target }) => lineOf(edge, source, target));
}

test('subclasses join in one trunk under their parent', () => {
  const [first, second] = linesOf('B inclusion A', 'C inclusion A');
  expect(first).toEqual([
    { x: -200, y: 175 },
    { x: -200, y: 100 },
    { x: 0, y: 100 },
    { x: 0, y: 25 },
  ]);
  expect(second.slice(2)).toEqual(first.slice(2));
});

test('edges that say different things reach a node apart', () => {
  const [first, second] = linesOf('B inclusion A', 'C equivalence A');
  expect(second.at(-1)).not.toEqual(first.at(-1));
  expect(segments(second).filter(([a, b]) => a.x !== b.x && a.y !== b.y)).toEqual([]);
});
