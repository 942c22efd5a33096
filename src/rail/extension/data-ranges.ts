import type { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import { type Iri, lexicalOf, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import type { NumberRange, Range } from './extension';

type Bounds = Pick<NumberRange, 'min' | 'max'>;

const signed = (bits: number): Bounds => ({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const unsigned = (bits: number): Bounds => ({ min: 0, max: 2 ** bits - 1 });
const INTEGERS: Readonly<Record<string, Bounds>> = {
  unsignedByte: unsigned(8),
  byte: signed(8),
  unsignedShort: unsigned(16),
  short: signed(16),
  unsignedInt: unsigned(32),
  int: signed(32),
  unsignedLong: unsigned(64),
  long: signed(64),
  positiveInteger: { min: 1 },
  nonNegativeInteger: { min: 0 },
  negativeInteger: { max: -1 },
  nonPositiveInteger: { max: 0 },
  integer: {},
};

const number = (datatype: Iri): Range => ({ type: 'number', datatype, whole: false });
const text = (datatype: Iri, pattern?: string): Range => ({ type: 'text', datatype, pattern });

/** The datatypes that can be typed, a narrower one before a wider. */
const DATATYPES: readonly (readonly [Iri, Range])[] = [
  ...Object.entries(INTEGERS).map(
    ([name, bounds]) => [xsd(name), { type: 'number', datatype: xsd(name), whole: true, ...bounds }] as const,
  ),
  ...[xsd('decimal'), xsd('double'), xsd('float')].map((datatype) => [datatype, number(datatype)] as const),
  ...[owl('rational'), owl('real')].map((datatype) => [datatype, number(xsd('decimal'))] as const),
  [xsd('boolean'), { type: 'flag' }],
  [xsd('date'), { type: 'date' }],
  [xsd('time'), { type: 'clock' }],
  [xsd('dateTimeStamp'), { type: 'moment', datatype: xsd('dateTimeStamp') }],
  [xsd('dateTime'), { type: 'moment', datatype: xsd('dateTime') }],
  [xsd('gYear'), text(xsd('gYear'), '\\d{4}')],
  [xsd('language'), text(xsd('language'), '[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*')],
  [xsd('anyURI'), text(xsd('anyURI'))],
  [xsd('token'), text(xsd('token'), '\\S+( \\S+)*')],
  [xsd('normalizedString'), text(xsd('normalizedString'), '[^\\t\\r\\n]*')],
  [rdf('langString'), text(rdf('langString'))],
  ...[xsd('string'), rdf('PlainLiteral'), rdfs('Literal')].map((datatype) => [datatype, text(xsd('string'))] as const),
];

/** The ranges, with the datatypes and definitions that they are made of. A value has to fit them all. */
function partsOf(ontology: Graph, ranges: readonly Term[]): Term[] {
  const parts = new Set(ranges);
  for (const part of parts) {
    const further = [
      ...ontology.objects(part, owl('equivalentClass')),
      ...ontology.objects(part, owl('onDatatype')),
      ...listItems(ontology, ontology.object(part, owl('intersectionOf'))),
    ];
    for (const each of further) parts.add(each);
  }
  return [...parts];
}

/** The literals that the parts list, directly or as a union of lists. */
function listedIn(ontology: Graph, parts: readonly Term[]): Term[] {
  const listed = (among: readonly Term[]) =>
    listItems(ontology, among.map((part) => ontology.object(part, owl('oneOf'))).find(Boolean));
  const members = parts.flatMap((part) => listItems(ontology, ontology.object(part, owl('unionOf'))));
  const lists = members.map((member) => listed(partsOf(ontology, [member])));
  const direct = listed(parts);
  return direct.length > 0 || lists.some((list) => list.length === 0) ? direct : [...new Set(lists.flat())];
}

/** What an attribute with all these ranges takes. One with none takes text. */
export function dataRange(ontology: Graph, ranges: readonly Term[]): Range {
  if (ranges.length === 0) return text(xsd('string'));
  const parts = partsOf(ontology, ranges);
  const listed = listedIn(ontology, parts);
  if (listed.length > 0)
    return { type: 'choice', choices: listed.map((value) => ({ value, label: lexicalOf(value) })) };

  const range = DATATYPES.find(([datatype]) => parts.includes(datatype))?.[1] ?? { type: 'kept' };
  const facets = parts.flatMap((part) => listItems(ontology, ontology.object(part, owl('withRestrictions'))));
  const stated = (name: string) => facets.flatMap((facet) => ontology.objects(facet, xsd(name))).map(lexicalOf);
  const tightest = (pick: (...limits: number[]) => number, names: readonly string[], own?: number) => {
    const limits = [own ?? Number.NaN, ...names.flatMap(stated).map(Number)].filter(Number.isFinite);
    return limits.length > 0 ? pick(...limits) : undefined;
  };
  if (range.type === 'number') {
    return {
      ...range,
      min: tightest(Math.max, ['minInclusive'], range.min),
      max: tightest(Math.min, ['maxInclusive'], range.max),
      above: tightest(Math.max, ['minExclusive']),
      below: tightest(Math.min, ['maxExclusive']),
    };
  }
  if (range.type !== 'text') return range;
  return {
    ...range,
    pattern: stated('pattern')[0] ?? range.pattern,
    minLength: tightest(Math.max, ['minLength', 'length']),
    maxLength: tightest(Math.min, ['maxLength', 'length']),
  };
}
