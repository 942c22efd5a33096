import { error, type Finding, warning } from '../../base/finding';
import { isA } from '../graph/reader';
import { runLabel } from '../journey/run';
import { plannedAt } from '../journey/timetable';
import { type Conflict, conflictsAmong } from '../network/conflicts';
import { type Course, LEEWAY, type Leg } from '../network/course';
import { kmText, statedLength } from '../network/line';
import { areJoined } from '../network/net';
import { byLeastTime, costOf, routeLength, speedOn } from '../network/routes';
import { placeName } from '../places/place';
import { durationText, momentText } from '../time/format';
import { MINUTE } from '../time/stamp';
import { inZone } from '../time/zone';
import { era } from '../vocabulary';
import type { NodeCheck } from './rule';

export const checkLine: NodeCheck = (g, node, findings) => {
  if (!isA(g, node, era('SectionOfLine'))) return;
  const ends = [...g.objects(node, era('opStart')), ...g.objects(node, era('opEnd'))];
  const [from, to] = ends.map((end) => placeName(g, end));
  const length = statedLength(g, node) ?? 1;
  const fault = (message: string) => findings.push(error('line-ends', node, message));
  if (ends.length === 0) fault('A line has no place at either end.');
  else if (ends.length === 1) fault(`A line at ${from} has no place at its other end.`);
  else if (ends.length > 2 || !g.outgoing(node).has(era('opStart')) || !g.outgoing(node).has(era('opEnd')))
    fault(`The line at ${from} and ${to} needs exactly one start and one end.`);
  else if (ends[0] === ends[1]) fault(`A line leads from ${from} back to ${to}; it must join two different places.`);
  else if (length <= 0) fault(`The line ${from} – ${to} is ${kmText(length)} long; a length must be more than zero.`);
};

export function missingRoutes({ net, legs, run }: Course): Finding[] {
  return legs.flatMap(({ from, to, route }) => {
    if (route || !from.inNet || !to.inNet || !from.site || !to.site || net.lines.length === 0) return [];
    const ends = [from.site.id, to.site.id];
    // A line with a faulty end has a finding of its own, and may be the missing link.
    if (net.looseEnds.some((loose) => ends.some((end) => areJoined(net, loose, end)))) return [];
    return [
      error('no-route', from.section ?? run.id, `No route on the net leads from ${from.site.name} to ${to.site.name}.`),
    ];
  });
}

function tooFast(stretch: readonly Leg[]): Finding[] {
  const [from, to] = [stretch[0]?.from, stretch.at(-1)?.to];
  const allowed = (plannedAt(to, 'arrival')?.ms ?? Infinity) - (plannedAt(from, 'departure')?.ms ?? -Infinity);
  const needed = stretch.reduce((sum, leg) => sum + costOf(leg.route ?? [], byLeastTime(leg.from.consist.speed)), 0);
  if (!from?.section || needed <= allowed + LEEWAY || allowed < 0) return [];
  const length = stretch.reduce((sum, { route }) => sum + routeLength(route ?? []), 0);
  const speeds = stretch.flatMap((leg) => (leg.route ?? []).map(({ line }) => speedOn(line, leg.from.consist.speed)));
  const [low, high] = [Math.min(...speeds), Math.max(...speeds.filter(Number.isFinite))];
  const pace = `${low === high ? low : `${low} to ${high}`} km/h${low === from.consist.speed ? ', the train’s top speed,' : ''}`;
  const unit = needed - allowed < MINUTE || allowed % MINUTE !== 0 ? 1000 : MINUTE;
  const figures = `${kmText(length)} at ${pace} needs ${durationText(Math.ceil(Math.floor(needed) / unit) * unit)}`;
  const message = `From ${from.site?.name} to ${to?.site?.name}, ${figures}; the schedule allows ${durationText(allowed)}.`;
  return [error('too-fast', from.section, message)];
}

/** From each timed point to the next. */
export function shortTimes({ legs }: Course): Finding[] {
  let start = 0;
  return legs.flatMap(({ to }, i) => {
    if (!plannedAt(to, 'arrival')) return [];
    const stretch = legs.slice(start, i + 1);
    start = i + 1;
    return tooFast(stretch);
  });
}

export const shortPlatforms = ({ calls, run }: Course): Finding[] =>
  calls.flatMap(({ standsAt, trainLength = 0, site, stop }) => {
    if (!standsAt?.length || trainLength <= standsAt.length) return [];
    const message = `The train is ${trainLength} m long, but platform ${standsAt.name} at ${site?.name} has only ${standsAt.length} m.`;
    return [warning('platform-length', stop ?? run.id, message)];
  });

export function conflictText({ kind, first, second, ms }: Conflict): string {
  const [a, b] = [runLabel(first.course.run), runLabel(second.course.run)];
  const { call, line } = second;
  const when = momentText(inZone(Math.round(ms / MINUTE) * MINUTE, call.zone, plannedAt(call, 'departure')?.offset));
  if (!line) return `Runs ${a} and ${b} both hold platform ${call.platform} at ${call.site?.name} at ${when}.`;
  const where = `on the single track ${line.name} at about ${when}`;
  if (kind === 'meet') return `Runs ${a} and ${b} meet ${where}.`;
  return first.enters === second.enters
    ? `Runs ${a} and ${b} set out together ${where}.`
    : `Run ${b} overtakes run ${a} ${where}.`;
}

function conflictFinding(conflict: Conflict): Finding {
  const { line, call, course } = conflict.second;
  const finding = error('track-conflict', (line ? call.section : call.stop) ?? course.run.id, conflictText(conflict));
  return { ...finding, runs: [conflict.first.course.run.id, course.run.id] };
}

export const trackConflicts = (courses: readonly Course[]): Finding[] => conflictsAmong(courses).map(conflictFinding);
