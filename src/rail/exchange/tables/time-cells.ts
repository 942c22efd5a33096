import { Refusal } from '../../graph/draft';
import { DAY, HOUR, parseStamp, type Time } from '../../time/stamp';
import { type ClockSetting, parseClock, resolveClock } from '../../time/typed-time';
import type { Resolved } from '../../time/zone';
import { type DateOrder, readDate } from './cells';

export const isBlankTime = (text: string): boolean => /^[-–—|]*$/.test(text);

const WITH_DATE = /^(.*\d.*[./ -].*?\d)[T, ]+(\d\d?:\d\d.*)$/;

/** The date in a cell that has both a date and a time. */
export const dateIn = (text: string): string | undefined => WITH_DATE.exec(text)?.[1];

/** A cell that gives its own offset from UTC needs no zone. */
export const stampIn = (text: string): Time | undefined =>
  parseStamp(text.replace(' ', 'T').replace(/(T\d\d:\d\d)(?=Z|[+-]\d\d:\d\d)/, '$1:00'));

function clockIn(text: string) {
  // A spreadsheet that has lost a time's format shows it as a fraction of a day.
  if (/^[0-3][.,]\d{3,}$/.test(text)) {
    const ms = Math.round(Number(text.replace(',', '.')) * 86_400) * 1000;
    return { ms: ms % DAY, day: ms < DAY ? undefined : Math.floor(ms / DAY) };
  }
  const [, plain = '', half] = /^(.*?)\s*(?:([ap])\.?m\.?|uhr)?$/i.exec(text) ?? [];
  const clock = parseClock(plain.replace(/(?<=:\d\d:\d\d)\.0+$/, ''));
  if (!clock.ok || (half && clock.value.ms >= 13 * HOUR)) throw new Refusal(`“${text}” is not a time.`);
  return half
    ? { ...clock.value, ms: (clock.value.ms % (12 * HOUR)) + (/p/i.test(half) ? 12 * HOUR : 0) }
    : clock.value;
}

/** `day` is the day after the run's date that the row says it is on, if it says. */
export function readTime(text: string, setting: ClockSetting, order: DateOrder, day?: number): Resolved {
  const stamp = stampIn(text);
  if (stamp) return { kind: 'exact', times: [{ ...stamp, isStamp: true }] };
  const [, date, time = text] = WITH_DATE.exec(text) ?? [];
  const clock = clockIn(time);
  if (date) return resolveClock({ ...clock, day: clock.day ?? 0 }, { ...setting, date: readDate(date, order) });
  const resolved = resolveClock({ ...clock, day: clock.day ?? day }, setting);
  // In the hour that comes twice, the time before it can rule the first pass out.
  const { after } = setting;
  return resolved.kind === 'repeated' && after && resolved.times[0].ms < after.ms
    ? { kind: 'exact', times: [resolved.times[1]] }
    : resolved;
}
