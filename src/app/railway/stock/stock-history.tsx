import { History, Trash2 } from 'lucide-react';
import { deleteState } from '../../../rail/states/edits';
import { historyOf } from '../../../rail/states/situation';
import { momentText } from '../../../rail/time/format';
import type { Term } from '../../../rdf/term';
import { hrefOf } from '../../store/route';
import { IconButton } from '../../ui/button';
import { Empty } from '../../ui/workspace';
import { removeRail, useData } from '../editing';

export function StockHistory({ id }: { readonly id: Term }) {
  const history = historyOf(useData(), id);
  return history.length === 0 ? (
    <Empty icon={History} title="No history yet">
      Put it in a train, or on a wagon, in the Train tab of a run.
    </Empty>
  ) : (
    <div className="scroll">
      <table className="table" aria-label="History">
        <thead>
          <tr>
            <th>From</th>
            <th>Until</th>
            <th>What</th>
            <th>Run</th>
            <th>Basis</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {history.map(({ state, text, run }) => (
            <tr key={state.id + run?.id}>
              <td>{state.from && momentText(state.from)}</td>
              <td>{state.to && momentText(state.to)}</td>
              <td>{text}</td>
              <td>{run && <a href={hrefOf('journeys', { run: run.id, tab: 'train' })}>{run.title}</a>}</td>
              <td>{state.role}</td>
              <td>
                {state.kind === 'load' && (
                  <IconButton
                    icon={Trash2}
                    label={`Delete: ${text}`}
                    onClick={() => removeRail('Deleted the load', (draft) => deleteState(draft, state.id))}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
