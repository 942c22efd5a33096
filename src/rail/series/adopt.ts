import { isDeepEqual } from '../../base/deep-equal';
import type { Term } from '../../rdf/term';
import { byDeparture, compositionsOfRun, mayHaveTrain, readTrip } from '../fleet/run-train';
import { copyToRows, tieTrain } from '../fleet/tie-edits';
import type { Draft } from '../graph/draft';
import { runsOfTrain } from '../journey/run';
import { t } from '../vocabulary';
import type { StoredDay } from './day';
import { joinSeries } from './membership';

const inheritedBy = (draft: Draft, run: Term) =>
  compositionsOfRun(draft, readTrip(draft, run)).filter(({ tiedBy }) => tiedBy === 'earlier run');

/**
 * Makes runs that are there already days of a series. Such days neither inherit a composition nor hand one on, so each
 * run of their trains that would lose one gets a copy of it.
 */
export function adoptAsDays(draft: Draft, days: readonly StoredDay[]): void {
  const trains = new Set(days.flatMap(({ run }) => draft.objects(run, t('hasTrain'))));
  const heirs = [...trains].flatMap((train) =>
    runsOfTrain(draft, train).map((run) => ({ run, had: inheritedBy(draft, run) })),
  );
  for (const day of days) {
    // A load with no tie goes by the clock, and could turn up in a later day that has the same wagon.
    if (mayHaveTrain(draft, day.run)) tieTrain(draft, readTrip(draft, day.run));
  }
  for (const day of days) joinSeries(draft, day.run, day);

  const trips = heirs.filter(({ had }) => had.length > 0).map(({ run, had }) => ({ trip: readTrip(draft, run), had }));
  for (const { trip, had } of trips.sort((a, b) => byDeparture(a.trip.run, b.trip.run))) {
    const has = inheritedBy(draft, trip.run.id);
    for (const state of had.filter(
      ({ role, slots }) => !has.some((each) => each.role === role && isDeepEqual(each.slots, slots)),
    ))
      copyToRows(draft, trip, state, { fromRow: 0, toRow: Infinity });
  }
}
