import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literal, tagged } from '../../rdf/term';
import { rdfs, xsd } from '../../rdf/vocabulary';
import { annotatedAxiom, declarations, logicalAxiom, NS } from '../axioms.fixture';
import { axiomKey } from '../syntax/functional-writer';
import { describeLeftOut } from './left-out';
import { readManchester } from './reader';
import { writeManchester } from './writer';

const PREFIXES = { '': NS };
const SEEDED = { seed: 13, numRuns: 500 };
const write = (axioms) => writeManchester({ imports: [], annotations: [], axioms }, PREFIXES);
const keys = (axioms) =>
  new Set(axioms.filter(({ kind }) => kind !== 'Declaration').map((axiom) => axiomKey(axiom, { annotations: true })));

function expectRoundTrip(axioms) {
  const { text, leftOut } = write(axioms);
  const { ontology, notes } = readManchester(text);
  expect(keys(ontology.axioms)).toEqual(keys(axioms.filter((axiom) => !leftOut.includes(axiom))));
  expect(notes).toEqual([]);
  return leftOut;
}

test('every axiom is read back as it was, or is said to be left out', () => {
  const ontologies = fc.array(fc.oneof(logicalAxiom, annotatedAxiom), { maxLength: 8 });
  fc.assert(
    fc.property(ontologies, (axioms) => void expectRoundTrip([...declarations, ...axioms])),
    SEEDED,
  );
});

test('no name and no text upsets the syntax', () => {
  const name = fc.constantFrom(
    'some',
    'and',
    'Class',
    'true',
    '12',
    'a.b',
    'a(b)',
    "o'x",
    'é',
    'integer',
    '1f',
    'x/y',
    '',
  );
  const text = fc.string({ unit: fc.constantFrom('"', '\\', "'", '\n', '#', ' ', '1', '.', '-', 'f', '😀') });
  const value = fc.oneof(
    text.map((each) => tagged(each, 'en-GB')),
    fc
      .tuple(text, fc.constantFrom('string', 'integer', 'decimal', 'float'))
      .map(([each, type]) => literal(each, xsd(type))),
  );
  const property = fc.property(name, name, value, (sub, sup, note) => {
    const annotations = [{ property: rdfs('comment'), value: note }];
    expect(expectRoundTrip([{ kind: 'SubClassOf', sub: NS + sub, sup: NS + sup, annotations }])).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

const some = (filler) => ({ kind: 'ObjectSomeValuesFrom', property: `${NS}p`, filler: NS + filler });

test('a general axiom with a named superclass is written', () => {
  expect(expectRoundTrip([{ kind: 'SubClassOf', sub: some('A'), sup: `${NS}B` }])).toEqual([]);
});

test('a general axiom between two expressions is named as left out', () => {
  const { leftOut } = write([{ kind: 'SubClassOf', sub: some('A'), sup: some('B') }]);
  expect(leftOut.map((axiom) => describeLeftOut(axiom, PREFIXES))).toEqual([
    'The general class axiom p some A SubClassOf p some B',
  ]);
});

test('a facet’s number has its datatype where that is not the restricted one', () => {
  const facets = [{ facet: xsd('minLength'), value: literal('2', xsd('integer')) }];
  const range = { kind: 'DatatypeRestriction', datatype: xsd('string'), facets };
  const { text } = write([{ kind: 'DataPropertyRange', property: `${NS}code`, range }]);
  expect(text).toContain('xsd:string[minLength "2"^^xsd:integer]');
});
