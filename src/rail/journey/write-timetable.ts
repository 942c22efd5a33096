import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { keepingTrain } from '../fleet/follow-timetable';
import { type Draft, Refusal } from '../graph/draft';
import { linked, one, type Reader } from '../graph/reader';
import { localDate } from '../time/zone';
import { rg, t } from '../vocabulary';
import { scheduleOf, statedDate } from './run';
import { SIDE_TERMS, SIDES, type Side } from './schedule';
import { deleteStop } from './services';
import { dwellOf, type Point, readTimetable, type Timetable } from './timetable';
import { ensureDraft } from './versions';
import { type Span, spansOf, writeSections } from './write-sections';
import { type NewInstants, replaced, writeDwell, writeInstants } from './write-times';

export type PointsEdit = (points: readonly Point[]) => readonly Point[];

export function pointsOf(g: Reader, run: Term): readonly Point[] {
  const schedule = scheduleOf(g, run);
  return schedule === undefined ? [] : readTimetable(g, schedule).points;
}

/** Every timetable edit goes through here, which is what keeps the chain, the parents' ends, the flags and the train right. */
export function editTimetable(draft: Draft, run: Term, change: PointsEdit): void {
  const before = pointsOf(draft, run);
  const points = change(before);
  if (JSON.stringify(points) === JSON.stringify(before)) return;
  if (points.length === 0) throw new Refusal('A run keeps at least one place. Delete the run instead.');
  keepingTrain(draft, run, before, points, () => writeTimetable(draft, ensureDraft(draft, run), points));
  const [first, was] = [points[0], before[0]];
  const date = first?.departure.Planned && localDate(first.departure.Planned, first.zone);
  const moved = date !== (was?.departure.Planned && localDate(was.departure.Planned, was.zone));
  if (date && moved && date !== statedDate(draft, run))
    draft.set(run, t('trainDepartureDate'), literal(date, xsd('date')));
}

/** A pass has one time for each role. */
function settle(point: Point): Point {
  const times = { ...point.departure, ...point.arrival };
  return point.pass ? { ...point, arrival: times, departure: times } : point;
}

/** Writes only what differs from the schedule as it stands. The keys of `wanted` refer to its points. */
export function writeTimetable(draft: Draft, schedule: Term, wanted: readonly Point[]): void {
  const old = readTimetable(draft, schedule);
  const last = wanted.length - 1;
  const sameShape =
    last === old.points.length - 1 &&
    wanted.every((point, i) => point.key === i && point.depth === old.points[i]?.depth) &&
    !(last === 1 && old.schedule.parts.length === 0 && wanted[0]?.place === wanted[1]?.place);
  const points = wanted.map((point, i) => {
    const was = old.points[point.key ?? -1];
    if (sameShape && JSON.stringify(point) === JSON.stringify(was)) return point;
    const settled = settle(point);
    if (i === 0) return { ...settled, arrival: point.pass ? {} : onlyPlanned(settled.arrival) };
    return i === last ? { ...settled, departure: point.pass ? {} : onlyPlanned(settled.departure) } : settled;
  });
  const held = old.joints.map((joint) => {
    const instants = (side: Side) => [
      ...new Set(joint[side].flatMap(({ id }) => draft.objects(id, SIDE_TERMS[side].time))),
    ];
    return { arrival: instants('arrival'), departure: instants('departure') };
  });
  const changes = points.map((point) => writeInstants(draft, old, point));
  const before = new Map(spansOf(old).map((span) => [span.id, span]));
  const spans = sameShape ? [...before.values()] : writeSections(draft, old, points);

  for (const { id, from, to } of spans) {
    for (const [side, index, oldIndex] of [
      ['departure', from, before.get(id)?.from],
      ['arrival', to, before.get(id)?.to],
    ] as const) {
      const [point, terms, news] = [points[index], SIDE_TERMS[side], changes[index]?.[side]];
      if (!point || !news) continue;
      if (side === 'arrival' && last === 0) {
        for (const predicate of [terms.place, terms.time, terms.flag]) draft.set(id, predicate, undefined);
        continue;
      }
      const stays =
        point.key !== undefined && point.key === oldIndex && (side === 'departure' || old.points.length > 1);
      const was = stays ? old.points[point.key] : undefined;
      if (!was || was.place !== point.place) draft.set(id, terms.place, point.place);
      if (!was || was.pass !== point.pass) draft.setFlag(id, terms.flag, !point.pass);
      const counted = Object.values(old.points[point.key ?? -1]?.[side] ?? {}).flatMap((time) => time.instant ?? []);
      const own = was ? draft.objects(id, terms.time) : held[point.key ?? -1]?.[side];
      draft.set(id, terms.time, replaced(draft, own && (was || own.length > 0) ? own : counted, news));
    }
  }
  const kept = new Set(points.map((point) => point.key));
  old.stops.forEach((stop, key) => {
    if (stop !== undefined && !kept.has(key)) deleteStop(draft, stop);
  });
  points.forEach((point, index) => {
    const news = changes[index];
    if (news) writeStop(draft, { old, spans, point, index, last, news, sameShape });
  });
  const earlier = old.points.flatMap((point) => SIDES.flatMap((side) => point[side].Planned?.instant ?? []));
  for (const instant of new Set([...earlier, ...held.flatMap(({ arrival, departure }) => [...arrival, ...departure])]))
    draft.release(instant);
}

