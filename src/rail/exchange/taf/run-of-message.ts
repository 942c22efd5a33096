import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { Refusal } from '../../graph/draft';
import { membersOf } from '../../graph/reader';
import { type Run, readRun } from '../../journey/run';
import { DAY, HOUR, type Time } from '../../time/stamp';
import { localDate } from '../../time/zone';
import { t } from '../../vocabulary';
import type { Intake } from '../intake';
import { addImportedRun } from '../runs';
import { all } from './elements';

/** A train that is later than this is taken for the next day's. */
const LATENESS_LIMIT = 18 * HOUR;

function distance({ departure, arrival, date = '' }: Run, { ms }: Time): number {
  const [from, to] = [departure?.ms ?? Date.parse(date), arrival?.ms ?? Date.parse(date) + DAY];
  return Math.max(from - ms, ms - to, 0);
}

/** The run with one of the message's train numbers that is nearest in time; a new one if there is none. */
export function runOfMessage(intake: Intake, message: XmlElement, about: Time): Term {
  const { draft } = intake;
  const numbers = [...new Set(all(message, 'OperationalTrainNumber').map((number) => number.text.trim()))]
    .filter(Boolean)
    .reverse();
  if (numbers.length === 0) throw new Refusal('The message has no operational train number.');
  const [nearest] = membersOf(draft, t('TrainRun'))
    .map((run) => readRun(draft, run))
    .filter(
      (run) =>
        run.numbers.some((number) => numbers.includes(number)) &&
        distance(run, about) <= (run.departure ? LATENESS_LIMIT : 6 * HOUR),
    )
    .sort((a, b) => distance(a, about) - distance(b, about));
  if (nearest) return nearest.id;
  intake.count('run');
  return addImportedRun(intake, { numbers, date: localDate(about), kind: 'UndeterminedJourney' });
}
