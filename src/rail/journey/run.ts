import { compareText, type Term } from '../../rdf/term';
import { flagOf, isA, linked, membersOf, nameOf, one, type Reader, textOf, typesOf, union } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { placeName, zoneOf } from '../places/place';
import { dayText } from '../time/format';
import { isDate, stampOf, type Time } from '../time/stamp';
import { localDate } from '../time/zone';
import { dul, rg, t } from '../vocabulary';
import { readEnd } from './schedule';

export const JOURNEY_KINDS = ['PlannedJourney', 'Path', 'UndeterminedJourney'] as const;
export type JourneyKind = (typeof JOURNEY_KINDS)[number];

/** What a list shows of a run: no section is read for it. */
export interface Run {
  readonly id: Term;
  /** Its number and its name, else its number and route. */
  readonly title: string;
  readonly name: string | undefined;
  /** The reference number first. */
  readonly numbers: readonly string[];
  readonly route: string;
  readonly date: string | undefined;
  readonly departure: Time | undefined;
  readonly arrival: Time | undefined;
  /** At its origin. */
  readonly zone: string | undefined;
  readonly kind: JourneyKind;
  /** The version with no successor. */
  readonly schedule: Term | undefined;
  readonly train: Term | undefined;
  readonly lead: Term | undefined;
  readonly series: Term | undefined;
  readonly cancelled: boolean;
}

export const isRun = (g: Reader, node: Term): boolean =>
  g.outgoing(node).has(t('hasPlannedJourney')) || isA(g, node, t('TrainRun'));

export const successorsOf = (g: Reader, version: Term) => linked(g, version, t('nextDescriptionVersion'));

/** Every version of a journey's schedule, the current one last. */
export function versionsOf(g: Reader, journey: Term | undefined): Term[] {
  const all = new Set(journey === undefined ? [] : g.objects(journey, t('hasJourneySchedule')));
  const earlier = (version: Term) => linked(g, version, t('previousDescriptionVersion'));
  for (const version of all) for (const other of union(earlier(version), successorsOf(g, version))) all.add(other);
  if (all.size < 2) return [...all];
  const created = (version: Term) => stampOf(g, version, t('createdAt'))?.ms ?? 0;
  const byAge = [...all].sort((a, b) => created(b) - created(a));
  const line = new Set(byAge.filter((version) => successorsOf(g, version).length === 0).slice(0, 1));
  for (const version of line) for (const other of earlier(version)) line.add(other);
  return [...new Set([...line, ...byAge])].reverse();
}

export const journeyOf = (g: Reader, run: Term) => one(g, run, t('hasPlannedJourney'));
export const scheduleOf = (g: Reader, run: Term) => versionsOf(g, journeyOf(g, run)).at(-1);

/** Issued, revised, or referred to by a state or a message: it never changes again. */
export function isLocked(g: Reader, schedule: Term): boolean {
  const referrers = [
    dul('isSettingFor'),
    dul('hasSetting'),
    t('hasJourney'),
    t('hasPayload'),
    t('hasReferenceObject'),
    t('hasParticipant'),
    dul('hasParticipant'),
  ];
  return (
    g.outgoing(schedule).has(rg('frozenAt')) ||
    successorsOf(g, schedule).length > 0 ||
    referrers.some((predicate) => g.subjects(predicate, schedule).length > 0)
  );
}

export function statedDate(g: Reader, run: Term): string | undefined {
  const date = textOf(g, run, t('trainDepartureDate'))?.slice(0, 10);
  return date && isDate(date) ? date : undefined;
}

export function titleOf([number = '']: readonly string[], name: string | undefined, route: string): string {
  return name?.includes(number) ? name : `${number} ${name ?? route}`.trim() || 'New run';
}

export function readRun(g: Reader, id: Term): Run {
  const [journey, schedule] = [journeyOf(g, id), scheduleOf(g, id)];
  const [start, end] =
    schedule === undefined ? [] : [readEnd(g, schedule, 'departure'), readEnd(g, schedule, 'arrival')];
  const numberNodes = new Set([...g.objects(id, t('referenceOTN')), ...g.objects(id, t('hasOTN'))]);
  const numbers = [...numberNodes].flatMap((number) => nameOf(g, number) ?? []);
  const route = [start?.place, end?.place].flatMap((place) => (place ? placeName(g, place) : [])).join(' – ');
  const [name, zone, departure] = [nameOf(g, id), zoneOf(g, start?.place), start?.times.Planned];
  const types = journey === undefined ? [] : typesOf(g, journey);
  return {
    id,
    name,
    numbers,
    route,
    zone,
    departure,
    schedule,
    title: titleOf(numbers, name, route),
    date: statedDate(g, id) ?? (departure && localDate(departure, zone)),
    arrival: end?.times.Planned,
    kind: JOURNEY_KINDS.find((kind) => types.includes(t(kind))) ?? 'PlannedJourney',
    train: one(g, id, t('hasTrain')),
    lead: one(g, id, t('trainLeadRU')),
    series: one(g, id, rg('series')),
    cancelled: flagOf(g, id, rg('cancelled')) ?? false,
  };
}

/** For a sentence: "41233 of 10 March". */
export const runLabel = (run: Run): string =>
  (run.numbers[0] ?? run.title) + (run.date ? ` of ${dayText(run.date)}` : '');

export const runsOfTrain = (g: Reader, train: Term): Term[] =>
  g.subjects(t('hasTrain'), train).filter((node) => isRun(g, node));

export const runOf = cachedView(readRun);

export const allRuns = cachedList(
  (graph) => membersOf(graph, t('TrainRun')),
  runOf,
  (a, b) =>
    compareText(a.date ?? '~', b.date ?? '~') ||
    (a.departure?.ms ?? 0) - (b.departure?.ms ?? 0) ||
    compareText(a.title, b.title) ||
    compareText(a.id, b.id),
);
