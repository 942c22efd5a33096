import { error, type Finding } from '../../base/finding';
import { capital } from '../../base/wording';
import { literal, type Term, type Triple } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Reader } from '../graph/reader';
import { type Joint, type Section, SIDE_TERMS, SIDES } from '../journey/schedule';
import type { Point } from '../journey/timetable';
import { placeName } from '../places/place';
import { momentText } from '../time/format';
import { ROLES, type Role } from '../time/roles';
import { sameTime } from '../time/stamp';
import { describe, withFix, withValue } from './describe';

const endsAt = (joint: Joint) =>
  SIDES.flatMap((side) => joint[side].map((section) => ({ section, side, ...section[side] })));
const VERBS = { arrival: 'ends', departure: 'starts' };
export const roleWord = (role: Role): string => (role === 'Planned' ? '' : `${role.toLowerCase()} `);

/** Each section, with the one inside it that shares this end. */
const nested = (sections: readonly Section[]) =>
  sections.slice(1).map((part, i) => [sections[i] ?? part, part] as const);

export function placeFault(g: Reader, joint: Joint): Finding | undefined {
  const ends = endsAt(joint).filter((end) => end.place !== undefined);
  if (ends.every((end) => end.place === ends[0]?.place)) return undefined;
  if (ends.some(({ section, side }) => g.objects(section.id, SIDE_TERMS[side].place).length > 1)) return undefined;
  const votes = (place: Term | undefined) => ends.filter((end) => end.place === place).length;
  const place = ends.toSorted((a, b) => votes(b.place) - votes(a.place))[0]?.place ?? '';
  const mend = (finding: Finding) =>
    withValue(
      g,
      finding,
      `Make it ${placeName(g, place)}`,
      ...ends.map(({ section, side }): Triple => [section.id, SIDE_TERMS[side].place, place]),
    );
  const [before, after] = [joint.arrival[0]?.arrival.place, joint.departure[0]];
  if (before && after?.departure.place && before !== after.departure.place) {
    return mend(
      error(
        'section-gap',
        after.id,
        `${capital(describe(g, after.id))} does not start at ${placeName(g, before)}, where the one before it ends.`,
      ),
    );
  }
  for (const side of SIDES) {
    for (const [whole, part] of nested(joint[side].filter((section) => section[side].place))) {
      if (whole[side].place === part[side].place) continue;
      return mend(
        error(
          'section-ends',
          part.id,
          `${capital(describe(g, whole.id))} has a ${side === 'arrival' ? 'last' : 'first'} part that ${VERBS[side]} at ${placeName(g, part[side].place)}.`,
        ),
      );
    }
  }
  return undefined;
}

export function timeFault(g: Reader, joint: Joint, point: Point): Finding | undefined {
  for (const side of SIDES) {
    if (joint[side].length < 2) continue;
    for (const role of ROLES) {
      for (const [whole, part] of nested(joint[side].filter((section) => section[side].times[role]))) {
        const [outer, inner] = [whole[side].times[role], part[side].times[role]];
        if (!outer?.instant || !inner || sameTime(outer, inner)) continue;
        const [wanted, predicate] = [outer.instant, SIDE_TERMS[side].time];
        const message = `${capital(describe(g, whole.id))} has its ${roleWord(role)}${side} at ${momentText(outer, point.zone)}, but its ${side === 'arrival' ? 'last' : 'first'} part at ${momentText(inner, point.zone)}.`;
        const held = joint[side].flatMap(({ id, [side]: end }): Triple[] =>
          end.times[role]?.instant ? [[id, predicate, end.times[role].instant]] : [],
        );
        return withFix(
          error('section-ends', part.id, message),
          `Make it ${momentText(outer, point.zone)}`,
          held,
          held.map(([id]) => [id, predicate, wanted]),
        );
      }
    }
  }
  return undefined;
}

export function passFault(g: Reader, joint: Joint, point: Point): Finding | undefined {
  const ends = endsAt(joint).filter((end) => end.stands !== undefined);
  const focus = (joint.departure[0] ?? joint.arrival[0])?.id ?? '';
  const [arrival, departure] = [point.arrival.Planned, point.departure.Planned];
  const mark = (finding: Finding, stands: boolean) =>
    withValue(
      g,
      finding,
      stands ? 'Make it a stop' : 'Make it a pass',
      ...ends.map(
        ({ section, side }): Triple => [section.id, SIDE_TERMS[side].flag, literal(String(stands), xsd('boolean'))],
      ),
    );
  if (ends.some((end) => end.stands !== ends[0]?.stands)) {
    const finding = error(
      'pass-through-mismatch',
      focus,
      `One section has the train stop at ${placeName(g, point.place)}, and another has it pass through.`,
    );
    return mark(finding, arrival && departure ? !sameTime(arrival, departure) : true);
  }
  if (!point.pass || joint.arrival.length === 0 || joint.departure.length === 0) return undefined;
  for (const role of ROLES) {
    const [first, second] = [point.arrival[role], point.departure[role]];
    if (!first || !second || sameTime(first, second)) continue;
    const message = `The train passes ${placeName(g, point.place)} at two different ${roleWord(role)}times: ${momentText(first, point.zone)} and ${momentText(second, point.zone)}.`;
    const finding = error('pass-through-mismatch', focus, message);
    return second.ms > first.ms ? mark(finding, true) : finding;
  }
  return undefined;
}
