import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { plannedAt } from '../journey/timetable';
import { isOutside, misfitOf } from './fit';
import { type Net, netOf, type Step, stepsFrom } from './net';
import { type Call, type Plan, planOf } from './plan';
import { byLeastTime, byTime, type Cost, costOf, findRoute, type Route } from './routes';

/** From one point of a timetable to the next. */
export interface Leg {
  readonly from: Call;
  readonly to: Call;
  /** Undefined where an end is not in the net, or nothing joins them. */
  readonly route: Route | undefined;
}

/** A run, laid on the net. */
export interface Course extends Plan {
  readonly net: Net;
  readonly legs: readonly Leg[];
}

/** Times are rounded to the second, so less than that is not too fast. */
export const LEEWAY = 1000;

const searches = new WeakMap<Net, Map<string, Route | undefined>>();

/** Many runs share their sections, so each search is made once for a net. */
function remembered(net: Net, key: string, search: () => Route | undefined): Route | undefined {
  const known = searches.get(net) ?? new Map<string, Route | undefined>();
  searches.set(net, known);
  if (!known.has(key)) known.set(key, search());
  return known.get(key);
}

/**
 * Neighbours take the line between them, and other places the fastest route. Where the train does not fit that one or
 * has too little time for it, it takes another that does.
 */
function routeBetween(net: Net, from: Call, to: Call): Route | undefined {
  const [{ place: a, consist }, { place: b }] = [from, to];
  if (a === undefined || b === undefined || !from.inNet || !to.inNet) return undefined;
  const allowed = (plannedAt(to, 'arrival')?.ms ?? Infinity) - (plannedAt(from, 'departure')?.ms ?? -Infinity);
  const [likely, least] = [byTime(consist.speed), byLeastTime(consist.speed)];
  const search = (name: string, cost: Cost) =>
    remembered(net, `${name} ${a} ${b} ${consist.speed}`, () => findRoute(net, a, b, cost));
  const inTime = (route: Route | undefined) => !!route && costOf(route, least) <= allowed + LEEWAY;
  const isBarred = (step: Step) =>
    misfitOf(step.line, consist) || consist.batches.some((batch) => isOutside(batch, step.to));
  const direct = stepsFrom(net, a)
    .filter((step) => step.to.id === b && inTime([step]))
    .sort((one, other) => likely(one, false) - likely(other, false));
  if (direct[0]) return [direct.find((step) => !isBarred(step)) ?? direct[0]];
  const fastest = search('likely', likely);
  if (!inTime(fastest)) return search('least', least);
  if (!fastest?.some(isBarred)) return fastest;
  const types = consist.batches.map(({ type, pulls, modes, authorisation }) => [
    type.id,
    pulls,
    modes,
    authorisation?.countries,
  ]);
  const fitting = search(JSON.stringify([types, consist.unknownTraction]), (step, onward) =>
    isBarred(step) ? Infinity : likely(step, onward),
  );
  return inTime(fitting) ? fitting : fastest;
}

const courses = new WeakMap<Plan, Course>();

function layOn(net: Net, plan: Plan): Course {
  const known = courses.get(plan);
  if (known?.net === net) return known;
  const legs = plan.calls.slice(1).map((to, i) => {
    const from = plan.calls[i] ?? to;
    return { from, to, route: routeBetween(net, from, to) };
  });
  const course = { ...plan, net, legs };
  courses.set(plan, course);
  return course;
}

/** It keeps its identity until the run, its train or the net changes. */
export const courseOf = (graph: Graph, run: Term): Course => layOn(netOf(graph), planOf(graph, run));
