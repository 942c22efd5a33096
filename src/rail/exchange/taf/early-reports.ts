import { isDeepEqual } from '../../../base/deep-equal';
import { counted } from '../../../base/wording';
import type { Term } from '../../../rdf/term';
import type { Draft } from '../../graph/draft';
import { readFacts } from '../../graph/facts';
import { nameOf } from '../../graph/reader';
import { allRuns, type Run, readRun, runLabel, runsOfTrain } from '../../journey/run';
import { deleteRun } from '../../journey/run-edits';
import { ensureTrain } from '../../states/edits';
import { type State, statesOfRun, statesOfTrain } from '../../states/state';
import { t } from '../../vocabulary';
import type { Intake } from '../intake';
import { isOfOtherDay, runsNear } from './run-of-message';

/** A run that was made for the reports of an unknown train, and has been given nothing else since. */
function isStandIn(draft: Draft, { id, kind, departure, route, name, train, series }: Run): boolean {
  if (kind !== 'UndeterminedJourney' || departure || route || name || series) return false;
  if (train !== undefined && (nameOf(draft, train) || runsOfTrain(draft, train).length > 1)) return false;
  const isNamed = draft.references(id).some(([, predicate]) => predicate !== t('isStateOfTrainRun'));
  return !isNamed && isDeepEqual(readFacts(draft, id), {});
}

function moveState(draft: Draft, state: State, from: Run, to: Term): void {
  if (from.train !== undefined && draft.objects(from.train, t('hasTrainState')).includes(state.id)) {
    draft.remove(from.train, t('hasTrainState'), state.id);
    draft.add(ensureTrain(draft, to), t('hasTrainState'), state.id);
  } else draft.link(state.id, t('isStateOfTrainRun'), [to]);
}

/** Reports that came before their timetable join its runs, and the run that stood in for those goes. */
export function adoptEarlyReports(intake: Intake): void {
  const { draft } = intake;
  const undetermined = allRuns(draft.graph).filter(
    ({ kind, departure }) => kind === 'UndeterminedJourney' && !departure,
  );
  for (const standIn of undetermined.map(({ id }) => readRun(draft, id)).filter((run) => isStandIn(draft, run))) {
    const states = [...statesOfRun(draft, standIn.id), ...statesOfTrain(draft, standIn.train)];
    let moved = 0;
    for (const state of states) {
      const run = state.from && runsNear(draft, standIn.numbers, state.from).find(({ departure }) => departure);
      if (!state.from || !run || isOfOtherDay(intake, standIn.numbers, state.from, run)) continue;
      moveState(draft, state, standIn, run.take(draft));
      moved++;
    }
    if (moved === 0) continue;
    if (moved === states.length) deleteRun(draft, standIn.id);
    intake.notes.push(
      `Train ${runLabel(standIn)} had no timetable. Moved to the run that has it: ${counted(moved, 'report')}.`,
    );
  }
}
