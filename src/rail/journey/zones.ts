import { counted } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { type Draft, isClockInstant, Refusal } from '../graph/draft';
import { linked } from '../graph/reader';
import { placeName, zoneOf } from '../places/place';
import { hasSeriesDate } from '../series/day';
import { computedDayWith } from '../series/derived';
import { isSent, setStateTime } from '../states/edits';
import { readStates, statesOfRun } from '../states/state';
import { clockText, momentText } from '../time/format';
import { ROLES } from '../time/roles';
import { MINUTE, stampLiteral, type Time } from '../time/stamp';
import { inZone, isZone, sameClockIn, wallOf } from '../time/zone';
import { time as owlTime, rg, t } from '../vocabulary';
import { runsAt } from './calls';
import { changePlace, mapTimesInOrder, type PlaceRef } from './point-edits';
import { executedJourney } from './reports';
import { isLocked, scheduleOf, versionsOf } from './run';
import { SIDES } from './schedule';
import { type Point, readTimetable } from './timetable';
import { editTimetable, pointsOf, writeTimetable } from './write-timetable';

// A time is stored as a moment, and shown by the clock of its place, so a new zone must change one of the two.
// Someone who typed 21:40 meant the clock. A file that gave 21:40+01:00 meant the moment.

/** What all the times at the place keep, whether they were typed or imported. */
export type ZoneKeep = 'clock times' | 'moments';

/** What became of the times for which the zone makes a difference. */
export interface ZoneEffect {
  /** How many read as they did, and are now other moments. */
  clocksKept: number;
  /** How many are the moments that they were, and now read otherwise. */
  momentsKept: number;
  /** How many issued timetables got a new draft. */
  revised: number;
  /** A sentence on each clock time that the new zone skips. */
  readonly skipped: Set<string>;
}

/** A report in the hour that comes twice is taken to be at most this early. */
const EARLY = 30 * MINUTE;

/** It was made from a clock reading, and still has the offset that the zone gave it. */
const isTyped = (time: Time, zone: string | undefined) =>
  isClockInstant(time.instant) && inZone(time.ms, zone, time.offset).offset === time.offset;

const skippedClockText = (before: string, after: string): string =>
  `The clocks there skip ${before} that night, so it is now ${after}.`;

class ZoneChange {
  readonly effect: ZoneEffect = { clocksKept: 0, momentsKept: 0, revised: 0, skipped: new Set() };
  /** A pass has one instant on both sides, and counts once. */
  private readonly seen = new Set<Term | undefined>();

  constructor(
    private readonly draft: Draft,
    private readonly place: Term,
    private readonly old: string | undefined,
    private readonly zone: string | undefined,
    private readonly keep: ZoneKeep | undefined,
  ) {}

  private keepsClock(time: Time): boolean {
    return this.keep ? this.keep === 'clock times' : isTyped(time, this.old);
  }

  private convert(time: Time, keepsClock: boolean, after: number | undefined): Time {
    const { old, zone, effect } = this;
    if (wallOf(time, old) === wallOf(time, zone)) return time;
    if (!this.seen.has(time.instant)) effect[keepsClock ? 'clocksKept' : 'momentsKept']++;
    this.seen.add(time.instant);
    if (!keepsClock) return time;

    const moved = sameClockIn(time, old, zone, after);
    if (wallOf(moved, zone) !== wallOf(time, old))
      effect.skipped.add(skippedClockText(clockText(time, old), momentText(moved, zone)));
    return moved;
  }

  private convertPoints(points: readonly Point[], keepsClock: (time: Time) => boolean): readonly Point[] {
    return mapTimesInOrder(points, (time, index, after) =>
      points[index]?.place === this.place ? this.convert(time, keepsClock(time), after) : time,
    );
  }

  timetable(run: Term): void {
    const { draft } = this;
    const schedule = scheduleOf(draft, run);
    // The days of a series that are not stored follow the clock, and those that are must not differ from them.
    const isSeriesDay = hasSeriesDate(draft, run);
    const points = this.convertPoints(pointsOf(draft, run), (time) => isSeriesDay || this.keepsClock(time));
    editTimetable(draft, run, () => points);
    if (scheduleOf(draft, run) !== schedule) this.effect.revised++;
  }

  /** The executed journey repeats the actual times. */
  executed(run: Term): void {
    const { draft } = this;
    const states = statesOfRun(draft, run);
    const journey = executedJourney(draft, states);
    const schedule = versionsOf(draft, journey).at(-1);
    if (schedule === undefined || isLocked(draft, schedule)) return;
    if (states.some(({ id, values }) => values[t('hasJourney')] === journey && isSent(draft, id))) return;

    const { points } = readTimetable(draft, schedule);
    const converted = this.convertPoints(points, (time) => this.keepsClock(time));
    if (JSON.stringify(converted) !== JSON.stringify(points)) writeTimetable(draft, schedule, converted);
  }

