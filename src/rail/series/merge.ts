// A change to a series is known as two patterns, `before` and `after`. It is carried over to another pattern, `own`,
// field by field: a field follows where it was as in `before`, and stays where it had been given a value of its own.
import { isDeepEqual } from '../../base/deep-equal';
import { rowsBefore } from '../journey/align';
import { SIDES } from '../journey/schedule';
import { FieldMerger, type Route, type Versions } from './merge-fields';
import { mergeTrain } from './merge-train';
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
  /** Its clock times are those of one day, with any clock change of that night worked in. */
  readonly isResolved?: boolean;
}

function routeOf({ calls }: Pattern, before: Pattern, prefix: string): Route {
  const rows = rowsBefore(before.calls, calls);
  return new Map(calls.map((call, row) => [String(rows[row] ?? prefix + row), call]));
}

/** The calls of `own`, less those that the change removes, with those that it adds. Undefined where they do not fit. */
function mergeOrder([own, before, after]: Versions<Route>, overwrites: boolean): string[] | undefined {
  const removed = [...before.keys()].filter((name) => !after.has(name) && own.has(name));
  if (!overwrites && removed.some((name) => !isDeepEqual(own.get(name), before.get(name)))) return undefined;
  // A call that only changes its place in the order does not come back to a day that goes round it.
  const isMoved = (name: string, call: PatternCall) =>
    !after.has(name) && [...after].some(([other, { place }]) => !before.has(other) && place === call.place);
  if ([...before].some(([name, call]) => !own.has(name) && isMoved(name, call))) return undefined;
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
  if (own.pass !== before.pass && own.pass !== after.pass) return merger.keep(own, before, after);
  if (own.pass !== before.pass || (before.pass !== after.pass && !merger.overwrites))
    return merger.value(own, before, after);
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

/** The timetable and the train go together, since the one is tied to the other. */
function mergeWay(merger: FieldMerger, patterns: Versions<Pattern>): Pick<Pattern, 'calls' | 'train'> {
  const [own, before, after] = patterns;
  const way = ({ calls, train }: Pattern) => ({ calls, train });
  if (isDeepEqual(way(own), way(before)) || isDeepEqual(way(own), way(after))) return way(after);

  const routes = [routeOf(own, before, 'own'), routeOf(before, before, ''), routeOf(after, before, 'new')] as const;
  const order = mergeOrder(routes, merger.overwrites);
  const train = order && mergeTrain(merger, patterns, routes, order);
  const kept = () => merger.keep(way(own), way(before), way(after));
  if (!order || !train) return kept();
  const isLeftOut = ([name, call]: [string, PatternCall]) =>
    !order.includes(name) && !isDeepEqual(call, routes[1].get(name));
  if ([...routes[2]].some(isLeftOut)) merger.isPartial = true;
  const calls = order.flatMap((name) => {
    const [mine, old, next] = routes.map((route) => route.get(name));
    return mine && old && next ? mergeCall(merger, [mine, old, next]) : (mine ?? next ?? []);
  });
  const mine = [...routes[0].values()];
  const ownEnds = [
    ...own.train.compositions.map(({ from }) => from),
    ...own.train.loads.flatMap(({ from, to }) => [from, to]),
  ];
  const ends = [...train.compositions.map(({ from }) => from), ...train.loads.flatMap(({ from, to }) => [from, to])];
  const wasAtPass = (row: number) => ownEnds.some((end) => mine[end]?.pass && mine[end].place === calls[row]?.place);
  // Nothing is loaded or coupled where the train does not stop.
  if (ends.some((row) => calls[row]?.pass && !wasAtPass(row))) return kept();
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
