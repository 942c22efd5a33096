import { addTo } from '../../../base/memo';
import type { Term } from '../../../rdf/term';
import { daysBetween } from '../../series/calendar';
import { dayInIri, dayOfRun } from '../../series/day';
import { isSeries, patternOn, readSeries } from '../../series/series';
import { addDays } from '../../time/stamp';
import type { Intake } from '../intake';
import { patternLabel, trainNote } from './known-series';
import { updateTiming } from './update-series';
import type { Variant } from './variants';

/** A train that has one running day in its period, with the runs that stand for it. */
export interface SingleDay extends Pick<Variant, 'span'> {
  readonly date: string;
  readonly runs: readonly Term[];
}

/**
 * Where such a train is a day of a series, the series loses its other days in that period. Those in `updated` have
 * their days from another train of the file.
 */
export function dropOtherDays(intake: Intake, trains: readonly SingleDay[], updated: ReadonlySet<Term>): void {
  const { draft } = intake;
  const bySeries = new Map<Term, (Pick<Variant, 'span'> & { readonly date: string })[]>();
  for (const { date, span, runs } of trains) {
    const [day] = runs.flatMap((run) => (draft.outgoing(run).size > 0 ? dayOfRun(draft, run) : dayInIri(run)) ?? []);
    if (!day || !isSeries(draft, day.series) || updated.has(day.series)) continue;
    // The series counts a run that has moved over midnight under the day before or after.
    const shift = daysBetween(date, day.date);
    const first = addDays(span.first, shift);
    addTo(bySeries, day.series, { date: day.date, span: { first, last: addDays(span.last, shift) } });
  }
  for (const [id, days] of bySeries) {
    for (const { span, date } of days) {
      const series = readSeries(draft, id);
      const patterns = new Map(days.map((day) => [day.date, patternOn(series, day.date)]));
      const reach = { span, datedRuns: intake.datedRuns };
      const notes = updateTiming(draft, series, { patterns, interval: series.interval }, reach);
      if (notes.length > 0) intake.count('changed series');
      intake.notes.push(...trainNote(patternLabel(patternOn(series, date)), notes));
    }
  }
}