  /** The planned time here that a report is nearest to. */
  private plannedNear(state: Term, time: Time): number | undefined {
    const points = linked(this.draft, state, t('isStateOfTrainRun')).flatMap((run) => pointsOf(this.draft, run));
    const planned = points
      .filter(({ place }) => place === this.place)
      .flatMap((point) => SIDES.flatMap((side) => point[side].Planned ?? []));
    const away = (other: Time) => Math.abs(wallOf(other, this.zone) - wallOf(time, this.old));
    return planned.sort((a, b) => away(a) - away(b))[0]?.ms;
  }

  /** What a message carries never changes. */
  reports(): void {
    const { draft } = this;
    for (const state of readStates(draft, draft.subjects(t('atOperationalLocation'), this.place))) {
      if (!state.from) continue;
      const keepsClock = !isSent(draft, state.id) && this.keepsClock(state.from);
      const planned = this.plannedNear(state.id, state.from);
      const from = this.convert(state.from, keepsClock, planned && planned - EARLY);
      const to = state.to && this.convert(state.to, keepsClock, from.ms);
      if (from === state.from && to === state.to) continue;

      const { instant } = state.from;
      if (!state.lasts && instant && draft.references(instant).length === 1) {
        draft.set(instant, owlTime('inXSDDateTimeStamp'), stampLiteral(from));
      } else {
        const issued = Number.isFinite(state.issued) ? { ms: state.issued, offset: 0 } : undefined;
        setStateTime(draft, state.id, { from, to, issued });
      }
    }
  }
}

/** Sets or clears a place's zone. Without `keep`, typed times keep their clock reading, and imported ones their moment. */
export function setZone(draft: Draft, place: Term, zone: string | undefined, keep?: ZoneKeep): ZoneEffect {
  if (zone && !isZone(zone)) throw new Refusal(`“${zone}” is not a time zone. Type one like Europe/Berlin.`);
  const old = zoneOf(draft, place);
  const change = new ZoneChange(draft, place, old, zone, keep);
  draft.setText(place, rg('timeZone'), zone);
  if (zone === old) return change.effect;

  for (const run of runsAt(draft, place)) {
    // A day that is computed follows the new zone by itself, and an edit would store it.
    if (computedDayWith(draft.graph, run)) continue;
    change.timetable(run);
    change.executed(run);
  }
  change.reports();
  if (draft.subjects(rg('callPlace'), place).length > 0)
    draft.note(`Each series that calls at ${placeName(draft, place)} keeps its clock times.`);
  return change.effect;
}

/** What to tell the user of the times that kept their clock reading, and of those that kept their moment. */
export function zoneEffectTexts(draft: Draft, place: Term, effect: ZoneEffect): Record<ZoneKeep, string> {
  const { clocksKept, momentsKept, revised, skipped } = effect;
  const name = placeName(draft, place);
  const ofClocks = [
    clocksKept > 0 && `At ${name}, the clock reading of ${counted(clocksKept, 'time')} is kept in the new zone.`,
    ...[...skipped].slice(0, 3),
    skipped.size > 3 && `The same goes for ${counted(skipped.size - 3, 'more time')}.`,
    revised > 0 && `That starts a new draft of ${counted(revised, 'issued timetable')}.`,
  ];
  return {
    'clock times': ofClocks.filter(Boolean).join(' '),
    moments:
      momentsKept > 0
        ? `At ${name}, the moment of ${counted(momentsKept, 'time')} is kept, so the clock now reads otherwise.`
        : '',
  };
}

/** For an import, which cannot ask: gives the place a zone, and gives the sentences on what that did to its times. */
export const setZoneAndTell = (draft: Draft, place: Term, zone: string): string[] =>
  Object.values(zoneEffectTexts(draft, place, setZone(draft, place, zone))).filter(Boolean);

/** `changePlace`, with a note on each clock time that the new place's zone skips. */
export function changePlaceAndTell(
  draft: Draft,
  points: readonly Point[],
  index: number,
  at: PlaceRef,
): readonly Point[] {
  const changed = changePlace(points, index, at);
  for (const side of SIDES) {
    for (const role of ROLES) {
      const before = points[index]?.[side][role];
      const after = changed[index]?.[side][role];
      const old = points[index]?.zone;
      if (before && after && wallOf(before, old) !== wallOf(after, at.zone))
        draft.note(skippedClockText(clockText(before, old), momentText(after, at.zone)));
    }
  }
  return changed;
}
