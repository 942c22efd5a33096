import fc from 'fast-check';
import { expect, test } from 'vitest';
import { standardPrefixes } from '../../rdf/prefixes';
import { xsd } from '../../rdf/vocabulary';
import { declarations, logicalAxiom, NS } from '../axioms.fixture';
import { signature } from '../signature';
import { axiomKey } from '../syntax/functional-writer';
import { entriesOf, writeEntry } from './entries';
import { ExpressionWriter } from './expression-writer';
import { TermNames } from './term-names';
import { parseAxioms, parseClassExpression, parseEntries } from './typed-text';

const OTHER = 'https://example.org/other#';
const PREFIXES = { ...standardPrefixes, '': NS, other: OTHER };
const term = (entity, iri, ...labels) => ({ entity, iri, labels });
const names = new TermNames(
  [
    term('Class', `${NS}Wagon`, 'goods wagon'),
    term('Class', `${OTHER}Wagon`),
    term('Class', `${NS}Load`, 'cargo'),
    term('Class', `${OTHER}Freight`, 'cargo'),
    term('ObjectProperty', `${NS}carries`),
    term('Datatype', xsd('integer')),
  ],
  PREFIXES,
);
const read = (text) => parseClassExpression(text, names);

test.each([':Wagon', `<${NS}Wagon>`, "'goods wagon'"])('a term is found as %s', (text) => {
  expect(read(text).value).toBe(`${NS}Wagon`);
});

test.each([
  ['Wagon', '“Wagon” names several terms. Write one of :Wagon, other:Wagon.'],
  ["'cargo'", "“'cargo'” names several terms. Write one of :Load, other:Freight."],
])('the namesakes called %s are not guessed between', (text, message) => {
  expect(read(text).fault.message).toBe(message);
});

test('a namesake is written with its prefix', () => {
  expect([`${NS}Wagon`, `${NS}Load`].map((iri) => names.spell(iri, 'Class'))).toEqual([':Wagon', 'Load']);
});

test('an unknown name is a fault at its place, with the kind that it would have', () => {
  expect(read('carries some Loads').fault).toMatchObject({
    from: 13,
    to: 18,
    message: 'A class called “Loads” does not exist. Did you mean Load?',
    unknown: { name: 'Loads', kinds: ['Class'] },
  });
});

test('a misspelt datatype of XML Schema cannot be created', () => {
  const { fault } = parseEntries('xsd:integr', { entity: 'DataProperty', iri: 'urn:x:axles' }, 'Range', names);
  expect(fault.message).toContain('Did you mean xsd:integer?');
  expect(fault.unknown).toBeUndefined();
});

test('each way to write an axiom in one line reads as that axiom', () => {
  const property = fc.property(logicalAxiom, (axiom) => {
    const entities = new Map([...declarations, ...signature(axiom)].map((each) => [each.entity + each.iri, each]));
    const datatypes = entities.has(`Datatype${xsd('integer')}`) ? [] : [term('Datatype', xsd('integer'))];
    const known = new TermNames(
      [...[...entities.values()].map(({ entity, iri }) => term(entity, iri)), ...datatypes],
      PREFIXES,
    );
    const write = new ExpressionWriter(known.spell);
    for (const entry of entriesOf(axiom, write)) {
      const parsed = parseAxioms(writeEntry(entry, write), known);
      expect(parsed.value?.map((each) => axiomKey(each)) ?? parsed.fault.message).toEqual([axiomKey(axiom)]);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 1000 });
});
