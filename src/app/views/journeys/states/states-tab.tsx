import { Activity, Ellipsis, Mail, Pencil, Plus, Route, Trash2 } from 'lucide-react';
import { capital } from '../../../../base/wording';
import { makeExecutedJourney } from '../../../../rail/journey/report-edits';
import { executedJourney } from '../../../../rail/journey/reports';
import type { RunView } from '../../../../rail/journey/view';
import { zoneOf } from '../../../../rail/places/place';
import { deleteState } from '../../../../rail/states/edits';
import type { State } from '../../../../rail/states/state';
import { stateText } from '../../../../rail/states/summary';
import { momentText } from '../../../../rail/time/format';
import { t } from '../../../../rail/vocabulary';
import { editRail, removeRail, useData } from '../../../railway/editing';
import { notify } from '../../../store/notices';
import { useRoute } from '../../../store/route';
import { Button, IconButton } from '../../../ui/button';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { VirtualList } from '../../../ui/virtual-list';
import { Empty } from '../../../ui/workspace';
import { askForMessage } from '../messages/message-dialog';
import { askForState } from './state-dialog';
import { Timeline } from './timeline';
import './states.css';

export const stateActions = (run: RunView, state: State): MenuEntry[] => [
  { label: 'Change…', icon: Pencil, run: () => askForState({ run, state }) },
  { label: 'Make a message…', icon: Mail, run: () => askForMessage(run, state) },
  {
    label: 'Delete',
    icon: Trash2,
    run: () => removeRail('Deleted the state', (draft) => deleteState(draft, state.id)),
  },
];

export function StatesTab({ run, now }: { readonly run: RunView; readonly now: number | undefined }) {
  const [data, selected] = [useData(), useRoute(({ params }) => params.state)];
  const execute = () =>
    editRail('Make the executed journey', (draft) => makeExecutedJourney(draft, run.id)) &&
    notify('The executed journey holds the actual times now. Compare it with the plan under Versions.');
  return (
    <>
      <div className="toolbar">
        <Button icon={Plus} onClick={() => askForState({ run, now })}>
          Add a state
        </Button>
        <span className="grow" />
        <Button variant="quiet" icon={Route} onClick={execute}>
          {executedJourney(data, run.states) ? 'Update' : 'Make'} the executed journey
        </Button>
      </div>
      {run.states.length === 0 ? (
        <Empty icon={Activity} title="No states yet">
          A state says something about the train at a time: where it is, its mass, its customs status, what it carries.
        </Empty>
      ) : (
        <div className="states">
          <Timeline run={run} now={now} />
          <VirtualList
            label="States"
            items={run.states}
            keyOf={({ id }) => id}
            rowHeight={30}
            reveal={run.states.findIndex(({ id }) => id === selected)}
          >
            {(state) => {
              const [text, zone] = [
                stateText(data, state),
                zoneOf(data, state.values[t('atOperationalLocation')]) ?? run.zone,
              ];
              const times = [state.from, ...(state.lasts ? [state.to] : [])].map((time) =>
                time ? momentText(time, zone) : 'no time',
              );
              return (
                <div className="row">
                  <button
                    type="button"
                    className="list-item state-row"
                    aria-current={state.id === selected}
                    onClick={() => askForState({ run, state })}
                  >
                    <span className="muted truncate" title={capital(state.noun)}>
                      {capital(state.noun)}
                    </span>
                    <span className="truncate">{text}</span>
                    <span className="muted truncate">{times.join(' – ')}</span>
                    <span className={state.role === 'Actual' ? 'badge accent' : 'badge'}>{state.role}</span>
                  </button>
                  <Menu entries={() => stateActions(run, state)} align="end">
                    <IconButton icon={Ellipsis} label={`Actions for ${text}`} />
                  </Menu>
                </div>
              );
            }}
          </VirtualList>
        </div>
      )}
    </>
  );
}
