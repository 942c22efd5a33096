const FOLD_AT = 1024;

/**
 * An immutable map whose edits cost little at any size: versions share one large base,
 * and copy only the recent changes, which are folded into a new base now and then.
 */
export class LayeredMap<V> {
  constructor(
    private readonly base: ReadonlyMap<string, V> = new Map(),
    private readonly recent: ReadonlyMap<string, V | undefined> = new Map(),
  ) {}

  get(key: string): V | undefined {
    return this.recent.size > 0 && this.recent.has(key) ? this.recent.get(key) : this.base.get(key);
  }

  /** `undefined` removes its key. The changes must not be edited afterwards. */
  with(changes: ReadonlyMap<string, V | undefined>): LayeredMap<V> {
    if (this.base.size + this.recent.size === 0 && ![...changes.values()].includes(undefined)) {
      return new LayeredMap(changes as ReadonlyMap<string, V>);
    }
    if (this.recent.size + changes.size < FOLD_AT)
      return new LayeredMap(this.base, new Map([...this.recent, ...changes]));
    const base = new Map(this.base);
    for (const layer of [this.recent, changes]) {
      for (const [key, value] of layer) {
        if (value === undefined) base.delete(key);
        else base.set(key, value);
      }
    }
    return new LayeredMap(base);
  }

  entries(): Iterable<[string, V]> {
    return this.recent.size === 0 ? this.base : this.layeredEntries();
  }

  private *layeredEntries(): Generator<[string, V]> {
    for (const entry of this.base) if (!this.recent.has(entry[0])) yield entry;
    for (const [key, value] of this.recent) if (value !== undefined) yield [key, value];
  }

  /** The keys whose values may differ in `other`; every other key has the same value in both. */
  keysApartFrom(other: LayeredMap<V>): Set<string> {
    const layers = [this.recent, other.recent, ...(this.base === other.base ? [] : [this.base, other.base])];
    const keys = new Set<string>();
    for (const layer of layers) for (const key of layer.keys()) if (this.get(key) !== other.get(key)) keys.add(key);
    return keys;
  }
}
