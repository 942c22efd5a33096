import { expect, test } from 'vitest';
import { rdfs, xsd } from '../rdf/vocabulary';
import { iri } from './diagram.fixture';
import { emptyModel } from './model';
import { lookOf, typedIri } from './names';

test.each([
  ['Tank wagon', iri('TankWagon')],
  [':Wagon', iri('Wagon')],
  ["Côte d'Azur", iri("CôteD'Azur")],
  ['xsd:date', xsd('date')],
  ['<isbn:1>', 'isbn:1'],
  [' https://example.org/a#b ', 'https://example.org/a#b'],
])('typing %j names %s', (text, value) => {
  expect(typedIri(text, emptyModel())).toEqual({ ok: true, value });
});

test.each(['', 'nope:Wagon', 'a<b', 'https://example.org/a b'])('typing %j is refused', (text) => {
  expect(typedIri(text, emptyModel()).ok).toBe(false);
});

test('a label is taken from the language, then a variety of it, then English, and else the name stands', () => {
  const annotations = ['"Wagen"@de-CH', '"Car"@en-US', '"Wagon"@en'].map((value) => ({
    property: rdfs('label'),
    value,
  }));
  const shown = (language, name = 'W') =>
    lookOf({ ...emptyModel(), terms: { [iri('W')]: { annotations } } }, { by: 'label', language }).nameOf(iri(name));
  expect([shown('en'), shown('de'), shown('fr'), shown('en', 'X')]).toEqual(['Wagon', 'Wagen', 'Car', 'X']);
});

test.each(['www.example.org', 'example.org/a'])('the web address %s is not taken for a name', (text) => {
  expect(typedIri(text, emptyModel()).reason).toBe('Start a web address with https://.');
});
