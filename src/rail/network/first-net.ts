import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { allRuns } from '../journey/run';
import { readTimetable } from '../journey/timetable';
import { allSeries } from '../series/derived';
import { addLine, straightLength } from './edits';
import { areJoined, netOf } from './net';

/** Joins the places that follow each other in runs, unless the net joins them already. Gives the new lines. */
export function addLinesFromRuns(draft: Draft): Term[] {
  const { graph } = draft;
  const patterns = new Map<string, Term[]>();
  for (const { schedule } of allRuns(graph)) {
    const places = schedule ? readTimetable(graph, schedule).points.flatMap(({ place }) => place ?? []) : [];
    patterns.set(places.join(' '), places);
  }
  for (const { pattern } of allSeries(graph).flatMap(({ periods }) => periods)) {
    const places = pattern.calls.flatMap(({ place }) => place ?? []);
    patterns.set(places.join(' '), places);
  }
  const net = netOf(graph);
  const pairs = new Map<string, readonly [Term, Term]>();
  const callers = new Map<Term, Term[][]>();
  for (const places of patterns.values()) {
    places.forEach((place, i) => {
      const next = places[i + 1];
      if (next && !areJoined(net, place, next)) pairs.set([place, next].sort().join(' '), [place, next]);
      callers.set(place, callers.get(place) ?? []);
      callers.get(place)?.push(places);
    });
  }
  // An express skips places that a slower run calls at, and gets no line of its own while those lines join its ends.
  const lineKey = (a: Term | undefined, b: Term | undefined) => [a, b].sort().join(' ');
  for (const [key, [from, to]] of pairs) {
    const isBypassed = callers.get(from)?.some((places) => {
      const [a, b] = [places.indexOf(from), places.indexOf(to)];
      const between = b < 0 ? [] : places.slice(Math.min(a, b), Math.max(a, b) + 1);
      return between.length > 2 && between.slice(1).every((place, i) => lineKey(between[i], place) !== key);
    });
    if (isBypassed && hasDetour(pairs, key, from, to)) pairs.delete(key);
  }
  return [...pairs.values()].map(([from, to]) => addLine(draft, from, to, straightLength(draft, from, to)));
}

function hasDetour(pairs: ReadonlyMap<string, readonly [Term, Term]>, without: string, from: Term, to: Term): boolean {
  const parents = new Map<Term, Term>();
  const rootOf = (place: Term) => {
    let root = place;
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent;
    if (root !== place) parents.set(place, root);
    return root;
  };
  for (const [key, [a, b]] of pairs) if (key !== without && rootOf(a) !== rootOf(b)) parents.set(rootOf(a), rootOf(b));
  return rootOf(from) === rootOf(to);
}
