// A change to a series is known as two patterns, `before` and `after`. It is carried over to another pattern, `own`,
// field by field: a field follows where it was as in `before`, and stays where it had been given a value of its own.
import { isDeepEqual } from '../../base/deep-equal';
import { inOrder, type PlannedTrain } from '../fleet/planned-train';
import { type Facts, factsFrom } from '../graph/facts';
import { rowsBefore } from '../journey/align';
import { SIDES } from '../journey/schedule';
import { type Pattern, type PatternCall, shiftPattern } from './pattern';
import { inFixedOrder, withoutEmptyTail } from './run-pattern';

export interface PatternChange {
  readonly before: Pattern;
  readonly after: Pattern;
}

export interface Merged {
  readonly pattern: Pattern;
  /** Some of the change was left out, for the sake of a value of its own. */
  readonly isPartial: boolean;
}

class FieldMerger {
  isPartial = false;

  constructor(readonly overwrites: boolean) {}

  value<T>(own: T, before: T, after: T): T {
    if (isDeepEqual(before, after) || isDeepEqual(own, after)) return own;
    if (this.overwrites || isDeepEqual(own, before)) return after;
    this.isPartial = true;
    return own;
  }

  record<V>(...[own, before, after]: Versions<Readonly<Partial<Record<string, V>>>>): [string, V][] {
    return Object.keys({ ...own, ...after }).flatMap((key) => {
      const value = this.value(own[key], before[key], after[key]);
      return value === undefined ? [] : [[key, value]];
    });
  }

  facts(own: Facts = {}, before: Facts = {}, after: Facts = {}): Facts {
    return factsFrom(this.record(own, before, after));
  }

  /** Takes out what the change took out, and puts in what it put in. */
  list<T>(own: readonly T[], before: readonly T[], after: readonly T[]): T[] {
    const [removed, added] = [without(before, after), without(after, before)];
    return [...without(own, removed), ...without(added, without(own, before))];
  }
}

type Versions<T> = readonly [own: T, before: T, after: T];

