import type { Iri } from '../../rdf/term';
import { owl, rdf, xsd } from '../../rdf/vocabulary';

/**
 * Families share no value. Within one, types nest, and a value's level is that of the narrowest type that holds it:
 * integer, decimal, rational, real; language up to string, then text with a language tag; with a time zone, without.
 */
export interface Datatype {
  readonly family: string;
  readonly level: number;
  readonly lowestLevel?: number;
  readonly min?: bigint | undefined;
  readonly max?: bigint | undefined;
}

const TEXT_TYPES = ['language', 'NCName', 'Name', 'NMTOKEN', 'token', 'normalizedString', 'string'];
export const TAGGED = TEXT_TYPES.length;
export const CALENDAR_FAMILIES = ['dateTime', 'date', 'time'];
/** OWL 2 gives these no meaning and ontologies mix them with text, so their literals are checked and no more. */
const PARTS_OF_DATES = ['gYear', 'gYearMonth', 'gMonth', 'gMonthDay', 'gDay'];

const integers = (min?: bigint, max?: bigint): Datatype => ({ family: 'real', level: 0, min, max });
const signed = (bits: bigint) => integers(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint) => integers(0n, 2n ** bits - 1n);
const ownFamily = (name: string): [Iri, Datatype] => [xsd(name), { family: name, level: 1 }];

/** The OWL 2 datatype map, and XML Schema's date, time and duration. */
export const DATATYPES: ReadonlyMap<Iri, Datatype> = new Map([
  [owl('real'), { family: 'real', level: 3 }],
  [owl('rational'), { family: 'real', level: 2 }],
  [xsd('decimal'), { family: 'real', level: 1 }],
  [xsd('integer'), integers()],
  [xsd('nonNegativeInteger'), integers(0n)],
  [xsd('positiveInteger'), integers(1n)],
  [xsd('nonPositiveInteger'), integers(undefined, 0n)],
  [xsd('negativeInteger'), integers(undefined, -1n)],
  [xsd('long'), signed(64n)],
  [xsd('int'), signed(32n)],
  [xsd('short'), signed(16n)],
  [xsd('byte'), signed(8n)],
  [xsd('unsignedLong'), unsigned(64n)],
  [xsd('unsignedInt'), unsigned(32n)],
  [xsd('unsignedShort'), unsigned(16n)],
  [xsd('unsignedByte'), unsigned(8n)],
  ...TEXT_TYPES.map((name, level): [Iri, Datatype] => [xsd(name), { family: 'text', level }]),
  [rdf('PlainLiteral'), { family: 'text', level: TAGGED }],
  [rdf('langString'), { family: 'text', level: TAGGED, lowestLevel: TAGGED }],
  [rdf('XMLLiteral'), { family: 'xml', level: 0 }],
  [xsd('dateTimeStamp'), { family: 'dateTime', level: 0 }],
  ...['float', 'double', 'boolean', 'hexBinary', 'base64Binary', 'anyURI', 'duration', ...CALENDAR_FAMILIES].map(
    ownFamily,
  ),
]);

export const CHECKED_ONLY: ReadonlyMap<Iri, Datatype> = new Map(PARTS_OF_DATES.map(ownFamily));
