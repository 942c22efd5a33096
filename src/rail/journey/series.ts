import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import { DAY, dateAt, isDate, MINUTE } from '../time/stamp';
import { inZone } from '../time/zone';
import { rg } from '../vocabulary';
import { daysBetween, type Keep, onAnotherDay } from './other-day';
import { detached, mapTimes, shiftPoints } from './point-edits';
import { copyRun } from './reshape';
import { type Run, readRun } from './run';
import { type Point, plannedAt } from './timetable';
import { editTimetable, type PointsEdit, pointsOf } from './write-timetable';

export const MAX_REPEATS = 1000;

export type Pattern =
  /** Weekdays count from Sunday, 0. */
  | {
      readonly kind: 'days';
      readonly until: string;
      readonly weekdays: readonly number[];
      readonly except: readonly string[];
    }
  | { readonly kind: 'minutes'; readonly every: number; readonly count: number };

export function repeatDates(date: string, { until, weekdays, except }: Extract<Pattern, { kind: 'days' }>): string[] {
  const dates: string[] = [];
  if (!isDate(until) || weekdays.length === 0) return dates;
  for (let ms = Date.parse(date) + DAY; ms <= Date.parse(until) && dates.length <= MAX_REPEATS; ms += DAY) {
    if (weekdays.includes(new Date(ms).getUTCDay()) && !except.includes(dateAt(ms))) dates.push(dateAt(ms));
  }
  return dates;
}

export const seriesMembers = (g: Reader, series: Term | undefined): readonly Term[] =>
  series === undefined ? [] : g.subjects(rg('series'), series);

/** Makes the copies, in one series with the run. A day or time that the series has already is skipped. */
export function repeatRun(draft: Draft, run: Term, pattern: Pattern, keep: Keep = 'clock times'): Term[] {
  const [points, { date, departure, series: old }] = [pointsOf(draft, run), readRun(draft, run)];
  if (!date || !departure) throw new Refusal('Give the run a departure time before repeating it.');
  const steps =
    pattern.kind === 'days' ? repeatDates(date, pattern).map((other) => daysBetween(date, other)) : undefined;
  const count = pattern.kind === 'days' ? (steps?.length ?? 0) : pattern.count;
  if (count > MAX_REPEATS) throw new Refusal(`A run is repeated at most ${MAX_REPEATS} times at once.`);
  const series = old ?? draft.create('series', rg('Series'));
  draft.set(run, rg('series'), series);
  const taken = new Set(seriesMembers(draft, series).map((member) => readRun(draft, member).departure?.ms));
  return Array.from({ length: count }, (_, i) =>
    pattern.kind === 'days'
      ? onAnotherDay(points, steps?.[i] ?? 0, keep)
      : shiftPoints(points, (i + 1) * pattern.every * MINUTE),
  )
    .filter((each) => !taken.has(each[0]?.departure.Planned?.ms))
    .map((each) => {
      const copy = copyRun(draft, run, each);
      draft.set(copy, rg('series'), series);
      return copy;
    });
}

export function leaveSeries(draft: Draft, { id, series }: Run): void {
  draft.set(id, rg('series'), undefined);
  draft.release(series);
}

const routeOf = (points: readonly Point[]) => points.map((point) => point.place).join(' ');

/** The other runs of the series that call at the same places, and so can take the same edit. */
export function likeRuns(draft: Draft, run: Term): Term[] {
  const route = routeOf(pointsOf(draft, run));
  return seriesMembers(draft, readRun(draft, run).series).filter(
    (other) => other !== run && routeOf(pointsOf(draft, other)) === route,
  );
}

/** Makes the same change in each run of the series. What the edit leaves alone stays as each run has it. */
export function editSeries(draft: Draft, run: Term, change: PointsEdit): void {
  const [before, others] = [pointsOf(draft, run), likeRuns(draft, run)];
  const after = change(before);
  for (const other of others) {
    editTimetable(draft, other, (own) =>
      after.map((point, index) => {
        const [was, mine] = [before[point.key ?? -1], own[point.key ?? -1]];
        const anchor = point.key ?? after.slice(0, index).findLast((each) => each.key !== undefined)?.key ?? 0;
        const lag = (at: number) =>
          (plannedAt(own[at], 'departure')?.ms ?? Number.NaN) - (plannedAt(before[at], 'departure')?.ms ?? Number.NaN);
        const by = [lag(anchor), lag(0), 0].find((ms) => !Number.isNaN(ms)) ?? 0;
        const [moved = point] = detached([mapTimes(point, (time) => inZone(time.ms + by, point.zone, time.offset))]);
        if (!was || !mine) return moved;
        const kept = <K extends keyof Point>(key: K) =>
          (JSON.stringify(point[key]) === JSON.stringify(was[key]) ? mine : moved)[key];
        return {
          ...moved,
          key: mine.key,
          arrival: kept('arrival'),
          departure: kept('departure'),
          pass: kept('pass'),
          platform: kept('platform'),
          cancelled: mine.cancelled,
        };
      }),
    );
  }
  editTimetable(draft, run, () => after);
}
