import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { type Draft, Refusal } from '../graph/draft';
import { factsFrom } from '../graph/facts';
import { isLocked, scheduleOf } from '../journey/run';
import { issueSchedule } from '../journey/versions';
import { rg } from '../vocabulary';
import { type Days, isWithin } from './calendar';
import { changeDays, noteOutcome } from './change-days';
import { dayKey, storedDays } from './day';
import { orderedNumbers, type Pattern } from './pattern';
import { isReportedOn } from './reported';
import { daysOf, readSeries } from './series';
import { addDay } from './store-day';

/** Each issued run is stored whole, at some 400 triples. */
const MAX_ISSUED = 1000;

/** The user named these days, so a value that one has of its own gives way. */
function rewriteDays(draft: Draft, series: Term, days: Days, done: string, rewrite: (old: Pattern) => Pattern): void {
  const merged = (old: Pattern) => ({ pattern: rewrite(old), isPartial: false });
  noteOutcome(draft, done, changeDays(draft, series, days, { pattern: merged, day: merged, isBounded: true }));
}

export function renumberDays(draft: Draft, series: Term, days: Days, numbers: readonly string[]): void {
  if (numbers.length === 0) throw new Refusal('Type the new train number.');
  rewriteDays(draft, series, days, 'renumbered', (old) => ({ ...old, numbers: orderedNumbers([...new Set(numbers)]) }));
}

export function cancelDays(draft: Draft, series: Term, days: Days, cancelled: boolean): void {
  const flag = cancelled ? [literal('true', xsd('boolean'))] : [];
  rewriteDays(draft, series, days, cancelled ? 'cancelled' : 'reinstated', (old) => ({
    ...old,
    run: factsFrom(Object.entries({ ...old.run, [rg('cancelled')]: flag })),
  }));
}

/** Freezes the schedule of each of these days. Those that are issued already stay so. */
export function issueDays(draft: Draft, id: Term, days: Days): void {
  const series = readSeries(draft, id);
  const stored = storedDays(draft, id);
  const computed = daysOf(series, days).filter((day) => !stored.has(dayKey(day)));
  if (computed.length > MAX_ISSUED)
    throw new Refusal(`At most ${MAX_ISSUED.toLocaleString('en')} runs are issued at once. Choose fewer days.`);

  const [changed, reported] = [new Set<string>(), new Set<string>()];
  const issue = (run: Term, date: string) => {
    issueSchedule(draft, run);
    changed.add(date);
  };
  for (const { run, date } of [...stored.values()].filter((day) => isWithin(day.date, days))) {
    const schedule = scheduleOf(draft, run);
    if (schedule !== undefined && isLocked(draft, schedule)) continue;
    if (isReportedOn(draft, run)) reported.add(date);
    else issue(run, date);
  }
  for (const day of computed) issue(addDay(draft, series, day), day.date);
  noteOutcome(draft, 'issued', { changed, reported, overriding: new Set(), revised: new Set() });
}
