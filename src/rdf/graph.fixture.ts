import fc from 'fast-check';
import { canonize } from 'rdf-canonize';
import { Graph } from './graph';
import { writeNTriples } from './ntriples-writer';
import { literal, tagged } from './term';
import { rdf, xsd } from './vocabulary';

const iri = fc.constantFrom(
  ...['a', 'b', 'Köln', "l'été", 'a.b', '1st', 'x/y', 'q?x=1&y'].map((name) => `https://example.org/t#${name}`),
  'urn:isbn:1',
  rdf('nil'),
);
const blank = fc.constantFrom('_:x', '_:y', '_:z');
const predicate = fc.constantFrom(
  'https://example.org/t#p',
  'https://example.org/other/p',
  rdf('type'),
  rdf('first'),
  rdf('rest'),
);
const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.constantFrom('"', '\\', 'a\r\nb', ' <script>&amp; ', '"^^x', '"@en', '"""', ']]>', '=cmd'),
);
const value = fc.oneof(
  text.map((one) => literal(one)),
  fc.tuple(text, fc.constantFrom('en', 'de-ch')).map(([one, language]) => tagged(one, language)),
  fc
    .tuple(fc.constantFrom('1', '01', '1.0', 'true', '1e0', ''), fc.constantFrom('integer', 'decimal', 'boolean'))
    .map(([one, type]) => literal(one, xsd(type))),
);

export const triple = fc.tuple(fc.oneof(iri, blank), predicate, fc.oneof(iri, blank, value));
export const triples = fc.array(triple, { maxLength: 14 });

/** The same text for two graphs exactly when they differ only in blank node labels. */
export const canonical = (some) =>
  canonize(writeNTriples(Graph.of(some)), {
    algorithm: 'RDFC-1.0',
    inputFormat: 'application/n-quads',
    maxWorkFactor: 6,
  });
