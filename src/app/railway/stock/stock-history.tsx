import { History, Trash2 } from 'lucide-react';
import { datesText } from '../../../rail/series/calendar';
import { dayId } from '../../../rail/series/day';
import { computedDayWith } from '../../../rail/series/derived';
import { seriesLabel } from '../../../rail/series/names';
import { seriesWithStock } from '../../../rail/series/with-stock';
import { deleteState } from '../../../rail/states/edits';
import { historyOf } from '../../../rail/states/situation';
import { dayText, momentText } from '../../../rail/time/format';
import type { Term } from '../../../rdf/term';
import { hrefOf } from '../../store/route';
import { IconButton } from '../../ui/button';
import { Empty } from '../../ui/workspace';
import { removeRail, useData } from '../editing';

export function StockHistory({ id }: { readonly id: Term }) {
  const data = useData();
  const history = historyOf(data, id).filter(({ state }) => !computedDayWith(data, state.id));
  const planned = seriesWithStock(data, id);
  return history.length + planned.length === 0 ? (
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
          {planned.map(({ series, text, days }) => {
            const dates = [...new Set(days.map(({ date }) => date))];
            return (
              <tr key={series.id + text}>
                <td>{dates[0] && dayText(dates[0])}</td>
                <td>{dayText(dates.at(-1) ?? '')}</td>
                <td>
                  {text}
                  <div className="muted small">On {datesText(dates)}</div>
                </td>
                <td>
                  <a href={hrefOf('journeys', { run: days[0] && dayId(days[0]), tab: 'train' })}>
                    {seriesLabel(data, series)}
                  </a>
                </td>
                <td>Planned</td>
                <td />
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
