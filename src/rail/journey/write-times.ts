import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { instantRole, ROLES, type Role } from '../time/roles';
import { stampLiteral, type Time, timeOf } from '../time/stamp';
import { t, time } from '../vocabulary';
import { SIDE_TERMS, SIDES, type Side } from './schedule';
import type { Point, Timetable } from './timetable';

/** For each side of a point, the roles whose time changed, with the instant that now holds it. */
export type NewInstants = Record<Side, Map<Role, Term | undefined>>;

const same = (a: Time | undefined, b: Time | undefined) => a?.ms === b?.ms;

/** An instant that only this point uses takes its new time in place; one that is shared is left to the others. */
export function writeInstants(draft: Draft, old: Timetable, point: Point): NewInstants {
  const [was, joint, stop] = [old.points[point.key ?? -1], old.joints[point.key ?? -1], old.stops[point.key ?? -1]];
  const intervals = (stop === undefined ? [] : draft.objects(stop, t('atTime'))).filter(
    (node) => draft.references(node).length === 1,
  );
  const onlyHere = (instant: Term, sides: readonly Side[]) =>
    draft
      .references(instant)
      .every(([holder, predicate]) =>
        sides.some((side) =>
          intervals.includes(holder)
            ? predicate === t(SIDE_TERMS[side].bound)
            : predicate === SIDE_TERMS[side].time && joint?.[side].some(({ id }) => id === holder),
        ),
      );
  const result: NewInstants = { arrival: new Map(), departure: new Map() };
  for (const role of ROLES) {
    const shared = point.pass && same(point.arrival[role], point.departure[role]);
    for (const sides of shared ? [SIDES] : SIDES.map((side) => [side])) {
      if (sides.every((side) => same(point[side][role], was?.[side][role]))) continue;
      const wanted = point[sides[0] ?? 'arrival'][role];
      let instant = sides.map((side) => was?.[side][role]?.instant).find((node) => node && onlyHere(node, sides));
      if (wanted && instant) draft.set(instant, time('inXSDDateTimeStamp'), stampLiteral(wanted));
      else instant = wanted && draft.instant(wanted, role === 'Planned' ? undefined : t(role));
      for (const side of sides) result[side].set(role, instant);
    }
  }
  return result;
}

/** `instants`, with those of the changed roles replaced. Earlier issues go too, or one of them would count. */
export const replaced = (draft: Draft, instants: readonly Term[], changes: Map<Role, Term | undefined>): Term[] => [
  ...instants.filter((instant) => {
    const role = instantRole(draft, instant);
    return !role || !changes.has(role);
  }),
  ...[...changes.values()].filter((instant) => instant !== undefined),
];

/** Gives a stop these bounds. An interval that something else uses is left to it. */
export function writeDwell(draft: Draft, stop: Term, bounds: Record<Side, Term | undefined>, needed: boolean): void {
  const [old] = draft.objects(stop, t('atTime'));
  if (!needed) {
    draft.set(stop, t('atTime'), undefined);
    draft.release(old);
    return;
  }
  const own = old !== undefined && draft.references(old).length === 1 && !timeOf(draft, old);
  const interval = own ? old : draft.create('interval', t('OperationalInterval'));
  draft.set(stop, t('atTime'), interval);
  for (const side of SIDES) {
    const name = SIDE_TERMS[side].bound;
    const before = [...draft.objects(interval, t(name)), ...draft.objects(interval, time(name))];
    if (before.length === 1 && before[0] === bounds[side]) continue;
    draft.set(interval, time(name), undefined);
    draft.set(interval, t(name), bounds[side]);
  }
}
