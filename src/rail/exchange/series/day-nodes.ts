import type { Term } from '../../../rdf/term';
import { OWNED } from '../../graph/draft';
import { one, type Reader } from '../../graph/reader';
import { journeyOf, versionsOf } from '../../journey/run';
import { nodesOf } from '../../journey/versions';
import { readStates, type State, statesOfRun, statesOfTrain } from '../../states/state';
import { rg, t } from '../../vocabulary';

/** These nodes with their times, numbers and other parts. */
export function withParts(g: Reader, roots: readonly Term[]): Set<Term> {
  const nodes = new Set(roots);
  for (const node of nodes) for (const link of OWNED) for (const part of g.objects(node, link)) nodes.add(part);
  return nodes;
}

const tiedStates = (g: Reader, run: Term) => readStates(g, g.subjects(rg('duringRun'), run));
const isPlanned = ({ role }: State) => role === 'Planned';

/** The nodes of a run's numbers, timetable, services and planned train. The run itself is not among them. */
export function planNodes(g: Reader, run: Term): Set<Term> {
  const journey = journeyOf(g, run);
  const nodes = withParts(g, [
    run,
    ...(journey === undefined ? [] : [journey]),
    ...versionsOf(g, journey).flatMap((version) => [version, ...nodesOf(g, version)]),
    ...g.objects(run, t('hasSubProcess')),
    ...tiedStates(g, run)
      .filter(isPlanned)
      .map(({ id }) => id),
  ]);
  nodes.delete(run);
  return nodes;
}

/** The states of a run and of its train that are no plans. */
export function reportsOn(g: Reader, run: Term): Term[] {
  const states = [...statesOfRun(g, run), ...statesOfTrain(g, one(g, run, t('hasTrain'))), ...tiedStates(g, run)];
  return states.filter((state) => !isPlanned(state)).map(({ id }) => id);
}
