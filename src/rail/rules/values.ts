import { error, type Finding } from '../../base/finding';
import { capital } from '../../base/wording';
import { datatypeOf, type Iri, isLiteral, lexicalOf, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { nameOf, one, type Reader, wordsOf } from '../graph/reader';
import { placeName, zoneOf } from '../places/place';
import { momentText } from '../time/format';
import { instantRole, issuedMs } from '../time/roles';
import { isDate, parseStamp, sameTime, stampLiteral, timeOf } from '../time/stamp';
import { isZone, resolveWall } from '../time/zone';
import { railPrefixes, rg, t, time } from '../vocabulary';
import { ancestry, describe, withFix } from './describe';

/** A bad literal in another vocabulary is no railway fault; the general check warns of it. */
const RAIL_SPACES = Object.values(railPrefixes);
const STAMP = time('inXSDDateTimeStamp');
const FLAGS = ['true', 'false'].map((text) => literal(text, xsd('boolean')));
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const FLOAT = /^([+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|INF)|NaN)$/;

type Form = readonly [wanted: string, fits: (text: string) => boolean];
const stamp: Form = ['a date and time with its offset from UTC', (text) => !!parseStamp(text)];
const date: Form = ['a date', (text) => isDate(text.replace(/(Z|[+-]\d\d:\d\d)$/, ''))];
const flag: Form = ['true or false', (text) => /^(true|false|0|1)$/.test(text)];
const amount: Form = ['a number of zero or more', (text) => FLOAT.test(text) && Number(text) >= 0];
const whole: Form = ['a whole number', (text) => /^[+-]?\d+$/.test(text)];
const float: Form = ['a number', (text) => FLOAT.test(text)];

const BY_DATATYPE = new Map<Iri, Form>([
  [xsd('dateTimeStamp'), stamp],
  [xsd('dateTime'), ['a date and time', (text) => !!(parseStamp(text) ?? parseStamp(`${text}Z`))]],
  [xsd('date'), date],
  [xsd('boolean'), flag],
  [xsd('integer'), whole],
  [xsd('int'), whole],
  [xsd('decimal'), ['a number', (text) => DECIMAL.test(text)]],
  [xsd('double'), float],
  [xsd('float'), float],
]);

interface Property {
  readonly noun: string;
  readonly form?: Form | undefined;
}

const single = (space: (name: string) => Iri, nouns: Record<string, string>, form?: Form) =>
  Object.entries(nouns).map(([name, noun]): [Iri, Property] => [space(name), { noun, form }]);

/** The properties that take one value. Links between sections and between versions have rules of their own. */
const SINGLE = new Map<Iri, Property>([
  ...single(time, { inXSDDateTimeStamp: 'time' }, stamp),
  ...single(
    t,
    {
      createdAt: 'time of creation',
      issuedAt: 'time of issue',
      reportedAt: 'time of report',
      effectiveFrom: 'start of validity',
      effectiveUntil: 'end of validity',
    },
    stamp,
  ),
  ...single(rg, { frozenAt: 'time of issue' }, stamp),
  ...single(t, { trainDepartureDate: 'departure date' }, date),
  ...single(t, { hasMassInTons: 'mass', hasLengthInMeters: 'length', hasSpeed: 'speed' }, amount),
  ...single(
    t,
    {
      startsAtOrigin: 'start mark',
      stopsAtDestination: 'stop mark',
      isStationary: 'motion',
      compositionValidationPassed: 'validation',
    },
    flag,
  ),
  ...single(rg, { reversed: 'direction', cancelled: 'cancellation' }, flag),
  ...single(rg, { position: 'position', fromVisit: 'visit to begin at', toVisit: 'visit to end at' }, whole),
  ...single(rg, { loadMass: 'mass' }, amount),
  ...single(rg, { timeZone: 'time zone' }, ['a known time zone', isZone]),
  ...single(rg, {
    vehicle: 'vehicle',
    event: 'event',
    timeRole: 'kind of time',
    followsSection: 'section before',
    platform: 'platform',
    duringRun: 'run',
    fromPlace: 'place to begin at',
    toPlace: 'place to end at',
  }),
  ...single(time, { hasBeginning: 'beginning', hasEnd: 'end' }),
  ...single(t, {
    hasBeginning: 'beginning',
    hasEnd: 'end',
    hasOperationalInstant: 'time',
    hasOrigin: 'origin',
    hasDestination: 'destination',
    hasOperationalLocation: 'place',
    atOperationalLocation: 'place',
    hasTemporalRole: 'kind of time',
    hasCustomsStatus: 'customs status',
    hasPlannedJourney: 'planned journey',
    hasTrain: 'train',
    trainLeadRU: 'lead undertaking',
    referenceOTN: 'reference number',
    isStateOfTrainRun: 'run',
    hasComposition: 'composition',
    name: 'name',
    hasPrimaryCode: 'primary code',
    hasSubsidiaryCode: 'subsidiary code',
    uicWagonNumber: 'number',
    hasBICCcode: 'container number',
    hasILUcode: 'ILU code',
    sizeAndTypeCode: 'size and type code',
    hasRFIDIdentifier: 'RFID tag',
    asWKT: 'position',
    messageID: 'identifier',
    reportedBy: 'sender',
    hasFullText: 'text',
  }),
]);
const TIMED = new Map([
  [t('hasDepartureTime'), 'departure time'],
  [t('hasArrivalTime'), 'arrival time'],
]);

export function checkValues(g: Reader, node: Term, findings: Finding[]): void {
  for (const [predicate, values] of g.outgoing(node)) {
    const property = SINGLE.get(predicate);
    const before = findings.length;
    for (const value of values) {
      if (property?.form === flag && FLAGS.includes(value)) continue;
      if (!property?.form && (!isLiteral(value) || value.endsWith('"'))) continue;
      if (!property && !RAIL_SPACES.some((space) => predicate.startsWith(space))) continue;
      const typed = property?.form === stamp || !isLiteral(value) ? undefined : BY_DATATYPE.get(datatypeOf(value));
      const broken = [property?.form, typed].find((form) => form && !form[1](lexicalOf(value)));
      if (broken) findings.push(invalid(g, node, predicate, value, broken));
    }
    if (values.length < 2 || findings.length > before) continue;
    const noun = property?.noun ?? TIMED.get(predicate);
    const rivals = property ? values : noun ? tied(g, values) : [];
    const other = rivals.find((value) => differ(g, rivals[0] ?? value, value));
    if (other === undefined) continue;
    const shown = [rivals[0] ?? other, other].map((value) => valueText(g, predicate, value)).join(' and ');
    findings.push(error('value-conflict', node, `${capital(describe(g, node))} has more than one ${noun}: ${shown}.`));
  }
}

/** Times of one role that differ, with no later issue to settle which counts. */
function tied(g: Reader, instants: readonly Term[]): Term[] {
  for (const role of new Set(instants.map((instant) => instantRole(g, instant)))) {
    const ofRole = instants.filter((instant) => role && instantRole(g, instant) === role);
    const latest = Math.max(...ofRole.map((instant) => issuedMs(g, instant)));
    const rivals = ofRole.filter((instant) => issuedMs(g, instant) === latest);
    if (rivals.some((instant) => differ(g, rivals[0] ?? instant, instant))) return rivals;
  }
  return [];
}

const momentOf = (g: Reader, term: Term) => (isLiteral(term) ? parseStamp(lexicalOf(term)) : timeOf(g, term));

function differ(g: Reader, a: Term, b: Term): boolean {
  const [first, second] = [momentOf(g, a), momentOf(g, b)];
  if (first && second) return !sameTime(first, second);
  const meaning = (term: Term) => {
    if (!isLiteral(term) || !BY_DATATYPE.has(datatypeOf(term))) return lexicalOf(term);
    const text = lexicalOf(term).replace('true', '1').replace('false', '0');
    return FLOAT.test(text) ? Number(text) : text;
  };
  return meaning(a) !== meaning(b);
}

function valueText(g: Reader, predicate: Iri, value: Term): string {
  const moment = momentOf(g, value);
  if (moment) return momentText(moment);
  if (isLiteral(value)) return lexicalOf(value);
  if (value.startsWith(t()) || value.startsWith(rg())) return wordsOf(value);
  return /Origin|Destination|Location/.test(predicate) ? placeName(g, value) : (nameOf(g, value) ?? describe(g, value));
}

function invalid(g: Reader, node: Term, predicate: Iri, value: Term, [wanted]: Form): Finding {
  const [noun, text] = [SINGLE.get(predicate)?.noun ?? wordsOf(predicate), lexicalOf(value)];
  const shown = isLiteral(value) ? `, “${text}”,` : '';
  const finding = error('value-invalid', node, `The ${noun} of ${describe(g, node)}${shown} is not ${wanted}.`);
  const replace = (label: string, by: Term) =>
    withFix(finding, label, [[node, predicate, value]], [[node, predicate, by]]);
  if (/^\d+,\d\d?$/.test(text) && SINGLE.get(predicate)?.form === amount) {
    return replace(`Read it as ${text.replace(',', '.')}`, literal(text.replace(',', '.'), xsd('decimal')));
  }
  const wall = predicate === STAMP ? parseStamp(`${text}Z`) : undefined;
  const place = wall && placeOfInstant(g, node);
  const resolved = wall && zoneOf(g, place) ? resolveWall(wall.ms, zoneOf(g, place)) : undefined;
  return resolved?.kind === 'exact'
    ? replace(`Read it as local time at ${placeName(g, place)}`, stampLiteral(resolved.times[0]))
    : finding;
}

/** Undefined too where an issued schedule holds the instant, since no fix may change that. */
function placeOfInstant(g: Reader, instant: Term): Term | undefined {
  if ([...ancestry(g, instant)].some((node) => g.outgoing(node).has(rg('frozenAt')))) return undefined;
  const ways = [
    ['hasDepartureTime', 'hasOrigin'],
    ['hasArrivalTime', 'hasDestination'],
    ['hasOperationalInstant', 'atOperationalLocation'],
  ];
  return ways.flatMap(([up, across]) => g.subjects(t(up), instant).flatMap((node) => one(g, node, t(across)) ?? []))[0];
}
