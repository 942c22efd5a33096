import { Database } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { statedClasses } from '../../../project/forms/class-page';
import { labelIn, nameIn } from '../../../project/names';
import type { ViewModule } from '../../shell/view-module';
import { useProject } from '../../store/project';
import { navigate, useRoute } from '../../store/route';
import { bestMatches } from '../../ui/matching';
import { Tabs } from '../../ui/tabs';
import { Empty, Workspace } from '../../ui/workspace';
import { ClassList } from './class-list';
import { ClassPage } from './class-page';
import { IndividualForm } from './individual-form';
import { Source } from './source';
import { tabForIndividual } from './terms';
import { useSchema } from './use-schema';
import './data.css';

const QueryPanel = lazy(async () => ({ default: (await import('./query-panel')).QueryPanel }));
const IndividualDiagram = lazy(async () => ({
  default: (await import('./neighbours/individual-diagram')).IndividualDiagram,
}));
const TABS = [
  { value: 'form', label: 'Individual' },
  { value: 'diagram', label: 'Diagram' },
  { value: 'query', label: 'Query' },
];

function Screen() {
  const { params } = useRoute();
  const data = useProject((project) => project.data);
  const schema = useSchema();
  const tab = TABS.find(({ value }) => value === params.tab)?.value ?? 'form';
  const { individual } = params;
  if (!schema) return null;
  const isKnown =
    individual && [data, schema].some((graph) => graph.outgoing(individual).size + graph.incoming(individual).size > 0);
  return (
    <Workspace
      list={<ClassList schema={schema} />}
      inspector={tab === 'form' && isKnown && <Source individual={individual} schema={schema} />}
    >
      <Tabs label="Data" value={tab} tabs={TABS} onChange={(next) => navigate('data', { ...params, tab: next })}>
        {tab === 'query' ? (
          <Suspense>
            <QueryPanel />
          </Suspense>
        ) : isKnown && tab === 'diagram' ? (
          <Suspense>
            <IndividualDiagram key={individual} centre={individual} schema={schema} />
          </Suspense>
        ) : isKnown ? (
          <IndividualForm key={individual} individual={individual} schema={schema} />
        ) : params.class ? (
          <ClassPage key={params.class} type={params.class} schema={schema} />
        ) : (
          <Empty icon={Database} title="Pick an individual">
            {tab === 'diagram'
              ? 'Open a class on the left and pick a member, to see it drawn with its neighbours.'
              : 'Open a class on the left to see its members, or to add one. Its form is made from the ontology and the shapes.'}
          </Empty>
        )}
      </Tabs>
    </Workspace>
  );
}

export const view: ViewModule = {
  Screen,
  locate: ({ focus }, { data }) =>
    data.outgoing(focus).size + data.incoming(focus).size > 0
      ? { individual: focus, class: statedClasses([data], focus)[0] }
      : undefined,
  search(text, { data }) {
    const query = { group: 'Commands', label: 'Query with SPARQL', run: () => navigate('data', { tab: 'query' }) };
    const commands = bestMatches([query], text, ({ label }) => label);
    if (text.trim().length < 2 || useRoute.getState().view !== 'data') return commands;
    const tab = tabForIndividual(useRoute.getState().params);
    const subjects = Array.from(data.nodes(), ([subject]) => subject);
    const found = bestMatches(subjects, text, (subject) => labelIn([data], subject) ?? subject, 8).map(
      (individual) => ({
        group: 'Individuals',
        label: nameIn([data], individual),
        run: () => navigate('data', { individual, class: statedClasses([data], individual)[0], tab }),
      }),
    );
    return [...found, ...commands];
  },
};
