import type { Term } from '../../rdf/term';
import type { Course } from './course';
import type { Line } from './line';
import { passagesOf, plannedMoments } from './movement';
import type { Call } from './plan';
import { platformKey } from './platforms';

/** A run's planned hold on a single track or a platform. */
export interface Hold {
  readonly course: Course;
  readonly call: Call;
  /** A platform has none. */
  readonly line: Line | undefined;
  readonly from: Term;
  readonly to: Term;
  readonly enters: number;
  readonly leaves: number;
}

export interface Conflict {
  readonly kind: 'meet' | 'overtake' | 'platform';
  readonly first: Hold;
  readonly second: Hold;
  /** When the two trains are at the same spot. */
  readonly ms: number;
}

const holds = new WeakMap<Course, readonly (readonly [string, Hold])[]>();

export function holdsOf(course: Course): readonly (readonly [resource: string, Hold])[] {
  const known = holds.get(course);
  if (known) return known;
  const { calls, legs } = course;
  const moments = calls.map(plannedMoments);
  const hasSingle = legs.some(({ route }) => route?.some(({ line }) => line.single));
  const onLines = (hasSingle ? passagesOf(course, moments) : []).flatMap((passage) => {
    const call = calls[passage.leg];
    return call && passage.line?.single ? [[passage.line.id, { ...passage, course, call }] as const] : [];
  });
  const onPlatforms = calls.flatMap((call, i) => {
    const [{ place, platform }, at] = [call, moments[i]];
    if (!place || !platform || !at || !(call.inNet || call.standsAt?.length)) return [];
    const hold = { course, call, line: undefined, from: place, to: place, enters: at.arrival, leaves: at.departure };
    return [[`${place} ${platformKey(platform)}`, hold] as const];
  });
  holds.set(course, [...onLines, ...onPlatforms]);
  return holdsOf(course);
}

/** `second` enters no sooner than `first`. Holds that only touch do not conflict. */
function conflictOf(first: Hold, second: Hold): Conflict | undefined {
  const [a, b] = [first.course.run, second.course.run];
  if (a === b || (a.train !== undefined && a.train === b.train)) return undefined;
  const together = first.enters === second.enters && first.leaves === second.leaves;
  if (!first.line) {
    const starts = ({ course, call }: Hold) => call === course.calls[0];
    const clash = together
      ? first.leaves > first.enters || starts(first) === starts(second)
      : first.enters < second.leaves && second.enters < first.leaves;
    return clash ? { kind: 'platform', first, second, ms: second.enters } : undefined;
  }
  if (second.enters >= first.leaves) return undefined;
  const [p, q, lead] = [first.leaves - first.enters, second.leaves - second.enters, second.enters - first.enters];
  if (first.from !== second.from) return { kind: 'meet', first, second, ms: first.enters + (p * (q + lead)) / (p + q) };
  if (lead > 0 && second.leaves >= first.leaves) return undefined;
  return { kind: 'overtake', first, second, ms: first.enters + (lead && (p * lead) / (p - q)) };
}

/** Each hold is in conflict with at most one earlier hold, and two runs conflict once on their way together. */
export function conflictsAmong(courses: readonly Course[]): Conflict[] {
  const byResource = new Map<string, Hold[]>();
  for (const course of courses) {
    for (const [resource, hold] of holdsOf(course)) {
      if (!byResource.get(resource)?.push(hold)) byResource.set(resource, [hold]);
    }
  }
  const conflicts = new Map<string, Conflict>();
  for (const [resource, all] of byResource) {
    let present: Hold[] = [];
    for (const hold of all.sort((a, b) => a.enters - b.enters || a.leaves - b.leaves)) {
      present = present.filter(({ leaves }) => leaves >= hold.enters);
      for (const other of present) {
        const conflict = conflictOf(other, hold);
        if (!conflict) continue;
        const key = [other.course.run.id, hold.course.run.id, hold.line ? conflict.kind : resource].sort().join(' ');
        if (conflict.ms < (conflicts.get(key)?.ms ?? Infinity)) conflicts.set(key, conflict);
        break;
      }
      present.push(hold);
    }
  }
  return [...conflicts.values()].sort((a, b) => a.ms - b.ms);
}
