import { counted } from '../../../base/wording';
import type { XmlElement } from '../../../rdf/xml';
import { Refusal } from '../../graph/draft';
import type { Intake } from '../intake';
import { takeSeries } from '../series/take-series';
import { adoptEarlyReports } from './early-reports';
import { all, child, nameOf, PATH_MESSAGES } from './elements';
import { readPath } from './paths';
import { takeCompositions, takeReports } from './states';

/** What a message may hold that has no place in the model, in the user's words. */
const NOT_TAKEN = {
  'technical data of the train and its wagons': ['PlannedTrainData', 'WagonTechData'],
  'dangerous goods': ['DangerousGoodsIndication'],
  'load units': ['IntermodalTransportData'],
  'national parameters': ['NetworkSpecificParameter'],
  'free text': ['FreeTextField', 'Notes'],
};

export const isPath = (message: XmlElement): boolean => PATH_MESSAGES.includes(nameOf(message));

/** Paths go first, so that reports and compositions find their runs. */
export function takeMessages(intake: Intake, messages: readonly XmlElement[]): void {
  const attempt = <T>(message: XmlElement, take: (intake: Intake, message: XmlElement) => T) =>
    intake.attempt(`line ${message.line}, ${nameOf(message)}`, () => {
      if (child(message, 'MessageStatus')?.text.trim() === '3')
        throw new Refusal('It withdraws an earlier message. Delete that run or state by hand.');
      return take(intake, message);
    });
  takeSeries(
    intake,
    messages.filter(isPath).flatMap((message) => attempt(message, readPath) ?? []),
  );
  adoptEarlyReports(intake);
  for (const message of messages.filter((each) => !isPath(each))) {
    attempt(message, nameOf(message) === 'TrainCompositionMessage' ? takeCompositions : takeReports);
  }
  if (intake.reportsOfOtherDays > 0)
    intake.notes.push(`Left out with the runs of other days: ${counted(intake.reportsOfOtherDays, 'report')}.`);
  const left = Object.entries(NOT_TAKEN).filter(([, names]) =>
    messages.some((message) => all(message, ...names).length > 0),
  );
  if (left.length > 0) intake.notes.push(`Not imported: ${left.map(([what]) => what).join('; ')}.`);
}
