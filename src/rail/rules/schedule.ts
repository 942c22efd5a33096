import { error, type Finding } from '../../base/finding';
import { hash } from '../../base/hash';
import { capital } from '../../base/wording';
import type { Term, Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { one, type Reader } from '../graph/reader';
import { isLocked } from '../journey/run';
import { SIDES, type Side, sectionsIn } from '../journey/schedule';
import { dwellOf, type Point, readTimetable, type Timetable } from '../journey/timetable';
import { placeName } from '../places/place';
import { momentText } from '../time/format';
import { ROLES, type Role } from '../time/roles';
import { DAY, HOUR, stampLiteral, type Time } from '../time/stamp';
import { resolveWall, wallOf } from '../time/zone';
import { rg, t, time } from '../vocabulary';
import { brokenChain, parentsOf } from './chain';
import { describe, isSchedule, withFix, withValue } from './describe';
import { passFault, placeFault, roleWord, timeFault } from './joints';
import type { NodeCheck } from './rule';

/** A whole schedule is checked from its top, so that each point gives at most one finding. */
export const checkSchedule: NodeCheck = (g, node, findings) => {
  if (!isSchedule(g, node) || parentsOf(g, node).length > 0) return;
  const found = faultsOf(g, readTimetable(g, node));
  findings.push(...(found.length > 0 && isLocked(g, node) ? found.map(({ fix: _, ...finding }) => finding) : found));
};

function faultsOf(g: Reader, timetable: Timetable): Finding[] {
  const { points, joints, stops } = timetable;
  const sections = [...sectionsIn(timetable.schedule)];
  const broken = sections.filter((section) => !section.chained);
  if (broken.length > 0) {
    const reported = sections.some(({ id }) => parentsOf(g, id).length > 1);
    return reported ? [] : broken.map((section) => brokenChain(g, section));
  }
  const faults = joints.map((joint, i) => {
    const point = points[i];
    return point && (placeFault(g, joint) ?? timeFault(g, joint, point) ?? passFault(g, joint, point));
  });
  const findings = faults.filter((fault) => fault !== undefined);
  const unsure = new Set(faults.flatMap((fault, i) => (fault ? [i] : [])));
  for (const role of ROLES) {
    for (const step of backwardSteps(points, role, (i) => faults[i] !== undefined)) {
      const section = joints[step.index]?.[step.side].at(-1)?.id ?? stops[step.index] ?? timetable.schedule.id;
      findings.push(nextDay(g, timetable, step, error('time-order', section, backwardText(g, step))));
      unsure.add(step.index).add(step.before.index);
    }
  }
  points.forEach((point, i) => {
    const fault = stops[i] !== undefined && !unsure.has(i) && stopFault(g, stops[i], point);
    if (fault) findings.push(fault);
  });
  for (const stop of timetable.strays) {
    const place = one(g, stop, t('hasOperationalLocation'));
    const follows = one(g, stop, rg('followsSection'));
    const visits = points.filter((point, i) =>
      follows === undefined ? point.place === place : joints[i]?.arrival.some(({ id }) => id === follows),
    );
    const faults = visits.map((point) => stopFault(g, stop, point));
    if (place === undefined || faults.includes(undefined)) continue;
    findings.push(
      faults[0] ??
        error('stop-misplaced', stop, `${capital(describe(g, stop))} is not between two sections of its schedule.`),
    );
  }
  return findings;
}

interface Event {
  readonly index: number;
  readonly side: Side;
  readonly point: Point;
  readonly time: Time;
}

type Step = Event & { readonly before: Event; readonly role: Role };

/** The times of one role that are earlier than the one before them. */
export function backwardSteps(points: readonly Point[], role: Role, skip?: (index: number) => boolean): Step[] {
  const steps: Step[] = [];
  let before: Event | undefined;
  points.forEach((point, index) => {
    for (const side of SIDES) {
      const time = point[side][role];
      if (!time || skip?.(index)) continue;
      if (before && time.ms < before.time.ms) steps.push({ index, side, point, time, before, role });
      before = { index, side, point, time };
    }
  });
  return steps;
}

export function backwardText(g: Reader, step: Step): string {
  const text = ({ point, side, time }: Event) =>
    `${roleWord(step.role)}${point.pass ? 'pass at' : side === 'arrival' ? 'arrival at' : 'departure from'} ${placeName(g, point.place)} (${momentText(time, point.zone)})`;
  return `The ${text(step)} is before the ${text(step.before)}.`;
}

/** A time that is hours too early, and fits a day later, was given the wrong date. */
function nextDay(g: Reader, { points, joints, stops }: Timetable, step: Step, finding: Finding): Finding {
  const { time: wrong, point, index, role, before } = step;
  const {
    kind,
    times: [later],
  } = resolveWall(wallOf(wrong, point.zone) + DAY, point.zone, wrong.offset);
  const following = points.slice(index).flatMap((each) => SIDES.flatMap((side) => each[side][role] ?? []));
  const next = following.slice(following.indexOf(wrong)).find((each) => each.instant !== wrong.instant);
  const fits = later.ms >= before.time.ms && later.ms <= (next?.ms ?? later.ms);
  const old = wrong.instant;
  if (kind !== 'exact' || !fits || !old || before.time.ms - wrong.ms < 6 * HOUR) return finding;
  const holders = [
    ...SIDES.flatMap((side) => joints[index]?.[side].map(({ id }) => id) ?? []),
    ...g.objects(stops[index] ?? '', t('atTime')),
  ];
  const held = holders.flatMap((node) =>
    [...g.outgoing(node)].flatMap(([predicate, objects]): Triple[] =>
      objects.includes(old) ? [[node, predicate, old]] : [],
    ),
  );
  const instant = `${old}-${hash(finding.focus + later.ms).slice(0, 6)}`;
  const add: Triple[] = [
    [instant, rdf('type'), t('OperationalInstant')],
    [instant, time('inXSDDateTimeStamp'), stampLiteral(later)],
    ...g.objects(old, rg('timeRole')).map((value): Triple => [instant, rg('timeRole'), value]),
    ...held.map(([node, predicate]): Triple => [node, predicate, instant]),
  ];
  return withFix(finding, `Make it ${momentText(later, point.zone)}`, held, add);
}

function stopFault(g: Reader, stop: Term, point: Point): Finding | undefined {
  const places = g.objects(stop, t('hasOperationalLocation'));
  const misplaced = (text: string) => error('stop-misplaced', stop, `${capital(describe(g, stop))} ${text}.`);
  if (places.length === 1 && point.place !== undefined && places[0] !== point.place) {
    const here = placeName(g, point.place);
    return withValue(g, misplaced(`lies between sections that meet at ${here}`), `Move the stop to ${here}`, [
      stop,
      t('hasOperationalLocation'),
      point.place,
    ]);
  }
  const { from, to } = dwellOf(g, stop);
  const at = (moment: Time) => momentText(moment, point.zone);
  if (from && to && to.ms < from.ms) {
    return error(
      'time-order',
      stop,
      `${capital(describe(g, stop))} ends at ${at(to)}, before it begins at ${at(from)}.`,
    );
  }
  const [arrival, departure, interval] = [point.arrival.Planned, point.departure.Planned, one(g, stop, t('atTime'))];
  const [early, late] = [from ?? to, to ?? from];
  const text =
    (early &&
      arrival &&
      early.ms < arrival.ms - 1 &&
      `begins at ${at(early)}, before the train arrives at ${at(arrival)}`) ||
    (late &&
      departure &&
      late.ms > departure.ms + 1 &&
      `ends at ${at(late)}, after the train leaves at ${at(departure)}`);
  if (!text) return undefined;
  if (!interval || !arrival?.instant || !departure?.instant) return misplaced(text);
  return withValue(
    g,
    misplaced(text),
    'Fit the stop to the timetable',
    [interval, t('hasBeginning'), arrival.instant],
    [interval, t('hasEnd'), departure.instant],
  );
}
