/** The choices that a fact rests on, as their depths in the search, ascending. */
export type Dependencies = readonly number[];

export const CERTAIN: Dependencies = [];

export function join(a: Dependencies, b: Dependencies): Dependencies {
  if (b.length === 0 || a === b) return a;
  if (a.length === 0) return b;
  const both: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) {
    const x = a[i] ?? Number.POSITIVE_INFINITY;
    const y = b[j] ?? Number.POSITIVE_INFINITY;
    both.push(Math.min(x, y));
    if (x <= y) i++;
    if (y <= x) j++;
  }
  return both.length === a.length ? a : both.length === b.length ? b : both;
}

export const joinAll = (sets: Iterable<Dependencies | undefined>): Dependencies => {
  let all = CERTAIN;
  for (const set of sets) all = join(all, set ?? CERTAIN);
  return all;
};
