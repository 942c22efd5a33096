import { clockText, dayText } from './format';
import { DAY, dateAt, MINUTE } from './stamp';
import { inZone, wallOf } from './zone';

const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440].map((minutes) => minutes * MINUTE);

/** At most about `count` round local times between two moments. Midnight is labelled with its date. */
export function timeTicks(
  start: number,
  end: number,
  count: number,
  zone: string | undefined,
): { ms: number; label: string }[] {
  const ticks: { ms: number; label: string }[] = [];
  const step = STEPS.find((each) => (end - start) / each <= count) ?? Math.ceil((end - start) / count / DAY) * DAY;
  const roundUp = (ms: number) => ms + ((step - (wallOf(inZone(ms, zone)) % step)) % step);
  for (let ms = roundUp(start); ms <= end; ms = roundUp(ms + 1)) {
    const time = inZone(ms, zone);
    // Over a clock change the first guess is an hour off a round time.
    if (wallOf(time) % step === 0)
      ticks.push({ ms, label: wallOf(time) % DAY === 0 ? dayText(dateAt(wallOf(time))) : clockText(time) });
  }
  return ticks;
}
