import type { Graph } from '../../rdf/graph';
import { allRuns, type Run } from '../journey/run';
import { HOUR } from '../time/stamp';
import { type Conflict, conflictsAmong } from './conflicts';
import { courseOf } from './course';

/** The conflicts that a run is in. Only the runs that are under way at the same time are read. */
export function conflictsOf(graph: Graph, { id, departure, arrival }: Run): Conflict[] {
  const course = courseOf(graph, id);
  if (!departure || !arrival || !course.calls.some(({ inNet, standsAt }) => inNet || standsAt)) return [];
  const near = allRuns(graph).filter(
    (other) =>
      (other.departure?.ms ?? Infinity) <= arrival.ms + HOUR && (other.arrival?.ms ?? -Infinity) >= departure.ms - HOUR,
  );
  return conflictsAmong(near.map((other) => courseOf(graph, other.id))).filter(
    ({ first, second }) => first.course === course || second.course === course,
  );
}
