// A feed, a path and a table each say when a train runs, and can tell its run on any one day. That is all that is
// asked of them here. `variants.ts` finds the timetables that those runs share, `group.ts` joins them into series, and
// `take-series.ts` adds each series or changes the one that the project has.
import type { Days } from '../../series/calendar';
import type { Interval } from '../../series/series';
import type { IncomingRun } from '../runs';

/** A train that a file gives with a calendar. */
export interface IncomingSeries {
  /** In order, and as the file counts them: a run may leave before or after its day. */
  readonly dates: readonly string[];
  /** The days that the file speaks of. On those that are not among `dates`, the train does not run. */
  readonly span: Days;
  readonly interval?: Interval | undefined;
  /** The zone that the file counts its times in, if that is not each place's own. */
  readonly zone?: string | undefined;
  /** Stands for what `finish` and `describe` say of a run. Trains that differ in it have different patterns. */
  readonly details?: string | undefined;
  /** The run as the file means it. Any date will do, whether the train runs on it or not. */
  readonly runOn: (date: string, later: number) => IncomingRun;
  /** The first run of some day, which tells its places and how long it takes. */
  readonly sample: Pick<IncomingRun, 'rows'> & { readonly date: string };
}
