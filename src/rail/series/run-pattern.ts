import { isDeepEqual } from '../../base/deep-equal';
import { compareText, type Term } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import { NO_TRAIN, readPlannedTrain, writePlannedTrain } from '../fleet/planned-train';
import type { Draft } from '../graph/draft';
import { type Facts, readFacts, writeFacts } from '../graph/facts';
import { nameOf, one, type Reader } from '../graph/reader';
import { rowsBefore } from '../journey/align';
import { journeyOf, readRun } from '../journey/run';
import { addService, ensureStop, setJourneyKind, setNumbers, timetableOf } from '../journey/run-edits';
import type { Side } from '../journey/schedule';
import { deleteService, servicesAt } from '../journey/services';
import { type Point, readTimetable, type Timetable } from '../journey/timetable';
import { ensureDraft, ensureJourney } from '../journey/versions';
import { editTimetable } from '../journey/write-timetable';
import { zoneOf } from '../places/place';
import type { Times } from '../time/roles';
import { wallOf } from '../time/zone';
import { rg, t } from '../vocabulary';
import { clockResolver, originOf } from './clocks';
import type { SeriesDay } from './day';
import { type Clocks, orderedNumbers, type Pattern, type PatternCall, PLAN_ROLES } from './pattern';
import type { ClockChoice } from './series';

type Day = Omit<SeriesDay, 'series'>;

/** The railway model's properties that a pattern holds as facts. The user's own are always held. */
const REMARKS = [t('name'), t('hasComment'), rdfs('label'), rdfs('comment')];
const OF_RUN = [...REMARKS, t('trainLeadRU'), t('hasParticipant'), rg('cancelled')];
const OF_SECTION = [...REMARKS, t('hasRU'), t('hasIM')];
const OF_SERVICE = [...REMARKS, t('hasServiceType')];

export function withoutEmptyTail(all: readonly Facts[]): Facts[] {
  return all.slice(0, all.findLastIndex((facts) => Object.keys(facts).length > 0) + 1);
}

export const inFixedOrder = <T>(all: readonly T[]): T[] =>
  all.toSorted((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)));

const sectionsLeaving = ({ joints, schedule }: Timetable, row: number) =>
  (joints[row]?.departure ?? []).filter((section) => section !== schedule);

function clocksOf(point: Point, side: Side, origin: number): Clocks {
  return Object.fromEntries(
    PLAN_ROLES.flatMap((role) => {
      const time = point[side][role];
      return time ? [[role, Math.round((wallOf(time, point.zone) - origin) / 1000) * 1000]] : [];
    }),
  );
}

function callsOf(g: Reader, timetable: Timetable, origin: number): PatternCall[] {
  return timetable.points.map((point, row) => ({
    place: point.place,
    pass: point.pass,
    depth: point.depth,
    platform: point.platform,
    cancelled: point.cancelled || undefined,
    offset: point.zone ? undefined : (point.departure.Planned ?? point.arrival.Planned)?.offset,
    arrival: clocksOf(point, 'arrival', origin),
    departure: clocksOf(point, 'departure', origin),
    stop: readFacts(g, timetable.stops[row], REMARKS),
    sections: withoutEmptyTail(sectionsLeaving(timetable, row).map(({ id }) => readFacts(g, id, OF_SECTION))),
    services: inFixedOrder(servicesAt(g, timetable.stops[row]).map(({ id }) => readFacts(g, id, OF_SERVICE))),
  }));
}

/** What is planned for a run, with its clock times counted from that day. */
export function patternOfRun(g: Reader, run: Term, day: Day): Pattern {
  const { numbers, kind, schedule, train } = readRun(g, run);
  return {
    numbers: orderedNumbers(numbers),
    kind,
    run: readFacts(g, run, OF_RUN),
    journey: readFacts(g, journeyOf(g, run), REMARKS),
    schedule: readFacts(g, schedule, OF_SECTION),
    calls: schedule === undefined ? [] : callsOf(g, readTimetable(g, schedule), originOf(day)),
    trainSet: train !== undefined && nameOf(g, train) ? train : undefined,
    train: readPlannedTrain(g, run),
  };
}

