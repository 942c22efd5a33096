import type { Term } from '../../rdf/term';
import { extensionOf } from '../extension/extension';
import { subpropertiesOf } from '../extension/subproperties';
import { type Draft, Refusal } from '../graph/draft';
import { linked, type Reader } from '../graph/reader';
import { stampLiteral, stampOf } from '../time/stamp';
import { dul, rg, t } from '../vocabulary';
import { alignPlaces } from './align';
import { isLocked, journeyOf, scheduleOf } from './run';
import { readSection, SIDES, sectionsIn } from './schedule';
import { type Point, readTimetable } from './timetable';

/** The schedule with its sections and stops. */
export const nodesOf = (g: Reader, schedule: Term): Term[] =>
  [...sectionsIn(readSection(g, schedule))].flatMap((section) => [section.id, ...section.stops]);

const NOT_COPIED = new Set([
  rg('frozenAt'),
  dul('isSettingFor'),
  ...['createdAt', 'previousDescriptionVersion', 'nextDescriptionVersion', 'revisesDescriptionVersion'].map((name) =>
    t(name),
  ),
]);

/** Copies a schedule with all that is said of its parts. Instants are shared. Gives each node's copy. */
function copySchedule(draft: Draft, schedule: Term): Map<Term, Term> {
  const parts = nodesOf(draft, schedule);
  const nodes = [...parts, ...parts.flatMap((part) => draft.objects(part, t('atTime')))];
  const copies = new Map(nodes.map((node) => [node, draft.create(node === schedule ? 'schedule' : 'part')]));
  const subproperties = subpropertiesOf(extensionOf(draft));
  for (const [node, copy] of copies) {
    for (const [predicate, objects] of draft.outgoing(node)) {
      if (![predicate, ...subproperties.above(predicate)].some((each) => NOT_COPIED.has(each)))
        draft.set(
          copy,
          predicate,
          objects.map((object) => copies.get(object) ?? object),
        );
    }
  }
  return copies;
}

export function ensureJourney(draft: Draft, run: Term): Term {
  const journey = journeyOf(draft, run) ?? draft.create('journey', t('PlannedJourney'));
  draft.add(run, t('hasPlannedJourney'), journey);
  return journey;
}

/** The version to edit: the draft, or a new version after one that is locked. */
export function ensureDraft(draft: Draft, run: Term): Term {
  const current = scheduleOf(draft, run);
  if (current !== undefined && !isLocked(draft, current)) return current;
  const copies = current === undefined ? new Map<Term, Term>() : copySchedule(draft, current);
  const version = copies.get(current ?? '') ?? draft.create('schedule', t('JourneySchedule'));
  // A clock that is behind must not make a version older than the one it revises.
  const revised = current === undefined ? undefined : stampOf(draft, current, t('createdAt'));
  draft.set(version, t('createdAt'), stampLiteral(revised && revised.ms > draft.now.ms ? revised : draft.now));
  draft.set(version, t('previousDescriptionVersion'), current);
  draft.add(ensureJourney(draft, run), t('hasJourneySchedule'), version);
  const services = linked(draft, run, t('hasSubProcess'));
  for (const [node, copy] of copies) {
    for (const service of linked(draft, node, dul('isSettingFor')).filter((each) => services.includes(each))) {
      draft.remove(service, dul('hasSetting'), node);
      draft.add(service, dul('hasSetting'), copy);
    }
  }
  return version;
}

export function issueSchedule(draft: Draft, run: Term): void {
  const schedule = scheduleOf(draft, run);
  if (schedule === undefined || readTimetable(draft, schedule).points.length < 2) {
    throw new Refusal('A schedule needs at least two places before it is issued.');
  }
  if (!stampOf(draft, schedule, rg('frozenAt'))) draft.set(schedule, rg('frozenAt'), stampLiteral(draft.now));
}

export interface ComparedRow {
  readonly before?: Point | undefined;
  readonly after?: Point | undefined;
  readonly change: 'same' | 'changed' | 'added' | 'removed';
}

const factsOf = (point: Point) =>
  JSON.stringify([
    point.pass,
    point.platform,
    !!point.cancelled,
    SIDES.map((side) =>
      Object.entries(point[side])
        .map(([role, time]) => role + time.ms)
        .sort(),
    ),
  ]);

/** Lines up two timetables by their longest common run of places. */
export function compareTimetables(before: readonly Point[], after: readonly Point[]): ComparedRow[] {
  return alignPlaces(before, after).map(([i, j]) => {
    const [a, b] = [before[i ?? -1], after[j ?? -1]];
    if (a && b) return { before: a, after: b, change: factsOf(a) === factsOf(b) ? 'same' : 'changed' };
    return a ? { before: a, change: 'removed' } : { after: b, change: 'added' };
  });
}
