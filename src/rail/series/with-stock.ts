import { addTo, byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { hasVehicle } from '../fleet/composition';
import { goodsText } from '../fleet/goods';
import { formedFrom, readTrain, readTrip } from '../fleet/run-train';
import { readStock } from '../fleet/stock';
import { placeName } from '../places/place';
import { carriageText } from '../states/situation';
import type { SeriesDay } from './day';
import { allSeries, isStoredDay, runOfDay, storedGraph, withDays } from './derived';
import { isCancelled, type Pattern, stockIn } from './pattern';
import { daysOf, patternOn, type Series } from './series';

/** One thing that a series plans for a vehicle or a load unit, with the days on which it does that are not stored. */
export interface PlannedUse {
  readonly series: Series;
  readonly text: string;
  readonly days: readonly SeriesDay[];
}

/** Each stretch on which a day has the stock in its train, then each of its loads. */
function usesOn(stored: Graph, day: SeriesDay, stock: Term): string[] {
  const graph = withDays(stored, [day]);
  const trip = readTrip(graph, runOfDay(graph, day));
  const { compositions, loads } = readTrain(graph, trip);
  const nameAt = (row: number) => placeName(graph, trip.points[row]?.place);

  const isCoupled = trip.points.map((_, row) => {
    const formed = formedFrom(compositions, row);
    return row < trip.points.length - 1 && (trip.run.train === stock || (!!formed && hasVehicle(formed, stock)));
  });
  const stretches = isCoupled.flatMap((coupled, row) =>
    coupled && !isCoupled[row - 1]
      ? [`In the train from ${nameAt(row)} to ${nameAt(isCoupled.indexOf(false, row))}`]
      : [],
  );

  const { isUnit } = readStock(graph, stock);
  const carried = loads
    .filter(({ wagon, units }) => wagon?.id === stock || units.some(({ id }) => id === stock))
    .map((load) => {
      const what = `${carriageText(load, isUnit)} from ${nameAt(load.fromRow)} to ${nameAt(load.toRow)}`;
      return [what, goodsText(load.goods)].filter(Boolean).join(' · ');
    });
  return [...new Set([...stretches, ...carried])];
}

function usesIn(graph: Graph, series: Series, stock: Term): PlannedUse[] {
  const hasStock = byIdentity((pattern: Pattern) => !isCancelled(pattern) && stockIn(pattern).includes(stock));
  if (!series.periods.some(({ pattern }) => hasStock(pattern))) return [];

  const textsByPattern = new Map<Pattern, string[]>();
  const daysByText = new Map<string, SeriesDay[]>();
  for (const day of daysOf(series)) {
    const pattern = patternOn(series, day.date);
    if (!hasStock(pattern) || isStoredDay(graph, day)) continue;
    const texts = textsByPattern.get(pattern) ?? usesOn(storedGraph(graph), day, stock);
    textsByPattern.set(pattern, texts);
    for (const text of texts) addTo(daysByText, text, day);
  }
  return [...daysByText].map(([text, days]) => ({ series, text, days }));
}

/** What the series plan for a vehicle or a load unit: one entry for each different load, and each stretch in a train. */
export const seriesWithStock = (graph: Graph, stock: Term): PlannedUse[] =>
  allSeries(graph).flatMap((series) => usesIn(graph, series, stock));
