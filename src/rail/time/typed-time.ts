import { ok, type Result, refuse } from '../../base/result';
import { DAY, HOUR, MINUTE, type Time } from './stamp';
import { type Resolved, resolveWall, wallOf } from './zone';

export interface Clock {
  /** Since midnight. */
  readonly ms: number;
  /** Days after the run's date, where the text says. */
  readonly day?: number | undefined;
}

const SEPARATED = /^(\d{1,2})(?:\s?[:.,h]\s?(\d\d)?(?:[:.](\d\d))?)?$/i;
const RUN_TOGETHER = /^(\d{1,2})(\d\d)(\d\d)?$/;

/** `2140`, `21.40`, `21:40:30`, `7`, `01:25 +1` and `25:10`. */
export function parseClock(text: string): Result<Clock> {
  const [, clock = '', mark] = /^(.*?)\s*(?:\(?([+-]\d{1,2})d?\)?)?$/.exec(text.trim()) ?? [];
  const [, hours, minutes = 0, seconds = 0] = SEPARATED.exec(clock) ?? RUN_TOGETHER.exec(clock) ?? [];
  if (
    hours === undefined ||
    Number(minutes) > 59 ||
    Number(seconds) > 59 ||
    (Number(hours) > 47 && !clock.includes(':'))
  ) {
    return refuse(`“${text.trim()}” is not a time. Type it like 2140, 21:40:30 or 01:25 +1.`);
  }
  const ms = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  const day = mark === undefined && ms < DAY ? undefined : Number(mark ?? 0) + Math.floor(ms / DAY);
  return ok({ ms: ms % DAY, day });
}

/** `25` is minutes; also `1:30` or `1h30` (hours), `30s`, `1′30″`, `1d2h`, `2 days` and `1w`, with an optional sign. */
export function parseDuration(text: string): number | undefined {
  const bare = text
    .replace(/\s/g, '')
    .replace(/^[+\-−]/, '')
    .replace(',', '.')
    .replace(/(?<=\d)(?:(d)ays?|(h)ours?|(w)eeks?)/gi, '$1$2$3')
    .replace(/^(\d+)w$/i, (_, weeks) => `${7 * weeks}d`)
    .replace(/^(\d+):(\d\d)$/, '$1h$2');
  const match = /^(?:(\d+)d)?(?:(\d+)h)?(?:(\d+(?:\.\d+)?)(?:min|[m′']|$))?(?:(\d+)[s″"])?$/i.exec(bare);
  if (!match || bare === '') return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  return (/^\s*[-−]/.test(text) ? -1 : 1) * (days * DAY + hours * HOUR + Math.round(minutes * 60 + seconds) * 1000);
}

/** Up to this much before the time before it, a time is a mistake to show; beyond, it means the next day. */
const SLIP = 6 * HOUR;

export interface ClockSetting {
  readonly date: string;
  readonly zone: string | undefined;
  /** The time before it, or the planned time that it is a report of. */
  readonly after?: Time | undefined;
  /** The time that it replaces. */
  readonly old?: Time | undefined;
}

export function resolveClock({ ms, day }: Clock, { date, zone, after, old }: ClockSetting): Resolved {
  const from = (wall: number) => Math.ceil((wall - ms) / DAY) * DAY + ms;
  let wall = Date.parse(date) + (day ?? 0) * DAY + ms;
  if (day === undefined && after) {
    const longLeg = old && old.ms - after.ms >= DAY - SLIP;
    wall = longLeg ? from(wallOf(old, zone) - DAY / 2) : from(wallOf(after, zone) - SLIP);
  }
  return resolveWall(wall, zone, (old ?? after)?.offset);
}
