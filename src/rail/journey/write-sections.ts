import type { Term } from '../../rdf/term';
import { copyOwnFacts } from '../extension/copy';
import type { Draft } from '../graph/draft';
import { linked } from '../graph/reader';
import { t } from '../vocabulary';
import type { Point, Timetable } from './timetable';

/** A section as it is to be, between two points. */
export interface Span {
  readonly id: Term;
  readonly from: number;
  readonly to: number;
}

export function spansOf({ joints }: Timetable): Span[] {
  const ends = new Map(joints.flatMap((joint, to) => joint.arrival.map(({ id }) => [id, to])));
  return joints.flatMap((joint, from) => joint.departure.map(({ id }) => ({ id, from, to: ends.get(id) ?? from })));
}

/** The nesting that the depths describe, outermost first. Each has the index of its parent; the schedule is -1. */
function nest(points: readonly Point[], keepsOnlyPart: boolean) {
  const spans: { from: number; to: number; parent: number }[] = [];
  const split = (from: number, to: number, parent: number) => {
    const inner = points.slice(from + 1, to);
    const least = Math.min(...inner.map((point) => point.depth));
    if (inner.length === 0 && parent >= 0) return;
    const cuts =
      parent < 0 && least > 0 ? [] : inner.flatMap((point, i) => (point.depth === least ? [from + 1 + i] : []));
    [...cuts, to].forEach((end, i) => {
      const start = cuts[i - 1] ?? from;
      split(start, end, spans.push({ from: start, to: end, parent }) - 1);
    });
  };
  if (points.length > (keepsOnlyPart ? 1 : 2)) split(0, points.length - 1, -1);
  return spans;
}

/**
 * Makes the sections that the points call for, and chains them. A section between the same two points keeps its node,
 * and so all that is said of it; so does one that keeps one end. Gives every section, the schedule first.
 */
export function writeSections(draft: Draft, old: Timetable, points: readonly Point[]): Span[] {
  const [root, before] = [old.schedule.id, spansOf(old).slice(1)];
  // Two places need no section, unless there is one already, or only it can tell their two stops apart.
  const wanted = nest(points, before.length > 0 || points[0]?.place === points[1]?.place);
  const free = new Set(before);
  const keyAt = (index: number) => points[index]?.key;
  const take = (fits: (span: Span) => boolean) => {
    const span = [...free].findLast(fits);
    if (span) free.delete(span);
    return span?.id;
  };
  const ids = wanted
    .map(({ from, to }) =>
      free.size > 0 ? take((span) => span.from === keyAt(from) && span.to === keyAt(to)) : undefined,
    )
    .map((id, i) => id ?? take((span) => span.from === keyAt(wanted[i]?.from ?? -1)))
    .map((id, i) => id ?? take((span) => span.to === keyAt(wanted[i]?.to ?? -1)));
  const spans = wanted.map((span, i) => ({ ...span, id: ids[i] ?? draft.create('section', t('JourneySection')) }));

  const parts = new Map<Term, Term[]>([root, ...spans.map(({ id }) => id)].map((id) => [id, []]));
  spans.forEach(({ id, parent, to }, i) => {
    const siblings = parts.get(spans[parent]?.id ?? root) ?? [];
    // The second half of a section that was cut in two has the same companies and own facts as the first.
    const cutFrom = ids[i] === undefined && before.find((span) => span.id === siblings.at(-1) && span.to === keyAt(to));
    for (const company of [t('hasRU'), t('hasIM')])
      if (cutFrom) draft.set(id, company, draft.objects(cutFrom.id, company));
    if (cutFrom) copyOwnFacts(draft, cutFrom.id, id);
    siblings.push(id);
  });
  const stops = new Set([...old.stops, ...old.strays]);
  for (const [parent, children] of parts) {
    const ownStops = linked(draft, parent, t('hasSchedulePart')).filter((part) => stops.has(part));
    draft.link(parent, t('hasSchedulePart'), [...children, ...ownStops]);
    children.forEach((child, i) => {
      draft.link(child, t('nextSection'), children.slice(i + 1, i + 2));
      if (i === 0) draft.link(child, t('previousSection'), []);
    });
  }
  for (const { id } of free) {
    for (const stop of linked(draft, id, t('hasSchedulePart')))
      if (stops.has(stop)) draft.add(root, t('hasSchedulePart'), stop);
    // Its times may be about to move to another section, so they are released later.
    for (const side of [t('hasDepartureTime'), t('hasArrivalTime')]) draft.set(id, side, undefined);
    draft.delete(id);
  }
  return [{ id: root, from: 0, to: points.length - 1 }, ...spans];
}
