import { searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import { isLiteral, lexicalOf, type Term } from '../../rdf/term';
import { ownSearchText } from '../extension/values';
import { dayOfRun } from '../series/day';
import { allSeries, computableDayOf, isStoredDay } from '../series/derived';
import { departureDate } from '../series/expand';
import { listedDay, seriesAt } from '../series/listing';
import { namesOf } from '../series/names';
import { daysOf, type Period, type Series } from '../series/series';
import { addDays } from '../time/stamp';
import { runsAt } from './calls';
import { allRuns, type Run } from './run';

export interface RunFilter {
  readonly text: string;
  /** Empty for any day. */
  readonly date: string;
  readonly place?: Term | undefined;
}

function textMatcher(text: string): (searched: string) => boolean {
  const words = searchKey(text).split(/\s+/).filter(Boolean);
  return (searched) => words.every((word) => searchKey(searched).includes(word));
}

/** The runs of that day, through that place, whose name, numbers, route or own values hold each word of the text. */
export function findRuns(graph: Graph, { text, date, place }: RunFilter): Run[] {
  const calling = place === undefined ? undefined : runsAt(graph, place);
  const matches = textMatcher(text);
  const holdsWords = (run: Run) =>
    matches(`${run.title} ${run.numbers.join(' ')} ${run.route} ${ownSearchText(graph, run.id)}`);
  return allRuns(graph)
    .filter((run) => !date || run.date === date)
    .filter((run) => !calling || calling.has(run.id))
    .filter((run) => text.trim() === '' || holdsWords(run));
}

/** The series with such a pattern, whatever the date. */
function findSeries(graph: Graph, { text, place }: RunFilter): readonly Series[] {
  const matches = textMatcher(text);
  const holdsWords = ({ pattern }: Period) => {
    const { title, route } = namesOf(graph, pattern);
    const values = Object.values(pattern.run).flat().filter(isLiteral).map(lexicalOf);
    return matches([title, route, ...pattern.numbers, ...values].join(' '));
  };
  const all = place === undefined ? allSeries(graph) : seriesAt(graph, place);
  return text.trim() === '' ? all : all.filter(({ periods }) => periods.some(holdsWords));
}

/** What the list of runs shows. */
export interface Listing {
  readonly series: readonly Series[];
  /** In the order of their days and times. */
  readonly runs: readonly Run[];
}

/** Each series once, and the runs that are in none. For one date it is the runs of that date, whether in a series or not. */
export function listRuns(graph: Graph, filter: RunFilter): Listing {
  const [series, runs] = [findSeries(graph, filter), findRuns(graph, filter)];
  const { date } = filter;
  if (!date) {
    const found = new Set(series.map(({ id }) => id));
    // A day that differs may fit the filter where its series does not.
    const isListed = (run: Run) =>
      !computableDayOf(graph, run.id) && !(found.has(run.series ?? '') && dayOfRun(graph, run.id));
    return { series, runs: allSeries(graph).length > 0 ? runs.filter(isListed) : runs };
  }
  const computed = series.flatMap((each) =>
    daysOf(each, { first: addDays(date, -2), last: addDays(date, 1) })
      .filter((day) => !isStoredDay(graph, day) && departureDate(each, day) === date)
      .map((day) => listedDay(graph, each, day)),
  );
  const all = [...runs.filter((run) => !computableDayOf(graph, run.id)), ...computed];
  return { series: [], runs: all.sort((a, b) => (a.departure?.ms ?? 0) - (b.departure?.ms ?? 0)) };
}
