import type { Term } from '../../rdf/term';
import { isA, type Reader } from '../graph/reader';
import type { State } from '../states/state';
import type { Role } from '../time/roles';
import type { Time } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { versionsOf } from './run';
import { SIDES, type Side } from './schedule';
import { type Point, plannedAt, readTimetable } from './timetable';

/** A point with the times that were reported there laid over those of the schedule. */
export interface ReportedPoint extends Point {
  /** The location state behind each reported time. */
  readonly reports: Readonly<Record<Side, Partial<Record<Role, State>>>>;
}

export const executedJourney = (g: Reader, states: readonly State[]): Term | undefined =>
  states.map((state) => state.values[t('hasJourney')]).findLast((node) => node && isA(g, node, t('ExecutedJourney')));

/** The visit to `place` that is nearest in time; a train may call at a place twice. */
export function visitAt(points: readonly Point[], place: Term | undefined, time: Time, side: Side): number {
  const away = (i: number) => Math.abs((plannedAt(points[i], side)?.ms ?? 0) - time.ms);
  const visits = points.flatMap((point, i) => (point.place === place ? [i] : []));
  const possible = visits.filter((i) => i !== (side === 'arrival' ? 0 : points.length - 1));
  return (possible.length > 0 ? possible : visits).sort((a, b) => away(a) - away(b))[0] ?? -1;
}

export function sidesOf(state: State): readonly Side[] {
  const event = state.values[rg('event')];
  if (state.lasts || event === rg('Pass')) return SIDES;
  return event === rg('Arrival') ? ['arrival'] : event === rg('Departure') ? ['departure'] : [];
}

export function withReports(g: Reader, planned: readonly Point[], states: readonly State[]): ReportedPoint[] {
  const points = planned.map((point) => {
    const reports: ReportedPoint['reports'] = { arrival: {}, departure: {} };
    return { ...point, arrival: { ...point.arrival }, departure: { ...point.departure }, reports };
  });
  const executed = versionsOf(g, executedJourney(g, states)).at(-1);
  for (const done of executed === undefined ? [] : readTimetable(g, executed).points) {
    for (const side of SIDES) {
      const time = done[side].Actual ?? done[side].Planned;
      const point = time && points[visitAt(planned, done.place, time, side)];
      if (point) point[side].Actual = time;
    }
  }
  for (const state of states) {
    const sides = state.kind === 'location' ? sidesOf(state) : [];
    if (!state.from || !sides[0] || (state.role !== 'Actual' && state.role !== 'Forecast')) continue;
    const point = points[visitAt(planned, state.values[t('atOperationalLocation')], state.from, sides[0])];
    for (const side of point?.pass ? SIDES : sides) {
      const time = state.lasts && side === 'departure' ? state.to : state.from;
      const earlier = point?.reports[side][state.role];
      if (!point || !time || (earlier && earlier.issued > state.issued)) continue;
      point[side][state.role] = time;
      point.reports[side][state.role] = state;
    }
  }
  return points;
}

export function delayAt(point: Point, side: Side, role: Role): number | undefined {
  const [time, planned] = [point[side][role], point[side].Planned];
  return time && planned && time.ms - planned.ms;
}
