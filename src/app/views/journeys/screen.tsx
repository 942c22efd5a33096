import { Plus, TrainFront } from 'lucide-react';
import { useDeferredValue, useEffect } from 'react';
import { allRuns } from '../../../rail/journey/run';
import { runToShow } from '../../../rail/series/listing';
import { select, show, useData } from '../../railway/editing';
import { ListSwitch } from '../../railway/list-switch';
import { today } from '../../railway/today';
import { useRoute } from '../../store/route';
import { Button } from '../../ui/button';
import { Empty, Workspace } from '../../ui/workspace';
import { Companies, CompanyHint } from './places/companies';
import { PlaceList } from './places/place-list';
import { PlaceScreen } from './places/place-screen';
import { askForRun } from './runs/new-run';
import { RunList } from './runs/run-list';
import { RunScreen } from './runs/run-screen';
import { StockScreen } from './train/stock-screen';

const LISTS = [
  { list: undefined, label: 'Runs' },
  { list: 'places', label: 'Places' },
  { list: 'companies', label: 'Companies' },
];

export function Screen() {
  const [data, { params }] = [useData(), useRoute()];
  // The list is painted first and the run after it, which halves the longest wait on opening many runs.
  const isListShown = useDeferredValue(true, false);
  const runs = allRuns(data);
  const wanted = runToShow(data, params.run ?? '', today()) ?? params.run;
  const run = runs.find(({ id }) => id === wanted) ?? runs[0];
  // An edit can change which series comes first, and must not change the run that is open.
  const unnamed = !params.list && run?.series !== undefined && run.id !== params.run ? run.id : undefined;
  useEffect(() => {
    if (unnamed) select({ run: unnamed });
  }, [unnamed]);
  const stock = params.stock && data.outgoing(params.stock).size > 0 ? params.stock : undefined;
  const switcher = (
    <ListSwitch
      lists={LISTS}
      current={params.list}
      onChange={(list) => show({ run: params.run, tab: params.tab, list })}
    />
  );
  if (params.list === 'places') {
    return (
      <Workspace
        list={
          <>
            {switcher}
            <PlaceList selected={params.place} />
          </>
        }
      >
        <PlaceScreen key={params.place} id={params.place} />
      </Workspace>
    );
  }
  if (params.list === 'companies')
    return (
      <Workspace
        list={
          <>
            {switcher}
            <CompanyHint />
          </>
        }
      >
        <Companies />
      </Workspace>
    );
  return (
    <Workspace
      list={
        <>
          {switcher}
          <RunList selected={stock ?? run?.id} />
        </>
      }
    >
      {stock ? (
        <StockScreen key={stock} id={stock} />
      ) : run ? (
        isListShown && <RunScreen key={run.id} id={run.id} />
      ) : (
        <Empty
          icon={TrainFront}
          title="No runs yet"
          actions={
            <Button variant="primary" icon={Plus} onClick={askForRun}>
              Draft a run
            </Button>
          }
        >
          A run is one train on one day. Type its timetable, paste it from a spreadsheet, or open a file.
        </Empty>
      )}
    </Workspace>
  );
}
