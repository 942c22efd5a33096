import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import type { RunRow } from '../journey/run-edits';
import { type Point, plannedAt } from '../journey/timetable';
import { zoneOf } from '../places/place';
import { MINUTE, type Time } from '../time/stamp';
import { inZone } from '../time/zone';
import { courseOf } from './course';
import { byLeastTime, byTime, type Route } from './routes';

export interface Proposal {
  readonly departure: Time;
  /** In km/h. */
  readonly trainSpeed?: number | undefined;
  /** The places on the way at which it stops. */
  readonly stops: ReadonlySet<Term>;
  readonly dwellMinutes: number;
}

export interface ProposedRow extends RunRow {
  readonly arrival?: Time | undefined;
  readonly departure?: Time | undefined;
}

/** The share that is added to the running time, for starting, braking and small delays. */
export const SUPPLEMENT = 0.07;

/** A timetable in whole minutes that every line of the route allows. */
export function proposeRows(
  g: Reader,
  route: Route,
  { departure, trainSpeed, stops, dwellMinutes }: Proposal,
): ProposedRow[] {
  const cost = byTime(trainSpeed);
  let { ms } = departure;
  const rows = route.map((step, i): ProposedRow => {
    const [place, last] = [step.to.id, i === route.length - 1];
    const at = () => inZone(ms, zoneOf(g, place), departure.offset);
    ms += Math.ceil((cost(step, i > 0) * (1 + SUPPLEMENT)) / MINUTE) * MINUTE;
    const arrival = at();
    if (stops.has(place)) ms += dwellMinutes * MINUTE;
    return { place, arrival, departure: last ? undefined : at(), pass: !last && !stops.has(place) };
  });
  return route[0] ? [{ place: route[0].from.id, departure }, ...rows] : [];
}

/** Splits the sections between two points along their routes. Each new pass has its share of the running time. */
export function fillPasses(draft: Draft, run: Term, points: readonly Point[], first = 0, last = Infinity): Point[] {
  const { legs } = courseOf(draft.graph, run);
  const filled = points.flatMap((point, i) => {
    const [leg, next] = [legs[i], points[i + 1]];
    if (i < first || i >= last || !leg?.route || !next) return [point];
    const { route, from } = leg;
    const [start, end] = [plannedAt(point, 'departure'), plannedAt(next, 'arrival')];
    const [likely, least] = [byTime(from.consist.speed), byLeastTime(from.consist.speed)];
    const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
    const [needs, weights] = [route.map((step) => least(step, false)), route.map((step, n) => likely(step, n > 0))];
    const allowed = start && end ? end.ms - start.ms : 0;
    // Each line gets what it needs and a share of the rest, so that a section that was feasible stays so.
    const scale = Math.min(1, allowed / sum(needs) || 0);
    const spare = allowed - sum(needs) * scale;
    let elapsed = 0;
    const share = spare / sum(weights);
    const exact = needs.map((need, n) => {
      elapsed += need * scale + share * (weights[n] ?? 0);
      return elapsed;
    });
    const rounded = (unit: number) =>
      exact.map((ms, n) => (n === route.length - 1 ? allowed : Math.round(ms / unit) * unit));
    const holds = (times: readonly number[]) =>
      times.every((ms, n) => ms - (times[n - 1] ?? 0) >= (needs[n] ?? 0) * scale);
    const offsets = holds(rounded(MINUTE)) ? rounded(MINUTE) : rounded(1000);
    const passes = route.slice(0, -1).map(({ to }, n): Point => {
      const zone = zoneOf(draft, to.id);
      const times = start && end ? { Planned: inZone(start.ms + (offsets[n] ?? 0), zone, start.offset) } : {};
      return {
        place: to.id,
        zone,
        pass: true,
        depth: Math.max(point.depth, next.depth) + 1,
        arrival: times,
        departure: times,
      };
    });
    return [point, ...passes];
  });
  if (filled.length === points.length) throw new Refusal('The net has no further places on this way.');
  return filled;
}
