import type { Term } from '../../rdf/term';

type Route = readonly { readonly place: Term | undefined }[];

/** The row in each of two timetables. One of them is undefined where only the other has the place. */
export type RowPair = readonly [before: number | undefined, after: number | undefined];

/** All rows of both, paired along their longest common run of places. */
export function alignPlaces(before: Route, after: Route): RowPair[] {
  const width = after.length + 1;
  const common = new Uint16Array((before.length + 1) * width);
  const at = (i: number, j: number) => common[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      common[i * width + j] =
        before[i]?.place === after[j]?.place ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  const pairs: RowPair[] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    const [a, b] = [before[i], after[j]];
    if (a && b && a.place === b.place) pairs.push([i++, j++]);
    else if (a && (!b || at(i + 1, j) >= at(i, j + 1))) pairs.push([i++, undefined]);
    else pairs.push([undefined, j++]);
  }
  return pairs;
}

/** For each row of `after`, the row of `before` that it is, if any. */
export const rowsBefore = (before: Route, after: Route): (number | undefined)[] =>
  alignPlaces(before, after).flatMap(([i, j]) => (j === undefined ? [] : [i]));
