import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { addState, deleteState, isSent, setStateTime } from '../states/edits';
import { statesOfRun } from '../states/state';
import { stampLiteral, type Time } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { detached, withTime } from './point-edits';
import { executedJourney, withReports } from './reports';
import { journeyOf, versionsOf } from './run';
import type { Side } from './schedule';
import { nodesOf } from './versions';
import { editTimetable, pointsOf, writeTimetable } from './write-timetable';

/** Records an actual or forecast time as a location state, so that the schedule is not touched. */
export function reportTime(
  draft: Draft,
  run: Term,
  index: number,
  side: Side,
  role: 'Actual' | 'Forecast',
  time: Time | undefined,
): void {
  const planned = pointsOf(draft, run);
  const point = withReports(draft, planned, statesOfRun(draft, run))[index];
  const old = point?.reports[side][role];
  if (!point) return;
  if (!time) {
    if (old) deleteState(draft, old.id);
    else editTimetable(draft, run, (points) => withTime(points, index, side, undefined, role));
    return;
  }
  // A new forecast, or a correction of what was sent, is issued after the one that it replaces.
  const issued = { ms: Math.max(draft.now.ms, (old?.issued ?? 0) + 1000), offset: 0 };
  if (old && role === 'Actual' && !old.lasts && !isSent(draft, old.id)) {
    setStateTime(draft, old.id, { from: time, issued: Number.isFinite(old.issued) ? issued : undefined });
    return;
  }
  const event = rg(point.pass ? 'Pass' : side === 'arrival' ? 'Arrival' : 'Departure');
  const values = { [t('atOperationalLocation')]: point.place, [rg('event')]: event };
  addState(draft, run, {
    kind: 'location',
    role,
    from: time,
    values,
    issued: old || role === 'Forecast' ? issued : undefined,
  });
}

/** Writes what happened as a journey of its own, from the points that have actual times. Asked again, it brings that up to date. */
export function makeExecutedJourney(draft: Draft, run: Term): void {
  const states = statesOfRun(draft, run);
  const reported = withReports(draft, pointsOf(draft, run), states).filter(
    (point) => point.arrival.Actual ?? point.departure.Actual,
  );
  const points = reported.map(({ place, zone, pass, depth, platform, arrival, departure }, i) => ({
    place,
    zone,
    pass,
    depth,
    platform,
    arrival: arrival.Actual && (i > 0 || pass) ? { Planned: arrival.Actual } : {},
    departure: departure.Actual && (i < reported.length - 1 || pass) ? { Planned: departure.Actual } : {},
  }));
  const from = reported[0]?.departure.Actual ?? reported[0]?.arrival.Actual;
  if (points.length < 2 || !from) throw new Refusal('The executed journey needs actual times at two places at least.');
  const old = executedJourney(draft, states);
  const journey = old ?? draft.create('journey', t('ExecutedJourney'));
  const sent = states.some((state) => state.values[t('hasJourney')] === journey && isSent(draft, state.id));
  const previous = versionsOf(draft, journey).at(-1);
  const schedule = draft.create('schedule', t('JourneySchedule'));
  if (sent) draft.set(schedule, t('previousDescriptionVersion'), previous);
  else for (const node of versionsOf(draft, journey).flatMap((version) => nodesOf(draft, version))) draft.delete(node);
  draft.set(schedule, t('createdAt'), stampLiteral(draft.now));
  draft.add(journey, t('hasJourneySchedule'), schedule);
  draft.set(journey, t('realizesPlannedJourneyOrPath'), journeyOf(draft, run));
  writeTimetable(draft, schedule, detached(points));
  if (!old) addState(draft, run, { kind: 'journey', role: 'Actual', from, values: { [t('hasJourney')]: journey } });
}
