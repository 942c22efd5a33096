import { expect, test } from 'vitest';
import { stepFrom } from './stepping';

const stop = (id, column, y, owner) => ({ kind: 'individual', id, term: id, column, y, owner });
const STOPS = [
  stop('centre', 0, 0),
  stop('class', 1, -100, 'centre'),
  stop('upper', 2, -40, 'centre'),
  stop('lower', 2, 90, 'centre'),
  stop('far', 4, -40, 'lower'),
  stop('source', -2, 0, 'centre'),
];
const drawing = { boxes: new Map(STOPS.map((each) => [each.id, each])) };

test.each([
  ['centre', 'right', 'upper'],
  ['centre', 'left', 'source'],
  ['upper', 'up', 'class'],
  ['upper', 'down', 'lower'],
  ['far', 'left', 'lower'],
  ['upper', 'right', 'far'],
  ['lower', 'down', undefined],
])('from %s, the key %s leads to %s', (id, heading, expected) => {
  const from = STOPS.find((each) => each.id === id);
  expect(stepFrom(from, heading, STOPS, drawing)?.id).toBe(expected);
});
