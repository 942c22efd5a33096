import { expect, test } from 'vitest';
import { overlap } from '../notation/geometry';
import { textBox } from './marks';
import { nodeMarks } from './node-marks';

const look = {
  nameOf: () => 'carries',
  flagsOf: () => [],
  isRetired: () => true,
  homeOf: () => 'yard:carries',
};
const SHAPE = { x: 0, y: 0, width: 70, height: 50 };

function textsWithNameAt(labelOffset) {
  const marks = nodeMarks({ id: 'n', kind: 'role', iri: 'urn:x:carries', ...SHAPE, labelOffset }, look);
  return marks.filter((mark) => 'text' in mark).map(textBox);
}

test.each([
  ['above', { x: 0, y: -35 }],
  ['below', { x: 0, y: 35 }],
  ['left', { x: -62, y: 0 }],
  ['right', { x: 62, y: 0 }],
])('small print covers neither the shape nor a name that stands %s', (_, offset) => {
  const [name, note] = textsWithNameAt(offset);
  expect([overlap(note, name), overlap(note, SHAPE)]).toEqual([false, false]);
});

test('small print of a name beside the shape leaves the room below to the next node', () => {
  const [, note] = textsWithNameAt({ x: 62, y: 0 });
  expect(note.y + note.height / 2).toBeLessThanOrEqual(SHAPE.height / 2);
});
