import { Plus, Trash2 } from 'lucide-react';
import { codesOf } from '../../../../rail/extension/code-lists';
import { deleteService, type Service } from '../../../../rail/journey/services';
import { plannedAt } from '../../../../rail/journey/timetable';
import type { Row, RunView } from '../../../../rail/journey/view';
import { addState, isSent, updateState } from '../../../../rail/states/edits';
import { rg, t } from '../../../../rail/vocabulary';
import { editRail, removeRail, useData } from '../../../railway/editing';
import { IconButton } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { serviceEntries } from './row-actions';

export function Services({ run, row, index }: { readonly run: RunView; readonly row: Row; readonly index: number }) {
  const results = codesOf(useData(), t('TrainServicingResult'));
  const record = ({ id, state }: Service, result: string) =>
    editRail('Record a result', (draft) => {
      const facts = {
        role: result === t('Planned') ? 'Planned' : 'Actual',
        values: { [rg('service')]: id, [t('hasResult')]: result },
      } as const;
      const time = row.departure.Actual ?? plannedAt(row, 'departure') ?? draft.now;
      if (state && !isSent(draft, state.id)) updateState(draft, state.id, facts);
      else
        addState(draft, run.id, { ...facts, kind: 'servicing', from: state?.from ?? time, issued: state && draft.now });
    });
  return (
    <div className="row services">
      {row.cancelled && <span className="badge">Cancelled from here</span>}
      {row.services.map((service) => (
        <Menu
          key={service.id}
          entries={[
            { heading: 'Result' },
            ...results.map(({ value, label }) => ({
              label,
              checked: value === service.result,
              run: () => record(service, value),
            })),
            'separator',
            {
              label: 'Remove the service',
              icon: Trash2,
              run: () => removeRail('Removed the service', (draft) => deleteService(draft, service.id)),
            },
          ]}
        >
          <button type="button" className="badge chip">
            {[service.label, results.find(({ value }) => value === service.result)?.label.toLowerCase()]
              .filter(Boolean)
              .join(': ')}
          </button>
        </Menu>
      ))}
      {!row.pass && (
        <Menu entries={() => serviceEntries(run, index)}>
          <IconButton className="on-hover" icon={Plus} label={`Add a service at ${row.name}`} />
        </Menu>
      )}
    </div>
  );
}
