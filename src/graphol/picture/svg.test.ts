import { expect, test } from 'vitest';
import { readXml } from '../../rdf/xml';
import { diagramOf } from '../diagram.fixture';
import { emptyModel } from '../model';
import { lookOf } from '../names';
import { lineOf } from './edge-marks';
import { simplified } from './simple-view';
import { diagramSvg } from './svg';

const look = lookOf(emptyModel());
const textsIn = (svg) =>
  readXml(svg).children.flatMap((group) =>
    group.children.filter(({ name }) => name === 'text').map(({ text }) => text),
  );

test('a line runs from outline to outline', () => {
  const { nodes, edges } = diagramOf({ p: 'role', r: 'domain-restriction' }, 'p input r');
  expect(lineOf(edges[0], ...nodes)).toEqual([
    { x: 35, y: 0 },
    { x: 190, y: 0 },
  ]);
});

test('markup in a value or a diagram’s name stays text', () => {
  const svg = diagramSvg({ ...diagramOf({ x: 'literal "<script>&"' }), name: '</title><a>' }, look);
  expect(textsIn(svg)).toEqual(['"<script>&"']);
  expect(readXml(svg).children[0].text).toBe('</title><a>');
});

test('the inputs of a chain are numbered', () => {
  expect(
    textsIn(diagramSvg(diagramOf({ p: 'role', q: 'role', c: 'role-chain' }, 'q input c', 'p input c'), look)),
  ).toEqual(['p', 'q', 'chain', '1', '2']);
});

test('the simple view folds a domain and a range into one arrow, and leaves a real restriction alone', () => {
  const figure = (label) =>
    diagramOf(
      { A: 'concept', d: `domain-restriction ${label}`, p: 'role', r: 'range-restriction', B: 'concept' },
      'p input d',
      'p input r',
      'd inclusion A',
      'r inclusion B',
    );
  expect(simplified(figure('some'))).toMatchObject({
    nodes: [{ id: 'A' }, { id: 'B' }],
    edges: [{ source: 'A', target: 'B' }],
  });
  expect(simplified(figure('only'))).toEqual(figure('only'));
});