/** The rows of the pattern. A row that the run has already keeps its nodes, and each time whose clock reading stays. */
function pointsFor(g: Reader, pattern: Pattern, old: readonly Point[], day: Day, choice?: ClockChoice): Point[] {
  const resolve = clockResolver(g, pattern, day, choice);
  const rows = rowsBefore(old, pattern.calls);
  return pattern.calls.map((call, row) => {
    const was = old[rows[row] ?? -1];
    const times = (side: Side): Times => {
      const before = was ? clocksOf(was, side, originOf(day)) : {};
      const kept = { ...was?.[side] };
      for (const role of PLAN_ROLES) {
        const clock = call[side][role];
        if (clock === undefined) delete kept[role];
        else if (clock !== before[role]) kept[role] = resolve(call, clock);
      }
      return kept;
    };
    const { place, pass, depth, platform, cancelled } = call;
    const zone = zoneOf(g, place);
    return {
      ...was,
      place,
      zone,
      arrival: times('arrival'),
      departure: times('departure'),
      pass,
      depth,
      platform,
      cancelled,
    };
  });
}

/** Services that stay keep their nodes, and with them their results. */
function writeServices(draft: Draft, run: Term, row: number, wanted: readonly Facts[]): void {
  const missing = [...wanted];
  for (const { id } of servicesAt(draft, timetableOf(draft, run)?.stops[row])) {
    const at = missing.findIndex((facts) => isDeepEqual(facts, readFacts(draft, id, OF_SERVICE)));
    if (at < 0) deleteService(draft, id);
    else missing.splice(at, 1);
  }
  for (const facts of missing) {
    const [type = t('ServiceType')] = facts[t('hasServiceType')] ?? [];
    writeFacts(draft, addService(draft, run, row, type), facts, OF_SERVICE);
  }
}

const partsOf = ({ stop, sections, services }: PatternCall) => ({ stop, sections, services });

/** What is said of the schedule, its sections and its stops. An issued version gets a successor only where that differs. */
function writeParts(draft: Draft, run: Term, pattern: Pattern): void {
  const current = timetableOf(draft, run);
  if (!current) return;
  const old = callsOf(draft, current, 0);
  const rows = pattern.calls.flatMap((call, row) => {
    const was = old[row];
    return was && !isDeepEqual(partsOf(call), partsOf(was)) ? [{ call, row, was }] : [];
  });
  if (rows.length === 0 && isDeepEqual(pattern.schedule, readFacts(draft, current.schedule.id, OF_SECTION))) return;

  const schedule = ensureDraft(draft, run);
  const timetable = schedule === current.schedule.id ? current : readTimetable(draft, schedule);
  writeFacts(draft, schedule, pattern.schedule, OF_SECTION);
  for (const { call, row, was } of rows) {
    for (const [level, { id }] of sectionsLeaving(timetable, row).entries())
      writeFacts(draft, id, call.sections[level] ?? {}, OF_SECTION);
    if (call.pass) continue;
    if (!isDeepEqual(call.stop, was.stop)) writeFacts(draft, ensureStop(draft, run, row), call.stop, REMARKS);
    if (!isDeepEqual(call.services, was.services)) writeServices(draft, run, row, call.services);
  }
}

function writeTrain(draft: Draft, run: Term, { trainSet, train }: Pattern): void {
  const old = one(draft, run, t('hasTrain'));
  if (trainSet !== (old !== undefined && nameOf(draft, old) ? old : undefined)) {
    writePlannedTrain(draft, run, NO_TRAIN);
    draft.set(run, t('hasTrain'), trainSet);
    if (old !== undefined && !nameOf(draft, old) && !draft.outgoing(old).has(t('hasTrainState'))) draft.release(old);
  }
  writePlannedTrain(draft, run, train);
}

/** Makes a run follow a pattern on that day. Only what differs is written, and reports and bookings stay. */
export function applyPattern(draft: Draft, run: Term, pattern: Pattern, day: Day, choice?: ClockChoice): void {
  const { numbers, kind } = readRun(draft, run);
  if (!isDeepEqual(orderedNumbers(numbers), pattern.numbers)) setNumbers(draft, run, pattern.numbers);
  const journey = ensureJourney(draft, run);
  if (kind !== pattern.kind) setJourneyKind(draft, run, pattern.kind);
  writeFacts(draft, run, pattern.run, OF_RUN);
  writeFacts(draft, journey, pattern.journey, REMARKS);

  editTimetable(draft, run, (old) => {
    const points = pointsFor(draft, pattern, old, day, choice);
    return isDeepEqual(points, old) ? old : points;
  });
  writeParts(draft, run, pattern);
  writeTrain(draft, run, pattern);
}
