import { zoneOf } from '../../places/place';
import { addDays, DAY, type Time } from '../../time/stamp';
import { inZone, resolveWall, wallOf } from '../../time/zone';
import type { Intake } from '../intake';
import type { Call } from '../runs';

const WEEK_DAYS = 7;

/**
 * The calls of a run on a date. If it is to keep its running times, and a clock change skips or repeats one of its
 * times, it sets out at its clock time and then takes as long as a week before, just as a day of a series does.
 */
export function callsKeepingRunningTimes(
  { draft, options }: Intake,
  date: string,
  callsOn: (date: string) => readonly Call[],
): readonly Call[] {
  const calls = callsOn(date);
  if (options.clockChange !== 'running-times') return calls;
  const before = callsOn(addDays(date, -WEEK_DAYS));
  const isUnclear = ({ place, arrival, departure }: Call) =>
    [arrival, departure].some((time) => {
      const zone = zoneOf(draft, place);
      return time && !time.isStamp && resolveWall(wallOf(time, zone) + WEEK_DAYS * DAY, zone).kind !== 'exact';
    });
  const [leaves, left] = [calls[0]?.departure, before[0]?.departure];
  if (!leaves || !left || !before.some(isUnclear)) return calls;

  return before.map((call) => {
    const moved = (time: Time | undefined) =>
      time && inZone(time.ms + leaves.ms - left.ms, zoneOf(draft, call.place), time.offset);
    return { ...call, arrival: moved(call.arrival), departure: moved(call.departure) };
  });
}
