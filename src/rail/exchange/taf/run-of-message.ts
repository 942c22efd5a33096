import { byIdentity } from '../../../base/memo';
import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { type Draft, Refusal } from '../../graph/draft';
import { membersOf, type Reader } from '../../graph/reader';
import { type Run, readRun } from '../../journey/run';
import { isWithin } from '../../series/calendar';
import { endTime } from '../../series/clocks';
import { dayKey, storedDays } from '../../series/day';
import { datesAround } from '../../series/listing';
import type { Pattern } from '../../series/pattern';
import { daysOf, patternOn } from '../../series/series';
import { addDay } from '../../series/store-day';
import { DAY, HOUR, type Time } from '../../time/stamp';
import { localDate } from '../../time/zone';
import { t } from '../../vocabulary';
import type { Intake } from '../intake';
import { addImportedRun } from '../runs';
import { seriesIn } from '../series/known-series';
import { chosenDays } from '../wanted-days';
import { all } from './elements';

/** A train that is later than this is taken for the next day's. */
const LATENESS_LIMIT = 18 * HOUR;

type Span = Pick<Run, 'departure' | 'arrival' | 'date'>;

interface Candidate extends Span {
  /** Gives the run, and stores it if it was only computed. */
  readonly take: (draft: Draft) => Term;
}

function distance({ departure, arrival, date = '' }: Span, { ms }: Time): number {
  const [from, to] = [departure?.ms ?? Date.parse(date), arrival?.ms ?? Date.parse(date) + DAY];
  return Math.max(from - ms, ms - to, 0);
}

/** A file's paths are taken before its other messages, so its series do not change any more. */
const seriesOfReader = byIdentity(seriesIn);

/** The days of series with one of these numbers that are not stored, and that may be under way about then. */
function computedDaysNear(g: Reader, numbers: readonly string[], about: Time) {
  const hasNumber = (pattern: Pattern) => pattern.numbers.some((number) => numbers.includes(number));
  return seriesOfReader(g)
    .filter(({ periods }) => periods.some(({ pattern }) => hasNumber(pattern)))
    .flatMap((series) => {
      const stored = storedDays(g, series.id);
      return daysOf(series, datesAround(series, about.ms - LATENESS_LIMIT, about.ms + LATENESS_LIMIT))
        .filter((day) => !stored.has(dayKey(day)) && hasNumber(patternOn(series, day.date)))
        .map((day) => ({
          date: day.date,
          departure: endTime(g, patternOn(series, day.date), day, 'departure'),
          arrival: endTime(g, patternOn(series, day.date), day, 'arrival'),
          take: (draft: Draft) => addDay(draft, series, day),
        }));
    });
}

/** The runs with one of these numbers that a report of that time may be about, the nearest first. */
export function runsNear(g: Reader, numbers: readonly string[], about: Time): Candidate[] {
  const stored = membersOf(g, t('TrainRun'))
    .map((run) => readRun(g, run))
    .filter((run) => run.numbers.some((number) => numbers.includes(number)))
    .map((run) => ({ ...run, take: () => run.id }));
  return [...stored, ...computedDaysNear(g, numbers, about)]
    .filter((run) => distance(run, about) <= (run.departure ? LATENESS_LIMIT : 6 * HOUR))
    .sort((a, b) => distance(a, about) - distance(b, about));
}

/** Whether the report is about a run that the choice of days has left out. */
export function isOfOtherDay(
  intake: Intake,
  numbers: readonly string[],
  about: Time,
  nearest: Span | undefined,
): boolean {
  const wanted = chosenDays(intake.options);
  if (!wanted) return false;
  const unfiltered = intake.withDaysAround?.();
  const rival = unfiltered && runsNear(unfiltered, numbers, about).find(({ departure }) => departure);
  if (!nearest) return !!rival || !isWithin(localDate(about), wanted);
  return !!rival && rival.date !== nearest.date && distance(rival, about) < distance(nearest, about);
}

/**
 * The run with one of the message's train numbers that is nearest in time; a new one if there is none. Gives nothing
 * where that run is not among the chosen days.
 */
export function runOfMessage(intake: Intake, message: XmlElement, about: Time): Term | undefined {
  const numbers = [...new Set(all(message, 'OperationalTrainNumber').map((number) => number.text.trim()))]
    .filter(Boolean)
    .reverse();
  if (numbers.length === 0) throw new Refusal('The message has no operational train number.');
  const [nearest] = runsNear(intake.draft, numbers, about);
  if (isOfOtherDay(intake, numbers, about, nearest)) {
    intake.reportsOfOtherDays++;
    return undefined;
  }
  if (nearest) return nearest.take(intake.draft);
  intake.count('run');
  return addImportedRun(intake, { numbers, date: localDate(about), kind: 'UndeterminedJourney' });
}
