import { isDeepEqual } from '../../base/deep-equal';
import { addTo } from '../../base/memo';
import { counted } from '../../base/wording';
import type { Term } from '../../rdf/term';
import type { TrainToCopy } from '../fleet/copy-train';
import { NO_TRAIN } from '../fleet/planned-train';
import { Draft, Refusal } from '../graph/draft';
import { factsFrom } from '../graph/facts';
import type { Reader } from '../graph/reader';
import { isLocked, journeyOf, readRun, versionsOf } from '../journey/run';
import { deleteRun } from '../journey/run-edits';
import { statesOfRun, statesOfTrain } from '../states/state';
import { localDate, wallOf } from '../time/zone';
import { rg, t } from '../vocabulary';
import { adoptAsDays } from './adopt';
import { calendarOf, withDay } from './calendar';
import { dayTriples } from './compute';
import { dayKey, type SeriesDay, seriesMembers } from './day';
import { leaveSeries, unlinkRun } from './membership';
import type { Pattern } from './pattern';
import { patternOfRun } from './run-pattern';
import {
  addSeries,
  daysOf,
  type Interval,
  readSeries,
  type Timing,
  writePeriods,
  writeRemovedRuns,
  writeTiming,
} from './series';
import { refuseFaultyTiming } from './timing-edits';

function withTrain(pattern: Pattern, train: TrainToCopy): Pattern {
  if (train === 'no train') return { ...pattern, trainSet: undefined, train: NO_TRAIN };
  return train === 'vehicles' ? { ...pattern, train: { ...pattern.train, loads: [] } } : pattern;
}

/** That a run is cancelled is what happened to it, and not the plan for its other days. */
const uncancelled = (pattern: Pattern): Pattern => ({
  ...pattern,
  run: factsFrom(Object.entries(pattern.run).filter(([property]) => property !== rg('cancelled'))),
  calls: pattern.calls.map((call) => ({ ...call, cancelled: undefined })),
});

function departureOf(g: Reader, run: Term): { date: string; clock: number } {
  const { departure, zone } = readRun(g, run);
  if (!departure) throw new Refusal('A run needs a departure time before it is repeated.');
  const date = localDate(departure, zone);
  return { date, clock: wallOf(departure, zone) - Date.parse(date) };
}

/** What the days of a series made from this run would follow. */
export const patternToRepeat = (g: Reader, run: Term, train: TrainToCopy): Pattern =>
  withTrain(uncancelled(patternOfRun(g, run, { date: departureOf(g, run).date, later: 0 })), train);

/** Makes a series with the run's plan as its pattern. The run stays as it is, and is the first of its day. */
export function repeatRun(draft: Draft, run: Term, timing: Timing, train: TrainToCopy = 'no train'): Term {
  refuseFaultyTiming(timing);
  const { date } = departureOf(draft, run);
  const pattern = patternToRepeat(draft, run, train);
  leaveSeries(draft, run);
  const series = addSeries(draft, pattern, { ...timing, calendar: withDay(timing.calendar, date, true) });
  adoptAsDays(draft, [{ run, series, date, later: 0 }]);
  return series;
}

function commonest<T>(all: readonly T[]): T | undefined {
  const alike = new Map<string, T[]>();
  for (const each of all) addTo(alike, JSON.stringify(each), each);
  return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

/** The interval at which most of these clock times lie. */
function intervalOf(clocks: readonly number[]): Interval | undefined {
  const [first = 0, ...others] = [...new Set(clocks)].sort((a, b) => a - b);
  const gaps = others.map((clock, i) => clock - (others[i - 1] ?? first));
  const every = commonest(gaps.sort((a, b) => a - b));
  return every ? { every, count: Math.round(((others.at(-1) ?? first) - first) / every) + 1 } : undefined;
}

function daysOfCopies(
  draft: Draft,
  group: Term,
): { days: (SeriesDay & { run: Term })[]; interval?: Interval | undefined } {
  const copies = seriesMembers(draft, group).map((run) => ({ run, ...departureOf(draft, run) }));
  const isOneADay = new Set(copies.map(({ date }) => date)).size === copies.length;
  const clocks = copies.map(({ clock }) => clock);
  const interval = isOneADay ? undefined : intervalOf(clocks);
  const first = Math.min(...clocks);
  const days = copies.map(({ run, date, clock }) => ({
    run,
    series: group,
    date,
    later: interval ? Math.round((clock - first) / interval.every) * interval.every : 0,
  }));
  if (new Set(days.map(dayKey)).size < days.length)
    throw new Refusal('These runs make no series: those of one day do not leave at even intervals.');
  return { days, interval };
}

/** Whether the run has nothing that a computed day, whose triples use these properties, would lack. */
function saysNoMore(draft: Draft, run: Term, properties: ReadonlySet<Term>): boolean {
  const versions = versionsOf(draft, journeyOf(draft, run));
  const trainStates = statesOfTrain(draft, readRun(draft, run).train);
  const hasStates =
    statesOfRun(draft, run).length > 0 ||
    trainStates.some(({ kind, role }) => kind !== 'composition' || role !== 'Planned');
  if (hasStates || versions.length !== 1 || versions.some((version) => isLocked(draft, version))) return false;
  const trial = new Draft(draft.graph, { base: rg(), seed: '' });
  deleteRun(trial, run);
  return trial.change().remove.every(([, property]) => properties.has(property) || property === t('createdAt'));
}

/** Turns a group of copies into a series. A copy that differs from the commonest, or has more to it, stays stored. */
export function makeSeriesOfCopies(draft: Draft, group: Term): void {
  const { days, interval } = daysOfCopies(draft, group);
  const patterns = days.map((day) => patternOfRun(draft, day.run, day));
  const pattern = commonest(patterns.map(uncancelled));
  const [sample] = days;
  if (!pattern || !sample) return;
  const timing = { calendar: calendarOf(days.map(({ date }) => date)), interval };
  refuseFaultyTiming(timing);
  writeTiming(draft, group, timing);
  writePeriods(draft, group, [{ from: undefined, pattern }]);

  const series = readSeries(draft, group);
  const present = new Set(days.map(dayKey));
  const gaps = daysOf(series)
    .map(dayKey)
    .filter((key) => !present.has(key));
  writeRemovedRuns(draft, group, gaps);

  const properties = new Set(dayTriples(draft.graph, series, sample).map(([, property]) => property));
  const plain = days.filter(({ run }, i) => isDeepEqual(patterns[i], pattern) && saysNoMore(draft, run, properties));
  adoptAsDays(draft, days);
  for (const { run } of plain) {
    unlinkRun(draft, run);
    deleteRun(draft, run);
  }
  draft.note(`Made a series of ${counted(days.length, 'run')}, of which ${plain.length} follow its pattern alone.`);
}
