import { expect, test } from 'vitest';
import { short } from '../files.fixture';
import { chooseRows, followRows } from './row-order';
import { drawnProject, edited, termsIn, YARD } from './table.fixture';

const yard = await drawnProject(YARD);
const table = termsIn(yard);
const ALL = { search: '', missing: undefined, sort: { heading: 'Name', isDescending: false } };
const chosen = (choice) => chooseRows(table, { ...ALL, ...choice }).map(short);
const followed = (...rows) =>
  followRows(chooseRows(table, ALL), table, termsIn(edited(yard, table, ...rows).project)).map(short);

test('the filter for a missing label hides the terms that have one', () => {
  expect(chosen({ missing: 'Label (en)' })).toEqual(['axles', 'carries', 'Coach', 'Load', 'Tanker', 'w1']);
});

test('a search looks in every column', () => {
  expect(chosen({ search: 'GOODS wagen' })).toEqual(['Wagon']);
});

test('empty cells sort last when descending too', () => {
  expect(chosen({ sort: { heading: 'Label (en)', isDescending: true } }).slice(0, 2)).toEqual(['Wagon', 'Vehicle']);
});

test('a renamed row keeps its place', () => {
  expect(followed(['Coach', { Name: 'Zug' }]).indexOf('Zug')).toBe(chosen({}).indexOf('Coach'));
});

test('a new row goes last', () => {
  expect(followed([undefined, { Name: 'Aaa' }]).at(-1)).toBe('Aaa');
});
