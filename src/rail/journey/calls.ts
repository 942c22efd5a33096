import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { linked, type Reader } from '../graph/reader';
import { latenessText } from '../time/format';
import { localDate } from '../time/zone';
import { t } from '../vocabulary';
import { delayAt } from './reports';
import { scheduleOf } from './run';
import { type Row, type RunView, runView } from './view';

/** The runs whose current schedule touches a place, found from the place, so that no other run is read. */
export function runsAt(g: Reader, place: Term): Set<Term> {
  const sections = new Set([...g.subjects(t('hasOrigin'), place), ...g.subjects(t('hasDestination'), place)]);
  for (const section of sections) for (const parent of linked(g, section, t('inJourneySchedule'))) sections.add(parent);
  return new Set(
    [...sections].flatMap((schedule) =>
      g
        .subjects(t('hasJourneySchedule'), schedule)
        .flatMap((journey) => g.subjects(t('hasPlannedJourney'), journey))
        .filter((run) => scheduleOf(g, run) === schedule),
    ),
  );
}

export interface Departure {
  readonly run: RunView;
  readonly row: Row;
  readonly date: string;
  /** The stops after this one, the destination last. */
  readonly onward: readonly string[];
  readonly cancelled: boolean;
}

/** The trains that stop at a place and go on, in the order of their planned departure. */
export function departuresFrom(graph: Graph, place: Term): Departure[] {
  const departures = [...runsAt(graph, place)].flatMap((id) => {
    const run = runView(graph, id);
    return run.rows.slice(0, -1).flatMap((row, i) => {
      const time = row.place === place && !row.pass ? row.departure.Planned : undefined;
      const cancelled = row.dropped || !!row.cancelled;
      const onward = run.rows
        .slice(i + 1)
        .filter((next) => !next.pass && (cancelled || !next.dropped))
        .map((next) => next.name);
      return time ? [{ run, row, onward, cancelled, date: localDate(time, row.zone) }] : [];
    });
  });
  return departures.sort((a, b) => (a.row.departure.Planned?.ms ?? 0) - (b.row.departure.Planned?.ms ?? 0));
}

/** What a departure board says of a train: "Cancelled", "Left on time", "Expected 5 minutes late", or nothing. */
export function departureStatus({ row, cancelled }: Departure): string {
  if (cancelled) return 'Cancelled';
  const actual = delayAt(row, 'departure', 'Actual');
  if (actual !== undefined) return `Left ${latenessText(actual)}`;
  const forecast = delayAt(row, 'departure', 'Forecast');
  return forecast === undefined ? '' : `Expected ${latenessText(forecast)}`;
}
