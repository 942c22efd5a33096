import { decimal, plus, type Rational } from './rational';

const YEAR = '(?<year>-?(?:[1-9]\\d{3,}|0\\d{3}))';
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = '(?<day>0[1-9]|[12]\\d|3[01])';
const TIME = '(?<hour>[01]\\d|2[0-4]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d(?:\\.\\d+)?)';
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?';

const FORMS = new Map(
  Object.entries({
    dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}`,
    date: `${YEAR}-${MONTH}-${DAY}`,
    time: TIME,
    gYear: YEAR,
    gYearMonth: `${YEAR}-${MONTH}`,
    gMonth: `--${MONTH}`,
    gMonthDay: `--${MONTH}-${DAY}`,
    gDay: `---${DAY}`,
  }).map(([family, form]) => [family, new RegExp(`^${form}${ZONE}$`)]),
);

const DAYS_IN_400_YEARS = 146_097n;

/** Seconds on the time line, and the offset in minutes where there is one. */
export function readMoment(family: string, text: string): { position: Rational; offset?: number } | undefined {
  const parts = FORMS.get(family)?.exec(text)?.groups;
  if (!parts) return undefined;
  const { year = '1972', month = '12', day = '1', hour = '0', minute = '0', second = '0', zone } = parts;
  if (hour === '24' && Number(minute) + Number(second) > 0) return undefined;
  // The calendar repeats every 400 years, which brings any year within the reach of `Date`.
  const date = new Date(Date.UTC(2000 + Number(BigInt(year) % 400n), Number(month) - 1, Number(day)));
  if (date.getUTCDate() !== Number(day)) return undefined;
  const offset =
    zone === 'Z'
      ? 0
      : zone
        ? Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)))
        : undefined;
  const hours = family === 'time' ? Number(hour) % 24 : Number(hour);
  const seconds = date.getTime() / 1000 + (hours * 60 + Number(minute) - (offset ?? 0)) * 60;
  return {
    position: plus(decimal(second), BigInt(seconds) + (BigInt(year) / 400n) * DAYS_IN_400_YEARS * 86_400n),
    offset,
  };
}

const DURATION = /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** The same text for equal durations. */
export function durationKey(text: string): string | undefined {
  const parts = DURATION.exec(text);
  if (!parts) return undefined;
  const part = (index: number) => BigInt(parts[index] ?? 0);
  const months = part(2) * 12n + part(3);
  const { top, bottom } = plus(decimal(parts[7] ?? '0'), ((part(4) * 24n + part(5)) * 60n + part(6)) * 60n);
  return `${months + top === 0n ? '' : parts[1]}${months} ${top}/${bottom}`;
}
