import { error } from '../../base/finding';
import { lexicalOf, type Term } from '../../rdf/term';
import { isA, one, type Reader, textOf } from '../graph/reader';
import { dayKey, dayOfRun, seriesMembers } from '../series/day';
import { seriesLabel } from '../series/names';
import { CLOCK_TERMS, patternNodes, readClock } from '../series/pattern-triples';
import { isSeries, readSeries, type Series, timingFault } from '../series/series';
import { longDate } from '../time/format';
import { rg } from '../vocabulary';
import type { NodeCheck } from './rule';

const SINGLE = [rg('firstDay'), rg('lastDay'), rg('weekdays'), rg('intervalSeconds'), rg('runsPerDay')];

const firstTwice = (all: readonly string[]) => all.toSorted().find((each, i, sorted) => each === sorted[i + 1]);

function calendarFault(g: Reader, series: Series): string | undefined {
  const links = g.outgoing(series.id);
  if (SINGLE.some((predicate) => (links.get(predicate)?.length ?? 0) > 1)) return 'It has more than one calendar.';
  const weekdays = textOf(g, series.id, rg('weekdays'));
  if (weekdays !== undefined && !/^[01]{7}$/.test(weekdays))
    return `Its weekdays, “${weekdays}”, are not seven marks like 1111100.`;
  if (!series.interval && (links.has(rg('intervalSeconds')) || links.has(rg('runsPerDay'))))
    return 'Its interval cannot be read, so it has one run a day.';
  return timingFault(series);
}

function patternFault(g: Reader, { periods }: Series): string | undefined {
  if (firstTwice(periods.map(({ from = '' }) => from)) !== undefined) return 'It has two timetables for the same days.';
  const nodes = periods.flatMap(({ node }) => (node === undefined ? [] : [...patternNodes(g, node)]));
  const isCall = (node: Term | undefined) => node !== undefined && nodes.includes(node);
  const isLoose = (load: Term) =>
    !isCall(one(g, load, rg('loadedAtCall'))) || !isCall(one(g, load, rg('unloadedAtCall')));
  if (nodes.some((node) => textOf(g, node, rg('partKind')) === 'load' && isLoose(node)))
    return 'A load begins or ends at a stop that its timetable does not have, so no day carries it.';
  const clocks = nodes.flatMap((node) => Object.values(CLOCK_TERMS).flatMap((predicate) => g.objects(node, predicate)));
  const unreadable = clocks.map(lexicalOf).find((text) => readClock(text) === undefined);
  return unreadable === undefined ? undefined : `“${unreadable}” in its timetable is not a time.`;
}

function membersFault(g: Reader, series: Term): string | undefined {
  const days = seriesMembers(g, series).map((run) => dayOfRun(g, run));
  if (days.includes(undefined)) return 'One of its runs does not say which day of it that is.';
  const twice = firstTwice(days.flatMap((day) => (day ? dayKey(day) : [])));
  return twice && `It has two runs for ${longDate(twice)}.`;
}

export const checkSeries: NodeCheck = (g, node, findings) => {
  if (!isSeries(g, node)) return;
  const series = readSeries(g, node);
  const untyped = isA(g, node, rg('Series')) ? undefined : 'It is not stated to be a series, so it has no days.';
  const fault = untyped ?? calendarFault(g, series) ?? patternFault(g, series) ?? membersFault(g, node);
  if (fault) findings.push(error('series-invalid', node, `Series ${seriesLabel(g, series)}: ${fault}`));
};