const onlyPlanned = ({ Planned }: Point['arrival']) => (Planned ? { Planned } : {});

interface StopWork {
  readonly old: Timetable;
  readonly spans: readonly Span[];
  readonly point: Point;
  readonly index: number;
  readonly last: number;
  readonly news: NewInstants;
  readonly sameShape: boolean;
}

function writeStop(draft: Draft, { old, spans, point, index, last, news, sameShape }: StopWork): void {
  const [was, existing] = [old.points[point.key ?? -1], old.stops[point.key ?? -1]];
  if (point.pass) {
    if (existing !== undefined && !was?.pass) deleteStop(draft, existing);
    if (existing === undefined || !was?.pass) return;
  }
  const inner = index > 0 && index < last;
  const outerTime = !inner && (index === 0 ? point.arrival : point.departure).Planned;
  const newlyStops = inner && (!was || was.pass || was.key === 0 || was.key === old.points.length - 1);
  if (existing === undefined && !newlyStops && !outerTime && !point.platform && !point.cancelled) return;
  const stop = existing ?? draft.create('stop', t('StaticSection'));
  if (!existing || !sameShape)
    placeStop(
      draft,
      stop,
      old.schedule.id,
      index > 0 ? spans.slice(1).find((span) => span.to === index)?.id : undefined,
    );
  if (!existing || was?.place !== point.place) draft.set(stop, t('hasOperationalLocation'), point.place);
  draft.setText(stop, rg('platform'), point.platform);
  if (!existing || was?.cancelled !== point.cancelled)
    draft.setFlag(stop, rg('cancelled'), point.cancelled || undefined);
  const retimed = SIDES.some((side) => news[side].has('Planned'));
  if (existing && !retimed && !newlyStops) return;
  const dwell = dwellOf(draft, stop);
  const bound = (side: Side) => {
    if (news[side].has('Planned')) return news[side].get('Planned');
    // A stop may be shorter than the time between its sections, and stays so while it fits.
    const [own, from, to] = [
      side === 'arrival' ? dwell.from : dwell.to,
      point.arrival.Planned,
      point.departure.Planned,
    ];
    return (own && from && to && from.ms <= own.ms && own.ms <= to.ms ? own : was?.[side].Planned)?.instant;
  };
  const bounds = { arrival: bound('arrival'), departure: bound('departure') };
  writeDwell(draft, stop, bounds, !!outerTime || !!(bounds.arrival && bounds.departure));
}

/** Makes a stop a part of the schedule, beside the section that it follows. */
export function placeStop(draft: Draft, stop: Term, schedule: Term, follows: Term | undefined): void {
  const parent = (follows && one(draft, follows, t('inJourneySchedule'))) ?? schedule;
  draft.set(stop, rg('followsSection'), follows);
  const parents = linked(draft, stop, t('inJourneySchedule'));
  if (parents.length === 1 && parents[0] === parent) return;
  draft.link(stop, t('inJourneySchedule'), []);
  draft.add(parent, t('hasSchedulePart'), stop);
}
