import { isDeepEqual } from '../../base/deep-equal';
import { type Facts, factsFrom } from '../graph/facts';
import type { PatternCall } from './pattern';

/** Merges single values, and remembers whether it had to leave any out. */
export class FieldMerger {
  isPartial = false;

  constructor(readonly overwrites: boolean) {}

  value<T>(own: T, before: T, after: T): T {
    if (isDeepEqual(before, after) || isDeepEqual(own, after)) return own;
    if (this.overwrites || isDeepEqual(own, before)) return after;
    this.isPartial = true;
    return own;
  }

  /** Leaves the change out, since it does not fit. */
  keep<T>(own: T, before: T, after: T): T {
    this.isPartial ||= !isDeepEqual(before, after);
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

export type Versions<T> = readonly [own: T, before: T, after: T];

/** Each of `others` takes away one that is equal to it. */
export function without<T>(all: readonly T[], others: readonly T[]): T[] {
  const left = [...all];
  for (const other of others) {
    const at = left.findIndex((each) => isDeepEqual(each, other));
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/** The calls of a pattern by a name that the same call has in all three, in the order of travel. */
export type Route = ReadonlyMap<string, PatternCall>;
