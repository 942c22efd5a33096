import { History, Trash2 } from 'lucide-react';
import { capital } from '../../../base/wording';
import { stockOf, stockText } from '../../../rail/fleet/stock';
import { deleteStock } from '../../../rail/fleet/vehicle';
import { deleteState } from '../../../rail/states/edits';
import { historyOf } from '../../../rail/states/situation';
import { momentText } from '../../../rail/time/format';
import type { Term } from '../../../rdf/term';
import { hrefOf } from '../../store/route';
import { IconButton } from '../../ui/button';
import { Empty } from '../../ui/workspace';
import { removeRail, useData } from '../editing';
import { OrangePlate } from './orange-plate';
import { StockForm } from './stock-form';

/** A wagon or load unit, with its history. */
export function StockScreen({ id }: { readonly id: Term }) {
  const data = useData();
  const stock = stockOf(data, id);
  const title = capital(stockText(stock));
  return (
    <>
      <div className="toolbar">
        <h2 className="truncate">{title}</h2>
        <OrangePlate stock={stock} />
        <span className="grow" />
        <IconButton
          icon={Trash2}
          label={`Delete this ${stock.kind}`}
          onClick={() => removeRail(`Deleted ${stock.label}`, (draft) => deleteStock(draft, id))}
        />
      </div>
      <div className="section">
        <div className="form-grid narrow">
          <StockForm stock={stock} />
        </div>
      </div>
      <StockHistory id={id} />
    </>
  );
}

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
