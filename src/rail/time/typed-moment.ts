import { ok, type Result, refuse } from '../../base/result';
import { shortDate } from './format';
import { addDays, isDate, offsetText, parseStamp } from './stamp';
import { type DateSetting, parseDate } from './typed-date';
import { parseClock } from './typed-time';
import { inZone, resolveWall } from './zone';

// A date with a time, and a time of day, between the text of a field and the form of XML Schema:
// "9 Mar 2027 17:50 +01:00" is `2027-03-09T17:50:00+01:00`. The offset is optional in both.

export interface MomentSetting extends DateSetting {
  /** The value that is replaced. It gives the day to a time alone, and the time to a day alone. */
  readonly old?: string | undefined;
  /** If the old value has the offset of this zone, so has one that is completed from it. */
  readonly zone?: string | undefined;
}

interface Reading {
  readonly date?: string | undefined;
  /** `17:50:00`, perhaps with a fraction. */
  readonly clock?: string | undefined;
  /** The day mark of `01:25 +1`. */
  readonly days?: number | undefined;
}

const STORED = /^(?:(\d{4}-\d\d-\d\d)T)?(\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[+-]\d\d:\d\d)?$/;
const OFFSET = /(?<=\d)\s*(z|[+-](?:0\d|1[0-4]):[0-5]\d)$/i;
/** The last word, with its day mark, and what comes before it. */
const DATE_AND_CLOCK = /^(.+?)(?:,?\s+(?:at\s+)?|(?<=\d)T)(\d\S*(?:\s+\(?[+-]\d\d?d?\)?)?)$/i;

function splitOffset(typed: string): { text: string; offset: string | undefined } {
  const text = typed.trim();
  return { text: text.replace(OFFSET, ''), offset: OFFSET.exec(text)?.[1]?.toUpperCase() };
}

function readClock(text: string): Reading | undefined {
  const fraction = /(?<=:\d\d:\d\d)\.\d+$/.exec(text)?.[0] ?? '';
  const read = parseClock(text.slice(0, text.length - fraction.length));
  if (!read.ok) return undefined;
  return { clock: new Date(read.value.ms).toISOString().slice(11, 19) + fraction, days: read.value.day };
}

function readDate(text: string, setting: DateSetting): Reading | undefined {
  const read = parseDate(text, setting);
  return read.ok ? { date: read.value } : undefined;
}

/** Every way in which the text can be read. Digits alone are a time, as they are in the timetable. */
function readingsOf(text: string, setting: DateSetting): Reading[] {
  const dateAlone = text.includes(':') ? undefined : readDate(text, setting);
  const clockAlone = readClock(text);
  const hasTwoDots = /\..*\./.test(text);
  if (clockAlone && !(dateAlone && hasTwoDots)) return [clockAlone];

  const [, dateText = '', timeText = ''] = DATE_AND_CLOCK.exec(text) ?? [];
  const date = readDate(dateText, setting);
  const clock = readClock(timeText);
  if (!date || !clock) return dateAlone ? [dateAlone] : [];

  // Nobody means the year in "9 mar 1750", or the hour in "9 mar 27".
  if (!dateAlone?.date || !/^(19|20)/.test(dateAlone.date)) return [{ ...date, ...clock }];
  return clock.days ? [dateAlone] : [dateAlone, { ...date, ...clock }];
}

/** The offset for a local time that was completed from the old value. */
function inheritedOffset(local: string, { old = '', zone }: MomentSetting): string {
  const stamp = parseStamp(old);
  if (!stamp || !zone || inZone(stamp.ms, zone).offset !== stamp.offset) return STORED.exec(old)?.[3] ?? '';
  const { kind, times } = resolveWall(Date.parse(`${local}Z`), zone);
  return kind === 'exact' ? offsetText(times[0].offset) : '';
}

/** `9 mar 1750`, `tomorrow 8:00`, `2027-03-09T17:50+01:00`, and a time or a date alone. */
export function parseMoment(typed: string, setting: MomentSetting): Result<string> {
  const { text, offset } = splitOffset(typed);
  const [, oldDate, oldClock] = STORED.exec(setting.old ?? '') ?? [];
  const near = oldDate && isDate(oldDate) ? oldDate : (setting.near ?? setting.today);

  const [reading, rival] = readingsOf(text, { today: setting.today, near });
  if (!reading) return refuse(`“${typed.trim()}” is not a date and time. Type it like 9 Mar 2027 17:50.`);
  if (rival) return refuse(`“${text}” could end in a year or in a time. Type the time with a colon, like 17:50.`);
  const clock = reading.clock ?? oldClock;
  if (!clock) return refuse(`“${text}” has no time. Add one, like 17:50.`);

  const local = `${addDays(reading.date ?? near, reading.days ?? 0)}T${clock}`;
  const isWhole = reading.date && reading.clock;
  return ok(local + (offset ?? (isWhole ? '' : inheritedOffset(local, setting))));
}

/** `1750`, `17.50` and `17:50:30+01:00`. */
export function parseTimeOfDay(typed: string): Result<string> {
  const { text, offset = '' } = splitOffset(typed);
  const reading = readClock(text);
  if (!reading || reading.days) return refuse(`“${typed.trim()}” is not a time of day. Type it like 1750 or 17:50.`);
  return ok(reading.clock + offset);
}

/** `9 Mar 2027 17:50 +01:00` or `17:50`, which are read back as the same value. What is neither stays as it is. */
export function momentFieldText(value: string): string {
  const [, date, clock, offset] = STORED.exec(value) ?? [];
  if (!clock) return value;
  return [date && shortDate(date), clock.replace(/:00$/, ''), offset].filter(Boolean).join(' ');
}
