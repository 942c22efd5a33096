import { Ellipsis, Plus } from 'lucide-react';
import { useState } from 'react';
import { guessUnit, stockFinder } from '../../../../rail/fleet/edits';
import { goodsText } from '../../../../rail/fleet/goods';
import { loadLabel } from '../../../../rail/fleet/loads';
import { splitNumbers } from '../../../../rail/fleet/numbers';
import type { TiedLoad } from '../../../../rail/fleet/run-train';
import { stockOf } from '../../../../rail/fleet/stock';
import { type Stretch, waitingUnits } from '../../../../rail/fleet/train';
import { loadWagon, setLoadRows } from '../../../../rail/fleet/train-edits';
import { undeliveredLoads } from '../../../../rail/fleet/undelivered';
import type { RunView } from '../../../../rail/journey/view';
import type { Rows } from '../../../../rail/states/ties';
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

export const loadOnto = (run: RunView, stretch: Stretch, wagon: Term, unit?: Term): boolean =>
  editRail('Load a wagon', (draft) => loadWagon(draft, run.id, stretch, wagon, unit));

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
  const pickHolder = ({ units, wagon }: TiedLoad) => {
    const holder = units[0] ?? wagon;
    if (holder) onPick(holder.id);
  };
  const stopSelect = (load: TiedLoad, end: keyof Rows, label: string) => (
    <Select
      hideLabel
      label={label}
      value={String(load[end])}
      options={run.rows.flatMap(({ name, pass }, i) =>
        pass && i !== load[end] ? [] : [{ value: String(i), label: name }],
      )}
      onChange={(row) =>
        editRail('Move a load', (draft) => setLoadRows(draft, run.id, load, { ...load, [end]: Number(row) }))
      }
    />
  );
  const undelivered = undeliveredLoads(run.rows, run);
  const cancellationBadge = (load: TiedLoad) => {
    const found = undelivered.find((each) => each.load === load);
    if (!found) return null;
    const last = run.rows[found.lastRow]?.name;
    return <span className="badge warning">{found.isAboard ? `Gets only to ${last}` : `Cancelled from ${last}`}</span>;
  };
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
      {waiting.length + run.loads.length + run.compositions.length > 0 && (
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
        <table className="table loads" aria-label="Loads">
          <thead>
            <tr>
              <th>Unit</th>
              <th>Wagon</th>
              <th>From</th>
              <th>Until</th>
              <th>Goods</th>
              <th>Basis</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {run.loads.map((load) => (
              <tr key={load.id}>
                <td>{load.units.map(({ label }) => label).join(', ') || <span className="muted">None</span>}</td>
                <td>{load.wagon?.label}</td>
                <td>{stopSelect(load, 'fromRow', `Where ${loadLabel(load)} is loaded`)}</td>
                <td>
                  {stopSelect(load, 'toRow', `Where ${loadLabel(load)} is unloaded`)}
                  {cancellationBadge(load)}
                </td>
                <td>
                  <Button
                    variant="quiet"
                    aria-label={`Goods of ${loadLabel(load)}: ${goodsText(load.goods) || 'not given'}`}
                    onClick={() => pickHolder(load)}
                  >
                    {goodsText(load.goods) || 'Add…'}
                  </Button>
                </td>
                <td>{load.role}</td>
                <td>
                  <Menu entries={() => stateActions(run, load)} align="end">
                    <IconButton
                      icon={Ellipsis}
                      label={`Actions for the load of ${(load.units[0] ?? load.wagon)?.label}`}
                    />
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
