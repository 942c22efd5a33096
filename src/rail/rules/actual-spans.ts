import type { Trip } from '../fleet/run-train';
import { linked, type Reader } from '../graph/reader';
import { withReports } from '../journey/reports';
import type { Run } from '../journey/run';
import { statesOfRun } from '../states/state';
import type { Time } from '../time/stamp';
import { t } from '../vocabulary';

export interface ActualSpan {
  readonly by: Run;
  readonly from: Time;
  readonly until: number;
}

/** A test that reads no timetable. */
export const mayHaveReports = (g: Reader, run: Run): boolean => linked(g, run.id, t('hasTrainRunState')).length > 0;

/**
 * From the first actual time to the last, for each unbroken stretch of the rows that `counts` for their next section.
 * Nothing is estimated, so the train is known to have been on that stretch all the while.
 */
export function actualSpans(g: Reader, { run, points }: Trip, counts: (row: number) => boolean): ActualSpan[] {
  if (run.cancelled || !mayHaveReports(g, run)) return [];
  const reported = withReports(g, points, statesOfRun(g, run.id));
  const stretches: Time[][] = [[]];
  for (const [row, point] of reported.entries()) {
    const next = reported[row + 1];
    if (!next || point.cancelled) break;
    const times = [point.departure.Actual, next.arrival.Actual].filter((time) => time !== undefined);
    if (counts(row)) stretches.at(-1)?.push(...times);
    else stretches.push([]);
  }
  return stretches.flatMap((times) => {
    const [from] = times;
    const until = times.at(-1);
    return from && until ? [{ by: run, from, until: until.ms }] : [];
  });
}