/** Each of `others` takes away one that is equal to it. */
function without<T>(all: readonly T[], others: readonly T[]): T[] {
  const left = [...all];
  for (const other of others) {
    const at = left.findIndex((each) => isDeepEqual(each, other));
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/** The calls of a pattern by a name that the same call has in all three, in the order of travel. */
type Route = ReadonlyMap<string, PatternCall>;

function routeOf({ calls }: Pattern, before: Pattern, prefix: string): Route {
  const rows = rowsBefore(before.calls, calls);
  return new Map(calls.map((call, row) => [String(rows[row] ?? prefix + row), call]));
}

/** The calls of `own`, less those that the change removes, with those that it adds. Undefined where they do not fit. */
function mergeOrder([own, before, after]: Versions<Route>, overwrites: boolean): string[] | undefined {
  const removed = [...before.keys()].filter((name) => !after.has(name) && own.has(name));
  if (!overwrites && removed.some((name) => !isDeepEqual(own.get(name), before.get(name)))) return undefined;
  const order = [...own.keys()].filter((name) => !removed.includes(name));
  const wanted = [...after.keys()];
  for (const [row, name] of wanted.entries()) {
    if (before.has(name)) continue;
    const previous = wanted[row - 1];
    const next = wanted.slice(row).find((each) => before.has(each));
    const at = previous === undefined ? 0 : order.indexOf(previous) + 1;
    if (order[at - 1] !== previous || order[at] !== next) return undefined;
    order.splice(at, 0, name);
  }
  return order.length > 0 ? order : undefined;
}

function mergeCall(merger: FieldMerger, [own, before, after]: Versions<PatternCall>): PatternCall {
  // A stop and a pass have different fields, so one's change does not fit the other.
  if (own.pass !== before.pass || (before.pass !== after.pass && !merger.overwrites)) {
    return merger.value(own, before, after);
  }
  const value = <K extends keyof PatternCall>(key: K) => merger.value(own[key], before[key], after[key]);
  const levels = Math.max(own.sections.length, after.sections.length);
  const sections = Array.from({ length: levels }, (_, level) =>
    merger.facts(own.sections[level], before.sections[level], after.sections[level]),
  );
  return {
    place: own.place,
    pass: value('pass'),
    depth: value('depth'),
    platform: value('platform'),
    cancelled: value('cancelled'),
    offset: value('offset'),
    arrival: Object.fromEntries(merger.record(own.arrival, before.arrival, after.arrival)),
    departure: Object.fromEntries(merger.record(own.departure, before.departure, after.departure)),
    stop: merger.facts(own.stop, before.stop, after.stop),
    sections: withoutEmptyTail(sections),
    services: inFixedOrder(merger.list(own.services, before.services, after.services)),
  };
}

function namedTrain({ compositions, loads }: PlannedTrain, route: Route) {
  const names = [...route.keys()];
  return {
    compositions: Object.fromEntries(compositions.map(({ from, ...formed }) => [names[from] ?? '', formed])),
    loads: loads.map(({ from, to, facts }) => ({ from: names[from] ?? '', to: names[to] ?? '', facts })),
  };
}

/** Undefined where the result needs a call that is not there. */
function mergeTrain(merger: FieldMerger, patterns: Versions<Pattern>, routes: Versions<Route>, order: string[]) {
  const named = (at: 0 | 1 | 2) => namedTrain(patterns[at].train, routes[at]);
  const [own, before, after] = [named(0), named(1), named(2)];
  const compositions = merger
    .record(own.compositions, before.compositions, after.compositions)
    .map(([from, formed]) => ({ from: order.indexOf(from), ...formed }));
  // A load that was changed for this day alone is not joined by the series' new version of it.
  const hasOwnVersion = without(without(before.loads, after.loads), own.loads).length > 0;
  const merged = hasOwnVersion
    ? merger.value(own.loads, before.loads, after.loads)
    : merger.list(own.loads, before.loads, after.loads);
  const loads = merged.map(({ from, to, facts }) => ({ from: order.indexOf(from), to: order.indexOf(to), facts }));
  if (compositions.some(({ from }) => from < 0) || loads.some(({ from, to }) => from < 0 || to < 0)) return undefined;
  return inOrder({ compositions, loads });
}

/** The timetable and the train go together, since the one is tied to the other. */
function mergeWay(merger: FieldMerger, patterns: Versions<Pattern>): Pick<Pattern, 'calls' | 'train'> {
  const [own, before, after] = patterns;
  const way = ({ calls, train }: Pattern) => ({ calls, train });
  if (isDeepEqual(way(own), way(before)) || isDeepEqual(way(own), way(after))) return way(after);

  const routes = [routeOf(own, before, 'own'), routeOf(before, before, ''), routeOf(after, before, 'new')] as const;
  const order = mergeOrder(routes, merger.overwrites);
  const train = order && mergeTrain(merger, patterns, routes, order);
  if (!order || !train) {
    merger.isPartial = true;
    return way(own);
  }
  const isLeftOut = ([name, call]: [string, PatternCall]) =>
    !order.includes(name) && !isDeepEqual(call, routes[1].get(name));
  if ([...routes[2]].some(isLeftOut)) merger.isPartial = true;
  const calls = order.flatMap((name) => {
    const [mine, old, next] = routes.map((route) => route.get(name));
    return mine && old && next ? mergeCall(merger, [mine, old, next]) : (mine ?? next ?? []);
  });
  return { calls, train };
}

/** By how much the change moves the whole run, if that is what it does to the times. */
export function shiftIn({ before, after }: PatternChange): number {
  const by = (after.calls[0]?.departure.Planned ?? 0) - (before.calls[0]?.departure.Planned ?? 0);
  const times = ({ calls }: Pattern) => calls.map((call) => [call.place, ...SIDES.map((side) => call[side].Planned)]);
  return by !== 0 && isDeepEqual(times(shiftPattern(before, by)), times(after)) ? by : 0;
}

/**
 * `own` with the change. One that moves the whole run moves its own times too, or they would fall out of order. With
 * `overwrites`, values of its own give way.
 */
export function mergeChange(own: Pattern, change: PatternChange, overwrites = false): Merged {
  const by = shiftIn(change);
  const [mine, before, after] = [shiftPattern(own, by), shiftPattern(change.before, by), change.after];
  const merger = new FieldMerger(overwrites);
  const pattern = {
    numbers: merger.value(mine.numbers, before.numbers, after.numbers),
    kind: merger.value(mine.kind, before.kind, after.kind),
    run: merger.facts(mine.run, before.run, after.run),
    journey: merger.facts(mine.journey, before.journey, after.journey),
    schedule: merger.facts(mine.schedule, before.schedule, after.schedule),
    trainSet: merger.value(mine.trainSet, before.trainSet, after.trainSet),
    ...mergeWay(merger, [mine, before, after]),
  };
  return { pattern, isPartial: merger.isPartial };
}
