import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { dayTriples } from './compute';
import { dayId, dayKey, type SeriesDay, storedDays } from './day';
import { storedGraph } from './derived';
import { readSeries, type Series } from './series';

/** Stores a day that is not stored yet, and gives its run. The draft's graph must not have it as a computed day. */
export function addDay(draft: Draft, series: Series, day: SeriesDay): Term {
  // Places and vehicles that this very edit made are not in the graph yet, so the day is worked out on the draft.
  for (const triple of dayTriples(draft, series, day)) draft.add(...triple);
  return dayId(day);
}

/** The run that is that day of a series, stored now if it was not. */
export const storeDay = (draft: Draft, day: SeriesDay): Term =>
  storedDays(draft, day.series).get(dayKey(day))?.run ?? addDay(draft, readSeries(draft, day.series), day);
