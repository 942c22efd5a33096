import { isDeepEqual } from '../../base/deep-equal';
import { byIdentity } from '../../base/memo';
import { capital, counted } from '../../base/wording';
import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { isLocked, scheduleOf } from '../journey/run';
import { addDays } from '../time/stamp';
import { ALL_DAYS, type Days, datesText, isWithin } from './calendar';
import { dayKey, type StoredDay, storedDays } from './day';
import type { Merged } from './merge';
import type { Pattern } from './pattern';
import { isReportedOn } from './reported';
import { applyPattern, patternOfRun } from './run-pattern';
import { daysOf, type Period, periodOn, plainChoice, readSeries, type Series, writePeriods } from './series';

/** How an edit treats the patterns of a series, and the days that are stored. */
export interface SeriesEdit {
  readonly pattern: (old: Pattern) => Merged;
  /** `before` and `after` are the series' pattern for that day. */
  readonly day: (own: Pattern, day: StoredDay, before: Pattern, after: Pattern) => Merged;
  /** It holds for these very dates. Otherwise it also holds for days that are later added beyond an end that it reaches. */
  readonly isBounded?: boolean;
}

/** The dates that an edit reached, by what became of them. */
export interface Outcome {
  readonly changed: ReadonlySet<string>;
  readonly reported: ReadonlySet<string>;
  /** They kept a value of their own. Other fields of theirs may have changed. */
  readonly overriding: ReadonlySet<string>;
  /** They were issued, and now have a new draft. */
  readonly revised: ReadonlySet<string>;
}

/** The same patterns for each day, with a period that begins on `from`. */
function splitAt(periods: readonly Period[], from: string): readonly Period[] {
  const old = periodOn({ periods }, from);
  if (old.from === from) return periods;
  return periods.toSpliced(periods.indexOf(old) + 1, 0, { from, pattern: old.pattern });
}

/** Split so that each lies within the days or outside them. Unless `isBounded`, an end beyond the dates splits nothing. */
function periodsAround(series: Series, { first, last }: Days, dates: readonly string[], isBounded = false) {
  const splitsFirst = isBounded ? first !== ALL_DAYS.first : dates.some((date) => date < first);
  const splitsLast = isBounded ? last !== ALL_DAYS.last : dates.some((date) => date > last);
  const periods = splitsFirst ? splitAt(series.periods, first) : series.periods;
  return splitsLast ? splitAt(periods, addDays(last, 1)) : periods;
}

/** Edits some days of a series together. Those that have been reported on stay as they are. */
export function changeDays(draft: Draft, id: Term, days: Days, edit: SeriesEdit): Outcome {
  const series = readSeries(draft, id);
  const stored = storedDays(draft, id);
  const computed = daysOf(series).filter((day) => !stored.has(dayKey(day)));
  const dates = [...computed, ...stored.values()].map(({ date }) => date);
  const periods = periodsAround(series, days, dates, edit.isBounded);
  // Those with no day are reached too, since the calendar may yet give them some.
  const opening = periodOn({ periods }, days.first);
  const reached = new Set(periods.filter((period) => period === opening || isWithin(period.from ?? '', days)));
  const resultOf = byIdentity((period: Period) => {
    const merged = reached.has(period) ? edit.pattern(period.pattern) : undefined;
    const isChanged = !!merged && !isDeepEqual(merged.pattern, period.pattern);
    return {
      isPartial: !!merged?.isPartial,
      next: isChanged ? { from: period.from, pattern: merged.pattern } : period,
    };
  });
  const [changed, reported, overriding, revised] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];

  for (const { date } of computed) {
    const period = periodOn({ periods }, date);
    if (resultOf(period).next !== period) changed.add(date);
    if (resultOf(period).isPartial) overriding.add(date);
  }
  for (const day of [...stored.values()].filter(({ date }) => isWithin(date, days))) {
    const period = periodOn({ periods }, day.date);
    const own = patternOfRun(draft, day.run, day);
    const { pattern, isPartial, isResolved } = edit.day(own, day, period.pattern, resultOf(period).next.pattern);
    const isSame = isDeepEqual(pattern, own);
    if ((!isSame || isPartial) && isReportedOn(draft, day.run)) {
      reported.add(day.date);
      continue;
    }
    if (isPartial || (isSame && resultOf(period).isPartial)) overriding.add(day.date);
    if (isSame) continue;
    const version = scheduleOf(draft, day.run);
    const wasIssued = version !== undefined && isLocked(draft, version);
    applyPattern(draft, day.run, pattern, day, isResolved ? plainChoice(series.clockChange) : series.clockChange);
    changed.add(day.date);
    if (wasIssued && scheduleOf(draft, day.run) !== version) revised.add(day.date);
  }
  writePeriods(
    draft,
    id,
    periods.map((period) => resultOf(period).next),
  );
  return { changed, reported, overriding, revised };
}

export const fromDayOn = (first: string): Days => ({ first, last: ALL_DAYS.last });

/** Says how many days changed, and which did not. `done` is a verb in the past tense, such as "changed". */
export function noteOutcome(draft: Draft, done: string, { changed, reported, overriding, revised }: Outcome): void {
  draft.note(changed.size > 0 ? `${capital(done)} ${counted(changed.size, 'day')}.` : `No day was ${done}.`);
  if (reported.size > 0) draft.note(`Left as reported on: ${datesText(reported)}.`);
  if (overriding.size > 0) draft.note(`Left with a value or a route of their own: ${datesText(overriding)}.`);
  if (revised.size > 0) draft.note(`Issued before, and now with a new draft: ${datesText(revised)}.`);
}
