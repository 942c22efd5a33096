import { create } from 'zustand';
import { byIdentity } from '../../../base/memo';
import { allRuns } from '../../../rail/journey/run';
import { type Movement, trafficBetween } from '../../../rail/network/traffic';
import { computedDayWith } from '../../../rail/series/derived';
import { earliestDay } from '../../../rail/series/listing';
import { DAY } from '../../../rail/time/stamp';
import { inZone, resolveWall, wallOf } from '../../../rail/time/zone';
import type { Graph } from '../../../rdf/graph';
import { useData } from '../../railway/editing';
import { useDaysShown } from '../../railway/shown-days';
import { useProject } from '../../store/project';

/** The time that the net is shown at; until one is chosen, the first departure. */
const useClock = create<{ readonly chosen?: number }>(() => ({}));
export const setNow = (chosen: number): void => useClock.setState({ chosen });

/** It does not depend on which days of series are on show, since those depend on it. */
export const firstRun = byIdentity((data: Graph) => {
  const stored = allRuns(data).find(({ id, departure }) => departure && !computedDayWith(data, id));
  const ofSeries = earliestDay(data);
  return (ofSeries?.departure?.ms ?? Infinity) < (stored?.departure?.ms ?? Infinity) ? ofSeries : stored;
});

/** That of the first run, so that the times here are those of its timetable. */
export function useZone(): string {
  const [data, home] = [useData(), useProject(({ zone }) => zone)];
  return firstRun(data)?.zone ?? home;
}

export function useNow(): number {
  const data = useData();
  return useClock(({ chosen }) => chosen ?? firstRun(data)?.departure?.ms ?? 0);
}

const midnight = (ms: number, zone: string, days: number) =>
  resolveWall((Math.floor(wallOf(inZone(ms, zone), zone) / DAY) + days) * DAY, zone).times[0].ms;

/** The local day that is shown. What uses it is drawn again only when the day changes. */
export function useDay(): readonly [start: number, end: number] {
  const [data, zone] = [useData(), useZone()];
  const start = useClock(({ chosen }) => midnight(chosen ?? firstRun(data)?.departure?.ms ?? 0, zone, 0));
  return [start, midnight(start + DAY / 2, zone, 1)];
}

let last: { readonly data: Graph; readonly start: number; readonly traffic: readonly Movement[] } | undefined;

/** The trains of the day that is shown. */
export function useTraffic(): readonly Movement[] {
  const [data, [start, end]] = [useData(), useDay()];
  useDaysShown({ span: [start, end] });
  if (last?.data !== data || last.start !== start) last = { data, start, traffic: trafficBetween(data, start, end) };
  return last.traffic;
}
