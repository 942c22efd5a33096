import { contentOf } from '../../project/own-files';
import { ownModules, type Project } from '../../project/project';
import { localName } from '../../rdf/prefixes';
import { rdf } from '../../rdf/vocabulary';
import type { ViewName } from '../store/route';

const SHOWN_IN: readonly (readonly [ViewName, RegExp])[] = [
  ['journeys', /^(TrainRun|Journey(Schedule|Section)|Message)$/],
  ['network', /^(OperationalPoint|SectionOfLine|Line)$/],
  ['fleet', /^(Vehicle|VehicleType|Wagon)$/],
  ['journeys', /^OperationalLocation$/],
];

/** The id of the first module that opening files brought or replaced, one with diagrams before one without. */
export function moduleOfNews(before: Project, after: Project): string | undefined {
  const known = before.modules.map(contentOf);
  const news = ownModules(after).filter((module) => !known.includes(contentOf(module)));
  return (news.find(({ kind }) => kind === 'drawn') ?? news[0])?.id;
}

/** The view that shows what opening files brought. */
export function viewOfNews(before: Project, after: Project): ViewName | undefined {
  const types = new Set<string>();
  for (const [subject, links] of after.data.nodes()) {
    if (before.data.outgoing(subject).size === 0) for (const type of links.get(rdf('type')) ?? []) types.add(type);
  }
  const names = [...types].map(localName);
  const view = SHOWN_IN.find(([, classes]) => names.some((name) => classes.test(name)))?.[0];
  if (view) return view;
  if (moduleOfNews(before, after)) return 'model';
  return types.size > 0 || (before.data.size === 0 && after.data.size > 0) ? 'data' : undefined;
}
