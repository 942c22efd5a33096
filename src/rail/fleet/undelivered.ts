import { capital } from '../../base/wording';
import type { Reader } from '../graph/reader';
import type { Point } from '../journey/timetable';
import { placeName } from '../places/place';
import { loadLabel } from './loads';
import type { RunTrain, TiedLoad } from './run-train';
import { loadsDuring } from './train';

/** A load that is bound for a stop beyond the one from which its run is cancelled. */
export interface Undelivered {
  readonly load: TiedLoad;
  /** The row at which the train ends. */
  readonly lastRow: number;
  /** False where the train never sets out with it. */
  readonly isAboard: boolean;
}

/** A plan does not count where its unit has an actual load on the same stretch. */
export function undeliveredLoads(points: readonly Point[], train: RunTrain): Undelivered[] {
  const lastRow = points.findIndex((point) => point.cancelled);
  if (lastRow < 0) return [];
  return loadsDuring(train, undefined)
    .filter(({ toRow }) => toRow > lastRow)
    .map((load) => ({ load, lastRow, isAboard: load.fromRow < lastRow }));
}

export function undeliveredText(g: Reader, points: readonly Point[], { load, lastRow, isAboard }: Undelivered): string {
  const [from, to, last] = [load.fromRow, load.toRow, lastRow].map((row) => placeName(g, points[row]?.place));
  const { unNumber } = load.goods;
  const label = capital(unNumber ? `${loadLabel(load)} (UN ${unNumber})` : loadLabel(load));
  return isAboard
    ? `${label} is bound for ${to}, but the train is cancelled from ${last} with it aboard.`
    : `${label} is to go from ${from} to ${to}, but the train is cancelled from ${last}.`;
}
