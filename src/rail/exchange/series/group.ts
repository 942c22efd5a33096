import { isDeepEqual } from '../../../base/deep-equal';
import { addTo } from '../../../base/memo';
import { compareText } from '../../../rdf/term';
import { daysBetween, MAX_CALENDAR_DAYS } from '../../series/calendar';
import { labelOf } from '../runs';
import { stretchesOf, type Variant } from './variants';

const modelOf = ({ days }: Variant) => days[0]?.model.run ?? { rows: [] };

/** A date that both have is taken from the first. */
function joined(a: Variant, b: Variant): Variant {
  const taken = new Set(a.days.map(({ date }) => date));
  const days = [...a.days, ...b.days.filter(({ date }) => !taken.has(date))];
  const [first = '', , , last = ''] = [a.span.first, a.span.last, b.span.first, b.span.last].sort();
  return { ...a, days: days.sort((x, y) => compareText(x.date, y.date)), span: { first, last } };
}

const fitsOneCalendar = ({ days }: Variant) =>
  daysBetween(days[0]?.date ?? '', days.at(-1)?.date ?? '') < MAX_CALENDAR_DAYS;

/** Joins each variant to the first before it that `join` accepts. */
function gathered(variants: readonly Variant[], join: (a: Variant, b: Variant) => Variant | undefined): Variant[] {
  const groups: Variant[] = [];
  const place = (variant: Variant) => {
    for (const [at, group] of groups.entries()) {
      const both = join(group, variant);
      if (!both || !fitsOneCalendar(both)) continue;
      groups[at] = both;
      return;
    }
    groups.push(variant);
  };
  variants.forEach(place);
  return groups;
}

/**
 * One train with another timetable: before, after or in a gap of the first. Timetables that take turns, such as those
 * of weekdays and weekends, stay apart, since each turn would be a period.
 */
function asPeriods(a: Variant, b: Variant): Variant | undefined {
  const [here, there] = [modelOf(a).rows, modelOf(b).rows];
  const sharesAnEnd = here[0]?.place === there[0]?.place || here.at(-1)?.place === there.at(-1)?.place;
  if (!sharesAnEnd || !isDeepEqual(a.interval, b.interval)) return undefined;
  const both = joined(a, b);
  if (both.days.length < a.days.length + b.days.length) return undefined;
  return stretchesOf(both.days).length <= stretchesOf(a.days).length + stretchesOf(b.days).length + 1
    ? both
    : undefined;
}

function groupedBy(variants: readonly Variant[], keyOf: (variant: Variant) => string): Variant[][] {
  const groups = new Map<string, Variant[]>();
  for (const variant of variants) addTo(groups, keyOf(variant), variant);
  return [...groups.values()];
}

/** A number that more timetables share is the name of a line, and does not tell which of them are one train. */
const MAX_TIMETABLES = 100;

/** Each result is one series: the variants that differ only in their days, and one number's successive timetables. */
export function groupVariants(variants: readonly Variant[]): Variant[] {
  const alike = groupedBy(variants, ({ days, interval }) => `${days[0]?.timetable} ${JSON.stringify(interval)}`);
  const timetables = alike.flatMap((same) => gathered(same, joined));
  return groupedBy(timetables, (variant) => labelOf(modelOf(variant))).flatMap((train) => {
    const isOneTrain = train.length <= MAX_TIMETABLES && train.every((variant) => labelOf(modelOf(variant)) !== '');
    const longestFirst = train.toSorted((a, b) => b.days.length - a.days.length);
    return isOneTrain ? gathered(longestFirst, asPeriods) : train;
  });
}
