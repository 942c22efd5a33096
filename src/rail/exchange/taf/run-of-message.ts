import { byIdentity } from '../../../base/memo';
import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { Refusal } from '../../graph/draft';
import { membersOf } from '../../graph/reader';
import { type Run, readRun } from '../../journey/run';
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
import { all } from './elements';

/** A train that is later than this is taken for the next day's. */
const LATENESS_LIMIT = 18 * HOUR;

type Span = Pick<Run, 'departure' | 'arrival' | 'date'>;

function distance({ departure, arrival, date = '' }: Span, { ms }: Time): number {
  const [from, to] = [departure?.ms ?? Date.parse(date), arrival?.ms ?? Date.parse(date) + DAY];
  return Math.max(from - ms, ms - to, 0);
}

/** A file's paths are taken before its other messages, so its series do not change any more. */
const seriesOfIntake = byIdentity(({ draft }: Intake) => seriesIn(draft));

/** The days of series with one of these numbers that are not stored, and that may be under way about then. */
function computedDaysNear(intake: Intake, numbers: readonly string[], about: Time) {
  const { draft } = intake;
  const hasNumber = (pattern: Pattern) => pattern.numbers.some((number) => numbers.includes(number));
  return seriesOfIntake(intake)
    .filter(({ periods }) => periods.some(({ pattern }) => hasNumber(pattern)))
    .flatMap((series) => {
      const stored = storedDays(draft, series.id);
      return daysOf(series, datesAround(series, about.ms - LATENESS_LIMIT, about.ms + LATENESS_LIMIT))
        .filter((day) => !stored.has(dayKey(day)) && hasNumber(patternOn(series, day.date)))
        .map((day) => ({
          date: day.date,
          departure: endTime(draft, patternOn(series, day.date), day, 'departure'),
          arrival: endTime(draft, patternOn(series, day.date), day, 'arrival'),
          take: () => addDay(draft, series, day),
        }));
    });
}

/** The run with one of the message's train numbers that is nearest in time; a new one if there is none. */
export function runOfMessage(intake: Intake, message: XmlElement, about: Time): Term {
  const { draft } = intake;
  const numbers = [...new Set(all(message, 'OperationalTrainNumber').map((number) => number.text.trim()))]
    .filter(Boolean)
    .reverse();
  if (numbers.length === 0) throw new Refusal('The message has no operational train number.');
  const stored = membersOf(draft, t('TrainRun'))
    .map((run) => readRun(draft, run))
    .filter((run) => run.numbers.some((number) => numbers.includes(number)))
    .map((run) => ({ ...run, take: () => run.id }));
  const [nearest] = [...stored, ...computedDaysNear(intake, numbers, about)]
    .filter((run) => distance(run, about) <= (run.departure ? LATENESS_LIMIT : 6 * HOUR))
    .sort((a, b) => distance(a, about) - distance(b, about));
  if (nearest) return nearest.take();
  intake.count('run');
  return addImportedRun(intake, { numbers, date: localDate(about), kind: 'UndeterminedJourney' });
}
