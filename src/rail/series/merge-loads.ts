import { isDeepEqual } from '../../base/deep-equal';
import type { Facts } from '../graph/facts';
import { dul } from '../vocabulary';
import { type FieldMerger, type Versions, without } from './merge-fields';

/** Its ends are the names of calls. */
export interface NamedLoad {
  readonly from: string;
  readonly to: string;
  readonly facts: Facts;
}

const stockOf = ({ facts }: NamedLoad) => facts[dul('isSettingFor')] ?? [];
const sharesStock = (a: NamedLoad, b: NamedLoad) => stockOf(a).some((term) => stockOf(b).includes(term));
const hasSameStock = (a: NamedLoad, b: NamedLoad) => isDeepEqual(stockOf(a), stockOf(b));

/** From the surest sign that two are one load to the weakest. */
const SIGNS = [
  isDeepEqual,
  (a: NamedLoad, b: NamedLoad) => hasSameStock(a, b) && a.from === b.from && a.to === b.to,
  (a: NamedLoad, b: NamedLoad) => hasSameStock(a, b) && (a.from === b.from || a.to === b.to),
  hasSameStock,
];

/** For loads of `some`, the one of `others` that is the same load. Where a sign fits several, it pairs none. */
function pairLoads(some: readonly NamedLoad[], others: readonly NamedLoad[]): Map<NamedLoad, NamedLoad> {
  const pairs = new Map<NamedLoad, NamedLoad>();
  for (const fits of SIGNS) {
    for (const load of some.filter((each) => !pairs.has(each))) {
      const [other, rival] = others.filter((each) => fits(load, each) && ![...pairs.values()].includes(each));
      const suitors = other ? some.filter((each) => !pairs.has(each) && fits(each, other)) : [];
      if (other && (fits === isDeepEqual || (!rival && suitors.length === 1))) pairs.set(load, other);
    }
  }
  return pairs;
}

/** The loads that one change takes out and puts in, and that have to do with each other by a wagon or a unit. */
interface LoadChange {
  readonly removed: readonly NamedLoad[];
  readonly added: readonly NamedLoad[];
}

function changesBetween(before: readonly NamedLoad[], after: readonly NamedLoad[]): LoadChange[] {
  const [removed, added] = [without(before, after), without(after, before)];
  const left = new Set([...removed, ...added]);
  const changes: LoadChange[] = [];
  for (const first of left) {
    const related = new Set([first]);
    for (const load of related) {
      left.delete(load);
      for (const other of left) if (sharesStock(load, other)) related.add(other);
    }
    const isRelated = (load: NamedLoad) => related.has(load);
    changes.push({ removed: removed.filter(isRelated), added: added.filter(isRelated) });
  }
  return changes;
}

/** What each removed load has become. Undefined where that is not plain, as when one is split in two. */
function successorsIn({ removed, added }: LoadChange): Map<NamedLoad, NamedLoad> | undefined {
  const [old, next] = [removed[0], added[0]];
  if (!old || !next) return new Map();
  const pairs = removed.length + added.length === 2 ? new Map([[old, next]]) : pairLoads(removed, added);
  return pairs.size === removed.length && pairs.size === added.length ? pairs : undefined;
}

const mergeLoad = (merger: FieldMerger, own: NamedLoad, before: NamedLoad, after: NamedLoad): NamedLoad => ({
  from: merger.value(own.from, before.from, after.from),
  to: merger.value(own.to, before.to, after.to),
  facts: merger.facts(own.facts, before.facts, after.facts),
});

/** Load by load, and within one field by field. A change that is less plain is made only to loads that were just the same. */
export function mergeLoads(merger: FieldMerger, [own, before, after]: Versions<readonly NamedLoad[]>): NamedLoad[] {
  const counterparts = pairLoads(before, own);
  const extra = own.filter((load) => ![...counterparts.values()].includes(load));
  const loads = new Set(own);
  for (const change of changesBetween(before, after)) {
    const successors = successorsIn(change);
    if (!successors && change.removed.some((old) => !isDeepEqual(counterparts.get(old), old))) {
      merger.isPartial = true;
      continue;
    }
    for (const old of change.removed) {
      const [mine, next] = [counterparts.get(old), successors?.get(old)];
      if (!mine) {
        merger.isPartial ||= next !== undefined || extra.some((load) => sharesStock(load, old));
        continue;
      }
      const merged = next
        ? mergeLoad(merger, mine, old, next)
        : merger.value<NamedLoad | undefined>(mine, old, undefined);
      loads.delete(mine);
      if (merged) loads.add(merged);
    }
    for (const load of successors?.size ? [] : change.added) {
      const rival = extra.find(
        (other) => hasSameStock(other, load) && (other.from === load.from || other.to === load.to),
      );
      if (rival) loads.delete(rival);
      loads.add(merger.value(rival, undefined, load) ?? load);
    }
  }
  return [...loads];
}
