import { contentOf } from '../../project/own-files';
import { ownModules, type Project } from '../../project/project';
import { railGraph } from '../../project/rail-graph';
import { localName } from '../../rdf/prefixes';
import { rdf, rdfs } from '../../rdf/vocabulary';
import type { ViewName } from '../store/route';

const SHOWN_IN: readonly (readonly [ViewName, RegExp])[] = [
  ['journeys', /^(TrainRun|Series|Journey(Schedule|Section)|Message)$/],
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
  // A class of the user's own shows where the railway class above it does.
  for (const type of types) for (const parent of railGraph(after).objects(type, rdfs('subClassOf'))) types.add(parent);
  const names = [...types].map(localName);
  const view = SHOWN_IN.find(([, classes]) => names.some((name) => classes.test(name)))?.[0];
  if (view) return view;
  if (moduleOfNews(before, after)) return 'model';
  return types.size > 0 || (before.data.size === 0 && after.data.size > 0) ? 'data' : undefined;
}
