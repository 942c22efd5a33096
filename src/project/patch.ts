import { isRecord } from '../rdf/json';

/** The difference between two JSON values. It is stored in the browser, so its shape never changes. */
export type Patch =
  | { readonly set: unknown }
  /** `null` removes the key. */
  | { readonly keys: readonly (readonly [string, Patch | null])[] }
  | { readonly items: readonly (readonly [number, Patch])[] }
  | { readonly splice: readonly [at: number, count: number, items: readonly unknown[]] };

/** Follows only the branches whose identity differs, so it costs as much as the edit did. */
export function patchBetween(before: unknown, after: unknown): Patch | undefined {
  if (before === after) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) return listPatch(before, after);
  if (!isRecord(before) || !isRecord(after)) return { set: after };
  const keys: [string, Patch | null][] = [];
  for (const key of Object.keys(before)) if (own(after, key) === undefined) keys.push([key, null]);
  for (const [key, value] of Object.entries(after)) {
    const patch = value === undefined ? undefined : patchBetween(own(before, key), value);
    if (patch) keys.push([key, patch]);
  }
  return keys.length > 0 ? { keys } : undefined;
}

const own = (record: Record<string, unknown>, key: string) => (Object.hasOwn(record, key) ? record[key] : undefined);

function listPatch(before: readonly unknown[], after: readonly unknown[]): Patch | undefined {
  if (before.length === after.length) {
    const items = after.flatMap((item, index) => {
      const patch = patchBetween(before[index], item);
      return patch ? [[index, patch] as const] : [];
    });
    return items.length > 0 ? { items } : undefined;
  }
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { splice: [head, before.length - head - tail, after.slice(head, after.length - tail)] };
}

/** Throws where the patch was made for a value of another shape. */
export function applyPatch(value: unknown, patch: Patch): unknown {
  if ('set' in patch) return patch.set;
  if ('keys' in patch && isRecord(value)) {
    const entries = new Map(Object.entries(value));
    for (const [key, inner] of patch.keys) {
      if (inner) entries.set(key, applyPatch(entries.get(key), inner));
      else entries.delete(key);
    }
    return Object.fromEntries(entries);
  }
  if ('items' in patch && Array.isArray(value)) {
    const items = [...value];
    for (const [index, inner] of patch.items) items[index] = applyPatch(items[index], inner);
    return items;
  }
  if ('splice' in patch && Array.isArray(value)) {
    const [at, count, items] = patch.splice;
    return [...value.slice(0, at), ...items, ...value.slice(at + count)];
  }
  throw new Error('A stored change does not fit the project.');
}
