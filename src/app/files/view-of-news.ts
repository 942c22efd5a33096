import { isEmptyModel } from '../../graphol/model';
import type { Project } from '../../project/project';
import { localName } from '../../rdf/prefixes';
import { rdf } from '../../rdf/vocabulary';
import type { ViewName } from '../store/route';

const SHOWN_IN: readonly (readonly [ViewName, RegExp])[] = [
  ['journeys', /^(TrainRun|Journey(Schedule|Section)|Message)$/],
  ['network', /^(OperationalPoint|SectionOfLine|Line)$/],
  ['fleet', /^(Vehicle|VehicleType|Wagon)$/],
  ['journeys', /^OperationalLocation$/],
];

/** The view that shows what opening files brought. */
export function viewOfNews(before: Project, after: Project): ViewName | undefined {
  const types = new Set<string>();
  for (const [subject, links] of after.data.nodes()) {
    if (before.data.outgoing(subject).size === 0) for (const type of links.get(rdf('type')) ?? []) types.add(type);
  }
  const names = [...types].map(localName);
  const view = SHOWN_IN.find(([, classes]) => names.some((name) => classes.test(name)))?.[0];
  if (view) return view;
  if (after.model !== before.model && !isEmptyModel(after.model)) return 'model';
  return types.size > 0 || (before.data.size === 0 && after.data.size > 0) ? 'data' : undefined;
}
