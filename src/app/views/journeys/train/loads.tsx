import { Ellipsis, Plus } from 'lucide-react';
import { useState } from 'react';
import { guessUnit, stockFinder } from '../../../../rail/fleet/edits';
import { splitNumbers } from '../../../../rail/fleet/numbers';
import { stockOf } from '../../../../rail/fleet/stock';
import { loadForStretch, type Stretch, waitingUnits } from '../../../../rail/fleet/train';
import type { RunView } from '../../../../rail/journey/view';
import { momentText } from '../../../../rail/time/format';
import type { Time } from '../../../../rail/time/stamp';
import type { Term } from '../../../../rdf/term';
import { editRail, useData } from '../../../railway/editing';
import { RoleSelect } from '../../../railway/fields/role-select';
import { NumbersField } from '../../../railway/stock/numbers-field';
import { Button, IconButton } from '../../../ui/button';
import { useHeldText } from '../../../ui/drafts';
import { Select } from '../../../ui/fields';
import { Menu } from '../../../ui/menu';
import { Section } from '../../../ui/workspace';
import { stateActions } from '../states/states-tab';
import { UnitBox } from './train-drawing';

export const loadOnto = (run: RunView, stretch: Stretch, wagon: Term, unit: Term): boolean =>
  editRail('Load a wagon', (draft) => loadForStretch(draft, run, stretch, wagon, unit));

const UNITS_LABEL = 'Add containers, swap bodies or trailers';

interface LoadsProps {
  readonly run: RunView;
  readonly stretch: Stretch;
  readonly onStretch: (stretch: Stretch) => void;
  readonly picked: Term | undefined;
  readonly onPick: (id: Term) => void;
}

export function Loads({ run, stretch, onStretch, picked, onPick }: LoadsProps) {
  const data = useData();
  const [typed, setTyped] = useHeldText(UNITS_LABEL, 'Press Add beside it.');
  const [called, setCalled] = useState<readonly Term[]>([]);
  const waiting = waitingUnits(data, run, stretch, called);
  const stops = run.rows.flatMap((row, i) => (row.pass ? [] : [{ value: String(i), label: row.name }]));
  const call = () =>
    editRail('Add load units', (draft) => {
      const find = stockFinder(draft);
      setCalled([...called, ...splitNumbers(typed).map((number) => find(number, guessUnit(number)))]);
      setTyped('');
    });
  const where = (time: Time | undefined, side: 'arrival' | 'departure') =>
    time && (run.rows.find((row) => row[side].Planned?.ms === time.ms)?.name ?? momentText(time, run.zone));
  return (
    <Section title="Loads">
      <form
        className="add-numbers"
        onSubmit={(event) => {
          event.preventDefault();
          call();
        }}
      >
        <NumbersField
          label={UNITS_LABEL}
          placeholder="A number, or a pasted list"
          units
          value={typed}
          onChange={setTyped}
        />
        <Button type="submit" icon={Plus} disabled={typed.trim() === ''}>
          Add
        </Button>
      </form>
      {waiting.length + run.loads.length > 0 && (
        <div className="form-grid narrow">
          <Select
            label="Load at"
            value={String(stretch.from ?? 0)}
            options={stops.slice(0, -1)}
            onChange={(from) => onStretch({ ...stretch, from: Number(from) })}
          />
          <Select
            label="Unload at"
            value={String(stretch.to ?? run.rows.length - 1)}
            options={stops.slice(1)}
            onChange={(to) => onStretch({ ...stretch, to: Number(to) })}
          />
          <RoleSelect label="Load is" value={stretch.role} onChange={(role) => onStretch({ ...stretch, role })} />
        </div>
      )}
      {waiting.length > 0 && (
        <div className="row wrap tray">
          {waiting.map((id) => (
            <UnitBox key={id} unit={stockOf(data, id)} picked={picked} onPick={onPick} />
          ))}
          <span className="muted small">Drop one on a wagon, or pick it and choose “Load onto”.</span>
        </div>
      )}
      {run.loads.length > 0 && (
        <table className="table" aria-label="Loads">
          <thead>
            <tr>
              <th>Unit</th>
              <th>Wagon</th>
              <th>From</th>
              <th>Until</th>
              <th>Basis</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {run.loads.map((load) => (
              <tr key={load.id}>
                <td>{load.units.map(({ label }) => label).join(', ')}</td>
                <td>{load.wagon?.label}</td>
                <td>{where(load.from, 'departure')}</td>
                <td>{where(load.to, 'arrival')}</td>
                <td>{load.role}</td>
                <td>
                  <Menu entries={() => stateActions(run, load)} align="end">
                    <IconButton icon={Ellipsis} label={`Actions for the load of ${load.units[0]?.label}`} />
                  </Menu>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Section>
  );
}
