import { type Iri, literal, type Term } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { noteLostLinks } from '../extension/copy';
import type { OwnKind } from '../extension/extension';
import { setClasses } from '../extension/set-classes';
import { releaseTrain } from '../fleet/cut-and-join';
import { type Draft, Refusal } from '../graph/draft';
import { linked, nameOf, one } from '../graph/reader';
import { zoneOf } from '../places/place';
import { leaveSeries } from '../series/membership';
import { statesOfRun } from '../states/state';
import type { Times } from '../time/roles';
import type { Time } from '../time/stamp';
import { dul, rg, t } from '../vocabulary';
import { executedJourney } from './reports';
import { JOURNEY_KINDS, type JourneyKind, journeyOf, runsOfTrain, scheduleOf, versionsOf } from './run';
import { deleteService } from './services';
import { readTimetable } from './timetable';
import { ensureDraft, ensureJourney, nodesOf } from './versions';
import { editTimetable, placeStop } from './write-timetable';

export interface RunRow {
  readonly place: Term;
  /** One time is the planned one. */
  readonly arrival?: Time | Times | undefined;
  readonly departure?: Time | Times | undefined;
  readonly pass?: boolean | undefined;
  readonly platform?: string | undefined;
}

export interface RunFacts {
  readonly name?: string | undefined;
  /** The reference number first. */
  readonly numbers?: readonly string[];
  /** The first departure's date takes its place. */
  readonly date?: string | undefined;
  readonly kind?: JourneyKind;
  readonly own?: readonly OwnKind[];
  readonly lead?: Term | undefined;
  readonly rows?: readonly RunRow[];
}

export function addRun(
  draft: Draft,
  { name, numbers = [], date, kind = 'PlannedJourney', own, lead, rows = [] }: RunFacts,
): Term {
  const run = draft.create('run', t('TrainRun'));
  if (own) setClasses(draft, run, { own });
  draft.setText(run, t('name'), name);
  setNumbers(draft, run, numbers);
  setJourneyKind(draft, run, kind);
  draft.set(run, t('trainDepartureDate'), date && literal(date, xsd('date')));
  draft.set(run, t('trainLeadRU'), lead);
  const times = (given: Time | Times = {}): Times => ('ms' in given ? { Planned: given } : given);
  const points = rows.map(({ place, arrival, departure, pass = false, platform }) => ({
    place,
    pass,
    platform,
    zone: zoneOf(draft, place),
    depth: pass ? 1 : 0,
    arrival: times(arrival),
    departure: times(departure),
  }));
  editTimetable(draft, run, () => points);
  return run;
}

export function setNumbers(draft: Draft, run: Term, numbers: readonly string[]): void {
  const old = [...draft.objects(run, t('referenceOTN')), ...draft.objects(run, t('hasOTN'))];
  const nodes = [...new Set(numbers)].map((number, i) => {
    const node = old.find((each) => nameOf(draft, each) === number) ?? draft.create('number', t('OTN'));
    draft.setText(node, t('name'), number);
    if (i === 0) draft.add(node, rdf('type'), t('ReferenceOTN'));
    return node;
  });
  draft.set(run, t('hasOTN'), nodes);
  draft.set(run, t('referenceOTN'), nodes[0]);
  for (const node of old) draft.release(node);
}

export function setJourneyKind(draft: Draft, run: Term, kind: JourneyKind): void {
  const rivals = JOURNEY_KINDS.filter((other) => other !== kind).map((other) => t(other));
  setClasses(draft, ensureJourney(draft, run), { railway: t(kind), rivals });
}

/** A section by its position, which a new version keeps: the point that it leaves, and how deep it is (0 is the schedule). */
export interface SectionAt {
  readonly from: number;
  readonly level: number;
}

export function setCompany(draft: Draft, run: Term, at: SectionAt, predicate: Iri, company: Term | undefined): void {
  const section = readTimetable(draft, ensureDraft(draft, run)).joints[at.from]?.departure[at.level];
  if (section) draft.set(section.id, predicate, company);
}

/** The node of the stop at a point. A first or last place may have none so far. */
export function ensureStop(draft: Draft, run: Term, index: number): Term {
  const { schedule, points, joints, stops } = readTimetable(draft, ensureDraft(draft, run));
  const point = points[index];
  if (!point || point.pass) throw new Refusal('A service needs a stop. The train only passes here.');
  const stop = stops[index] ?? draft.create('stop', t('StaticSection'));
  if (stop !== stops[index]) {
    draft.set(stop, t('hasOperationalLocation'), point.place);
    placeStop(draft, stop, schedule.id, joints[index]?.arrival.find((section) => section !== schedule)?.id);
  }
  return stop;
}

export function addService(draft: Draft, run: Term, index: number, type: Iri): Term {
  const stop = ensureStop(draft, run, index);
  const service = draft.create('service', t('TrainService'));
  draft.set(service, t('hasServiceType'), type);
  draft.set(service, dul('hasSetting'), stop);
  draft.add(run, t('hasSubProcess'), service);
  return service;
}

function deleteJourney(draft: Draft, journey: Term): void {
  for (const node of [...versionsOf(draft, journey).flatMap((version) => nodesOf(draft, version)), journey])
    draft.delete(node);
}

/** With its versions, states, loads, services and messages, and its train unless another run has it. Its series loses the day. */
export function deleteRun(draft: Draft, run: Term): void {
  const [journey, train] = [journeyOf(draft, run), one(draft, run, t('hasTrain'))];
  const executed = executedJourney(draft, statesOfRun(draft, run));
  const ownTrain =
    train !== undefined && runsOfTrain(draft, train).length === 1
      ? [train, ...draft.objects(train, t('hasTrainState'))]
      : [];
  const states = [...linked(draft, run, t('hasTrainRunState')), ...releaseTrain(draft, run), ...ownTrain];
  const messages = [
    ...draft.subjects(t('hasReferenceObject'), run),
    ...states.flatMap((state) => draft.subjects(t('hasPayload'), state)),
  ];
  noteLostLinks(draft, run);
  leaveSeries(draft, run);
  for (const service of draft.objects(run, t('hasSubProcess'))) deleteService(draft, service);
  for (const node of [...messages, ...states, run]) draft.delete(node);
  if (executed !== undefined) deleteJourney(draft, executed);
  if (journey !== undefined && draft.subjects(t('hasPlannedJourney'), journey).length === 0)
    deleteJourney(draft, journey);
}

export function cancelRun(draft: Draft, run: Term, cancelled: boolean): void {
  draft.setFlag(run, rg('cancelled'), cancelled || undefined);
}

export function timetableOf(draft: Draft, run: Term) {
  const schedule = scheduleOf(draft, run);
  return schedule === undefined ? undefined : readTimetable(draft, schedule);
}

/** The train numbers in a typed list. */
export const numbersIn = (text: string): string[] =>
  text
    .split(/\s*[,;]\s*/)
    .map((number) => number.trim())
    .filter(Boolean);
