import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addHierarchy, classesOf } from './add-hierarchy';
import { isOutline, readOutline } from './outline';
import { difference, drawnProject, termsIn, YARD } from './table.fixture';

const depthsIn = (text) => readOutline(text).map(({ text, depth }) => `${depth} ${text}`);

/** Each is at most one deeper than the one before it. */
const depths = fc.array(fc.nat(4), { minLength: 1, maxLength: 12 }).map((wanted) => {
  let last = -1;
  return wanted.map((depth) => (last = Math.min(depth, last + 1)));
});
const indents = fc.constantFrom('\t', ' ', '  ', '    ', '\u00a0\u00a0');
const bullets = fc.constantFrom('', '- ', '* ', '• ', '1. ', 'a) ');

test('a list gives its tree, whatever its indents, bullets and line ends', () => {
  fc.assert(
    fc.property(depths, indents, bullets, fc.constantFrom('\n', '\r\n', '\n\n'), (levels, indent, bullet, end) => {
      const text = levels.map((depth, at) => `${indent.repeat(depth)}${bullet}Item ${at}`).join(end);
      const expected = levels.map((depth, at) => ({
        text: `Item ${at}`,
        depth,
        parent: depth === 0 ? undefined : levels.lastIndexOf(depth - 1, at),
      }));
      expect(readOutline(text)).toEqual(expected);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('numbers such as 1.1 give the depth', () => {
  expect(depthsIn('1. Vehicle\n1.1 Wagon\n1.1.1 Tanker\n2. Load')).toEqual([
    '0 Vehicle',
    '1 Wagon',
    '2 Tanker',
    '0 Load',
  ]);
});

test('a list that numbers its top level without a full stop gives the same', () => {
  expect(depthsIn('1 Vehicle\n1.1 Wagon\n2 Load')).toEqual(['0 Vehicle', '1 Wagon', '0 Load']);
});

test('a number that starts a name stays where the list is not numbered', () => {
  expect(depthsIn('Container\n  20 foot\n  2.5 m wide')).toEqual(['0 Container', '1 20 foot', '1 2.5 m wide']);
});

test('rows of a spreadsheet are paths from the top', () => {
  expect(depthsIn('Vehicle\tWagon\nVehicle\tCoach')).toEqual(['0 Vehicle', '1 Wagon', '1 Coach']);
});

test('a block of cells is not taken for a list', () => {
  expect(isOutline('Tram\tClass\nBus\tClass')).toBe(false);
});

const yard = await drawnProject(YARD);
const classesIn = (text) => classesOf(termsIn(yard), readOutline(text));

test('a hierarchy adds the classes and links that the module lacks', () => {
  const classes = classesIn('vehicle\n  Wagon\n    Flat wagon').value;
  const { project } = addHierarchy(yard, yard.modules[0], termsIn(yard), classes);
  expect(difference(yard, project)).toEqual({
    removed: [],
    added: ['FlatWagon label "Flat wagon"@en', 'FlatWagon subClassOf Wagon', 'FlatWagon type Class'],
  });
});

test('a hierarchy that makes a circle is refused', () => {
  expect(classesIn('Wagon\n  Vehicle').reason).toMatch(/circle/);
});

test.each(['•\tTrack\no\tMain line\n•\tSignal', '1. Track\na) Main line\n2. Signal'])(
  'a list that was copied without its indents has a level for each kind of bullet',
  (text) => {
    expect(isOutline(text)).toBe(true);
    expect(depthsIn(text)).toEqual(['0 Track', '1 Main line', '0 Signal']);
  },
);

test('an abbreviation is no bullet', () => {
  expect(depthsIn('Signal\n  e. g. dwarf')).toEqual(['0 Signal', '1 e. g. dwarf']);
});

test('two lines that differ only in their numbers are refused', () => {
  expect(classesIn('Coach\n  1. class coach\n  2. class coach').reason).toMatch(/Two lines side by side/);
});

test('a line under two parents is marked as one class', () => {
  const classes = classesIn('Wagon\n  Other\nCoach\n  Other').value;
  expect(classes.map(({ isRepeated }) => isRepeated)).toEqual([false, false, false, true]);
});
