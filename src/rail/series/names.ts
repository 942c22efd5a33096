import { counted } from '../../base/wording';
import { lexicalOf } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import type { Reader } from '../graph/reader';
import { type Run, titleOf } from '../journey/run';
import { placeName } from '../places/place';
import { durationText } from '../time/format';
import { t } from '../vocabulary';
import { datesOf, periodText, weekdaysText } from './calendar';
import type { Pattern } from './pattern';
import { periodsInUse, type Series } from './series';

/** What a list calls the runs of a pattern. */
export function namesOf(g: Reader, { numbers, run, calls }: Pattern): Pick<Run, 'title' | 'name' | 'route'> {
  const [term] = run[t('name')] ?? run[rdfs('label')] ?? [];
  const name = term && lexicalOf(term);
  const ends = calls.length > 1 ? [calls[0], calls.at(-1)] : calls;
  const route = ends.flatMap((call) => (call?.place ? placeName(g, call.place) : [])).join(' – ');
  return { name, route, title: titleOf(numbers, name, route) };
}

/** "40201 Avik – Dalen", or "40201 / 40203 Avik – Dalen" for one that is renumbered. */
export function seriesLabel(g: Reader, series: Series): string {
  const periods = periodsInUse(series);
  const numbers = new Set(periods.flatMap(({ pattern }) => pattern.numbers.slice(0, 1)));
  const [first] = periods;
  return first ? namesOf(g, { ...first.pattern, numbers: [[...numbers].join(' / ')] }).title : '';
}

/** "Mon–Fri · every 30′ · 1 March to 30 June 2027". The short form counts the days in place of the period. */
export function timingText({ calendar, interval }: Series, form?: 'short'): string {
  const dates = datesOf(calendar);
  const period = periodText({ first: dates[0] ?? calendar.first, last: dates.at(-1) ?? calendar.last });
  const every = interval ? [`every ${durationText(interval.every)}`] : [];
  return [weekdaysText(calendar.weekdays), ...every, form ? counted(dates.length, 'day') : period].join(' · ');
}
