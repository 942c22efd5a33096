import { type Iri, lexicalOf, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { type Reader, union } from '../graph/reader';
import { t, time } from '../vocabulary';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Time {
  /** Since 1970, in UTC. */
  readonly ms: number;
  /** The offset that it is written with, in milliseconds. */
  readonly offset: number;
  /** The node that it was read from; a new time has none. */
  readonly instant?: Term;
  /** On a new time: a file gave it with its offset, so it stands for a moment and not for a clock reading. */
  readonly isStamp?: true;
}

const STAMP = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|([+-])(0\d|1[0-4]):([0-5]\d))$/;

/** Whether `YYYY-MM-DD` is in the calendar. */
export function isDate(text: string): boolean {
  const ms = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(ms) && (text.slice(8) < '29' || dateAt(ms) === text);
}

export const dateAt = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

export const addDays = (date: string, days: number): string => dateAt(Date.parse(date) + days * DAY);

export function parseStamp(text: string): Time | undefined {
  const match = STAMP.exec(text);
  const ms = match ? Date.parse(text) : Number.NaN;
  if (!match || Number.isNaN(ms) || (text.slice(8, 10) > '28' && !isDate(text.slice(0, 10)))) return undefined;
  const size = Number(match[3] ?? 0) * HOUR + Number(match[4] ?? 0) * MINUTE;
  return { ms, offset: match[2] === '-' ? -size : size };
}

export function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

export function stampLiteral({ ms, offset }: Time): Term {
  const local = new Date(ms + offset).toISOString().replace(/(\.000)?Z$/, '');
  return literal(local + (offset === 0 ? 'Z' : offsetText(offset)), xsd('dateTimeStamp'));
}

export const utcNow = (): Time => ({ ms: Date.now(), offset: 0 });

/** The sections and the stop at one point read the same stamp one after another. */
const recent = new Map<Term, Time | undefined>();

function stampIn(term: Term): Time | undefined {
  if (recent.has(term)) return recent.get(term);
  if (recent.size > 1000) recent.clear();
  const stamp = parseStamp(lexicalOf(term));
  recent.set(term, stamp);
  return stamp;
}

export function stampOf(g: Reader, node: Term, predicate: Iri): Time | undefined {
  const term = g.objects(node, predicate)[0];
  return term === undefined ? undefined : stampIn(term);
}

export function timeOf(g: Reader, instant: Term | undefined): Time | undefined {
  const stamp = instant === undefined ? undefined : stampOf(g, instant, time('inXSDDateTimeStamp'));
  return stamp && { ms: stamp.ms, offset: stamp.offset, instant };
}

export const boundsOf = (g: Reader, interval: Term, end: 'hasBeginning' | 'hasEnd'): readonly Term[] =>
  union(g.objects(interval, t(end)), g.objects(interval, time(end)));

export interface Interval {
  readonly from?: Time | undefined;
  readonly to?: Time | undefined;
}

export const intervalOf = (g: Reader, interval: Term): Interval => ({
  from: timeOf(g, boundsOf(g, interval, 'hasBeginning')[0]),
  to: timeOf(g, boundsOf(g, interval, 'hasEnd')[0]),
});

/** Within a millisecond. */
export const sameTime = (a: Time, b: Time): boolean => Math.abs(a.ms - b.ms) <= 1;
