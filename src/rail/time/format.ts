import { counted } from '../../base/wording';
import { DAY, dateAt, HOUR, isDate, MINUTE, type Time } from './stamp';
import { wallOf } from './zone';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** `21:40`, with the seconds where there are any. */
export const clockText = (time: Time, zone?: string): string =>
  new Date(wallOf(time, zone)).toISOString().slice(11, 19).replace(/:00$/, '');

/** `+1` for a time on the day after `date`, by the local calendar; nothing on the day itself. */
export function dayMark(time: Time, zone: string | undefined, date: string | undefined): string {
  const days = date ? Math.floor((wallOf(time, zone) - Date.parse(date)) / DAY) : 0;
  return days === 0 ? '' : days > 0 ? `+${days}` : `-${-days}`;
}

export const markedClock = (time: Time, zone: string | undefined, date: string | undefined): string =>
  `${clockText(time, zone)} ${dayMark(time, zone, date)}`.trim();

/** `11 March`. */
export const dayText = (date: string): string => `${Number(date.slice(8, 10))} ${MONTHS[Number(date.slice(5, 7)) - 1]}`;

const DAY_TEXT = new RegExp(`\\d+ (${MONTHS.join('|')})`, 'g');

/** A message without what `dayText` wrote in it. */
export const withoutDates = (message: string): string => message.replace(DAY_TEXT, '');

/** `Wed 11 March 2026`. */
export const dateText = (date: string): string => `${WEEKDAYS[new Date(date).getUTCDay()]} ${longDate(date)}`;

/** `01:25 on 11 March`. */
export const momentText = (time: Time, zone?: string): string =>
  `${clockText(time, zone)} on ${dayText(dateAt(wallOf(time, zone)))}`;

/** `25′`, `30″`, `1′30″`, `3 h 08`. */
export function durationText(ms: number): string {
  if (ms < 0) return `−${durationText(-ms)}`;
  const [minutes, seconds] = [Math.floor(Math.round(ms / 1000) / 60), Math.round(ms / 1000) % 60];
  const rest = seconds > 0 ? `${seconds}″` : '';
  if (ms < 100 * MINUTE) return minutes === 0 && rest ? rest : `${minutes}′${rest}`;
  return `${Math.floor(ms / HOUR)} h ${String(minutes % 60).padStart(2, '0')}${rest && `′${rest}`}`;
}

export const delayText = (ms: number): string => (ms < 0 ? '' : '+') + durationText(ms);

/** `16 minutes late`. */
export function latenessText(ms: number): string {
  const size = Math.abs(ms);
  if (size < 1000) return 'on time';
  const amount =
    size < MINUTE ? counted(Math.floor(size / 1000), 'second') : counted(Math.floor(size / MINUTE), 'minute');
  return `${amount} ${ms > 0 ? 'late' : 'early'}`;
}

/** `11 March 2026`. */
export const longDate = (date: string): string => `${dayText(date)} ${date.slice(0, 4)}`;

/** `9 Mar 2027`. What is not a date stays as it is. */
export const shortDate = (date: string): string =>
  isDate(date) ? longDate(date).replace(/\p{L}+/u, (month) => month.slice(0, 3)) : date;
