import { HOUR, offsetText, type Time } from '../time/stamp';
import { inZone } from '../time/zone';
import type { Point } from './timetable';

/** Why a row's clock times cannot simply be compared with those above it. */
export interface ClockMark {
  readonly kind: 'zone' | 'clock change';
  /** `+1 h`. Empty for a zone whose clocks show the same. */
  readonly step: string;
  readonly sentence: string;
}

const hoursText = (ms: number) => `${Number((Math.abs(ms) / HOUR).toFixed(2))} h`;
const stepText = (ms: number) => (ms === 0 ? '' : `${ms > 0 ? '+' : '−'}${hoursText(ms)}`);
const offsetIn = (time: Time, zone: string | undefined) => inZone(time.ms, zone, time.offset).offset;

/** `New York time`, or `UTC+01:00` for a place with no zone. */
const zoneName = (zone: string | undefined, offset: number) =>
  zone ? `${zone.replace(/^.*\//, '').replaceAll('_', ' ')} time` : `UTC${offsetText(offset)}`;

function zoneMark(name: string, by: number): ClockMark {
  const direction = by > 0 ? 'ahead' : 'behind';
  const sentence = by === 0 ? `${name} from here.` : `${name} from here, ${hoursText(by)} ${direction}.`;
  return { kind: 'zone', step: stepText(by), sentence };
}

function changeMark(by: number, when: 'on the way here' | 'during the stop'): ClockMark {
  const sentence = `The clocks go ${by > 0 ? 'forward' : 'back'} ${hoursText(by)} ${when}.`;
  return { kind: 'clock change', step: stepText(by), sentence };
}

/** For each point, how its zone and its clocks differ from those before it, by the planned times. */
export function clockMarks(points: readonly Point[]): ClockMark[][] {
  let last: Time | undefined;
  return points.map(({ zone, arrival, departure }, index) => {
    const marks: ClockMark[] = [];
    const zoneBefore = index === 0 ? zone : points[index - 1]?.zone;
    const first = arrival.Planned ?? departure.Planned;
    const now = first ?? last;
    // What the clocks of the place before show now, and what those here show.
    const there = now && inZone(now.ms, zoneBefore, (last ?? now).offset).offset;
    const here = now && offsetIn(now, zone);
    const zoneStep = (here ?? 0) - (there ?? 0);

    if (last && there !== undefined && there !== last.offset)
      marks.push(changeMark(there - last.offset, 'on the way here'));
    if (zoneStep !== 0 || (zone && zoneBefore && zone !== zoneBefore))
      marks.push(zoneMark(zoneName(zone, here ?? 0), zoneStep));

    const leaves = departure.Planned ?? now;
    last = leaves && { ms: leaves.ms, offset: offsetIn(leaves, zone) };
    if (last && here !== undefined && last.offset !== here)
      marks.push(changeMark(last.offset - here, 'during the stop'));
    return marks;
  });
}
