import { lazy, memo, Suspense, useState } from 'react';
import { capital } from '../../../../base/wording';
import { runView } from '../../../../rail/journey/view';
import type { Term } from '../../../../rdf/term';
import { show, useData } from '../../../railway/editing';
import { useScopeOf } from '../../../railway/scope';
import { useRoute } from '../../../store/route';
import { Tabs } from '../../../ui/tabs';
import { BookingsTab } from '../bookings/bookings-tab';
import { GraphTab } from '../graph/graph-tab';
import { MessagesTab } from '../messages/messages-tab';
import { StatesTab } from '../states/states-tab';
import { TimetableTab } from '../timetable/timetable-tab';
import { TrainTab } from '../train/train-tab';
import { VersionsTab } from '../versions/versions-tab';
import { RunHeader } from './run-header';
import { Situation } from './situation';

const SectionsTab = lazy(async () => ({ default: (await import('../sections/sections-tab')).SectionsTab }));
// Dragging the time slider leaves these two as they are.
const [Header, Timetable] = [memo(RunHeader), memo(TimetableTab)];
const TABS = ['timetable', 'sections', 'states', 'train', 'graph', 'bookings', 'versions', 'messages'] as const;

export function RunScreen({ id }: { readonly id: Term }) {
  const run = runView(useData(), id);
  useScopeOf(id);
  const tab = useRoute(({ params }) => TABS.find((name) => name === params.tab) ?? 'timetable');
  const [chosen, setChosen] = useState<number>();
  const lastReport = run.states.findLast((state) => state.kind === 'location' && state.role === 'Actual')?.from;
  const now = chosen ?? lastReport?.ms ?? run.span?.[0];
  return (
    <>
      <Header run={run} />
      <Tabs
        label="Parts of the run"
        value={tab}
        tabs={TABS.map((value) => ({ value, label: capital(value) }))}
        onChange={(next) => show({ run: id, tab: next })}
      >
        {tab === 'timetable' && <Timetable run={run} />}
        {tab === 'sections' && (
          <Suspense>
            <SectionsTab run={run} />
          </Suspense>
        )}
        {tab === 'states' && <StatesTab run={run} now={now} />}
        {tab === 'train' && <TrainTab run={run} />}
        {tab === 'graph' && <GraphTab run={run} now={now} />}
        {tab === 'bookings' && <BookingsTab run={run} />}
        {tab === 'versions' && <VersionsTab run={run} />}
        {tab === 'messages' && <MessagesTab run={run} />}
      </Tabs>
      {run.span && now !== undefined && ['timetable', 'states', 'graph'].includes(tab) && (
        <Situation run={run} span={run.span} now={now} onChange={setChosen} />
      )}
    </>
  );
}
