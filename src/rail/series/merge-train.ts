import { isDeepEqual } from '../../base/deep-equal';
import { inOrder, type PlannedComposition, type PlannedTrain } from '../fleet/planned-train';
import { rg } from '../vocabulary';
import type { FieldMerger, Route, Versions } from './merge-fields';
import { mergeLoads } from './merge-loads';
import type { Pattern } from './pattern';

type Formed = Omit<PlannedComposition, 'from'>;

/** Each by its `keyOf`, and by how many before it have the same. */
function keyed<T>(all: readonly T[], keyOf: (item: T) => string): Map<string, T> {
  const keys = all.map(keyOf);
  return new Map(
    all.map((item, i) => [`${keys[i]} ${keys.slice(0, i).filter((key) => key === keys[i]).length}`, item]),
  );
}

/** The vehicles of `own`, less those that the change takes out, with those that it puts in, in its order. */
function mergeVehicleOrder(own: readonly string[], before: readonly string[], after: readonly string[]): string[] {
  const staying = own.filter((key) => after.includes(key) || !before.includes(key));
  const common = (keys: readonly string[]) =>
    keys.filter((key) => [own, before, after].every((all) => all.includes(key)));
  const reordered = isDeepEqual(common(before), common(after)) ? [] : common(after);
  const places = common(staying);
  const order = staying.map((key) => reordered[places.indexOf(key)] ?? key);
  for (const [at, key] of after.entries()) {
    if (before.includes(key) || order.includes(key)) continue;
    const isAtRear = after.slice(at).every((each) => !before.includes(each));
    const ahead = after.slice(0, at).findLast((each) => order.includes(each)) ?? '';
    order.splice(isAtRear ? order.length : order.indexOf(ahead) + 1, 0, key);
  }
  return order;
}

/** Vehicle by vehicle, so that what else the edited day has of its own is not carried along. */
function mergeVehicles(merger: FieldMerger, versions: Versions<Formed>): Formed {
  const slotsIn = (at: 0 | 1 | 2) => keyed(versions[at].slots, (slot) => slot[rg('vehicle')]?.[0] ?? '');
  const [own, before, after] = [slotsIn(0), slotsIn(1), slotsIn(2)];
  const order = mergeVehicleOrder([...own.keys()], [...before.keys()], [...after.keys()]);
  if ([...before.keys()].some((key) => !after.has(key) && !own.has(key))) merger.isPartial = true;
  const slots = order.map((key) => {
    const [mine, old, next] = [own.get(key), before.get(key), after.get(key)];
    return mine && old && next ? merger.facts(mine, old, next) : (mine ?? next ?? {});
  });
  return { facts: merger.facts(versions[0].facts, versions[1].facts, versions[2].facts), slots };
}

/** A day that is formed in its own way from a stop stays so: a vehicle that is added for the series may replace another. */
function mergeCompositions(merger: FieldMerger, versions: Versions<Map<string, Formed>>, order: readonly string[]) {
  const [own, before, after] = versions;
  const inForce = (all: Map<string, Formed>, call: string) =>
    all.get(order.slice(0, order.indexOf(call) + 1).findLast((each) => all.has(each)) ?? '');
  const merged = (call: string): Formed | undefined => {
    const [mine, old, next] = [own.get(call), before.get(call), after.get(call)];
    // A change of the train that only `own` has is not told of what happens before it.
    if (mine && !old && !next) return merger.keep(mine, inForce(before, call), inForce(after, call));
    if (isDeepEqual(old, next)) return mine;
    if (old && !mine) return merger.keep(undefined, old, next);
    const [ownFormed, oldFormed] = [inForce(own, call), inForce(before, call)];
    if (!next || !ownFormed || !oldFormed || isDeepEqual(ownFormed, oldFormed)) return merger.value(mine, old, next);
    if (isDeepEqual(mine, next)) return mine;
    return merger.overwrites ? mergeVehicles(merger, [ownFormed, oldFormed, next]) : merger.keep(mine, old, next);
  };
  return [...new Set([...own.keys(), ...after.keys()])].flatMap((call) => {
    const formed = merged(call);
    return formed ? [{ from: order.indexOf(call), ...formed }] : [];
  });
}

function namedTrain({ compositions, loads }: PlannedTrain, route: Route) {
  const names = [...route.keys()];
  return {
    compositions: new Map(compositions.map(({ from, ...formed }) => [names[from] ?? '', formed])),
    loads: loads.map(({ from, to, facts }) => ({ from: names[from] ?? '', to: names[to] ?? '', facts })),
  };
}

/** `order` has the names of the merged calls. Undefined where the result needs a call that is not among them. */
export function mergeTrain(
  merger: FieldMerger,
  patterns: Versions<Pattern>,
  routes: Versions<Route>,
  order: readonly string[],
): PlannedTrain | undefined {
  const named = (at: 0 | 1 | 2) => namedTrain(patterns[at].train, routes[at]);
  const [own, before, after] = [named(0), named(1), named(2)];
  const compositions = mergeCompositions(merger, [own.compositions, before.compositions, after.compositions], order);
  const loads = mergeLoads(merger, [own.loads, before.loads, after.loads]).map(({ from, to, facts }) => ({
    from: order.indexOf(from),
    to: order.indexOf(to),
    facts,
  }));
  const isLost = compositions.some(({ from }) => from < 0) || loads.some(({ from, to }) => from < 0 || to < from);
  return isLost ? undefined : inOrder({ compositions, loads });
}
