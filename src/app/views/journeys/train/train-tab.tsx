import { ChevronDown, Ellipsis, Plus, TrainFront } from 'lucide-react';
import { useState } from 'react';
import type { Slot } from '../../../../rail/fleet/composition';
import { moveLoad, vehicleSlots } from '../../../../rail/fleet/edits';
import { splitNumbers } from '../../../../rail/fleet/numbers';
import { formedFrom, type TiedComposition } from '../../../../rail/fleet/run-train';
import { loadsDuring, type Stretch } from '../../../../rail/fleet/train';
import { changeSlots, formTrain, type Stranded, strandedLoads } from '../../../../rail/fleet/train-edits';
import type { Draft } from '../../../../rail/graph/draft';
import type { RunView } from '../../../../rail/journey/view';
import type { Term } from '../../../../rdf/term';
import { editRail, useData } from '../../../railway/editing';
import { NumbersField } from '../../../railway/stock/numbers-field';
import { Button, IconButton } from '../../../ui/button';
import { showDialog } from '../../../ui/dialog';
import { useHeldText } from '../../../ui/drafts';
import { Menu } from '../../../ui/menu';
import { Empty } from '../../../ui/workspace';
import { stateActions } from '../states/states-tab';
import { Loads, loadOnto } from './loads';
import { PickedStock } from './picked-stock';
import { TrainDrawing } from './train-drawing';
import { UncoupleDialog } from './uncouple-dialog';
import './train.css';

export function TrainTab({ run }: { readonly run: RunView }) {
  const data = useData();
  // The row and the role find it again where an edit to a series has given the day other nodes.
  const [chosen, setChosen] = useState<Pick<TiedComposition, 'id' | 'fromRow' | 'role'>>();
  const [picked, setPicked] = useState<Term>();
  const [typed, setTyped] = useHeldText('Add vehicles', 'Press Couple beside it.');
  const [stretch, setStretch] = useState<Stretch>({ role: 'Planned' });
  const { compositions, rows, departure } = run;
  if (!departure)
    return (
      <Empty icon={TrainFront} title="The train needs a time">
        Type the first departure in the timetable. The train is formed from then on.
      </Empty>
    );
  const atChosenRow = compositions.filter(({ fromRow, role }) => fromRow === chosen?.fromRow && role === chosen.role);
  const current =
    atChosenRow.find(({ id }) => id === chosen?.id) ??
    atChosenRow.at(-1) ??
    formedFrom(compositions, 0) ??
    compositions[0];
  const slots = current?.slots ?? [];
  const write = (label: string, make: (draft: Draft) => readonly Slot[], fate?: Stranded) =>
    editRail(label, (draft) => {
      const id = current
        ? changeSlots(draft, run.id, current, make(draft), fate)
        : formTrain(draft, run.id, 0, 'Planned', make(draft));
      setChosen({ id, fromRow: current?.fromRow ?? 0, role: current?.role ?? 'Planned' });
    });
  const setSlots = (next: readonly Slot[]) => {
    const change = (fate?: Stranded) => write('Change the train', () => next, fate);
    const loads = current ? strandedLoads(data, run, current, next) : [];
    if (!current || loads.length === 0) change();
    else
      showDialog((close) => (
        <UncoupleDialog run={run} composition={current} slots={next} loads={loads} onChoose={change} onClose={close} />
      ));
  };
  const changeAt = (row: number) => {
    const role = current?.role ?? 'Planned';
    const alike = compositions.filter((each) => each.role === role);
    const arriving = formedFrom(alike, row)?.slots ?? slots;
    editRail('Change the composition', (draft) =>
      setChosen({ id: formTrain(draft, run.id, row, role, arriving), fromRow: row, role }),
    );
  };
  const changes = rows.flatMap(({ name, pass }, row) =>
    pass || row === 0 || row === rows.length - 1 ? [] : [{ label: name, run: () => changeAt(row) }],
  );

  return (
    <div className="train-tab">
      <div className="scroll">
        {current && (
          <div className="toolbar wrapping">
            {compositions.map((each) => (
              <Button key={each.id} variant="quiet" aria-pressed={each === current} onClick={() => setChosen(each)}>
                From {rows[each.fromRow]?.name}, {each.role.toLowerCase()}
              </Button>
            ))}
            <Menu entries={() => stateActions(run, current)}>
              <IconButton icon={Ellipsis} label="Actions for this composition" />
            </Menu>
            <span className="grow" />
            <Menu entries={changes} align="end">
              <Button disabled={changes.length === 0}>
                Change at a stop
                <ChevronDown aria-hidden />
              </Button>
            </Menu>
          </div>
        )}
        <div className="section">
          {slots.length > 0 && (
            <TrainDrawing
              slots={slots}
              loads={loadsDuring(run, current)}
              picked={picked}
              onPick={setPicked}
              onSlots={setSlots}
              onLoad={(wagon, unit, load) =>
                load
                  ? editRail('Move a load', (draft) =>
                      moveLoad(
                        draft,
                        load.id,
                        load.role,
                        wagon,
                        load.units.map(({ id }) => id),
                      ),
                    )
                  : loadOnto(run, stretch, wagon, unit)
              }
            />
          )}
          <form
            className="add-numbers"
            onSubmit={(event) => {
              event.preventDefault();
              if (write('Add vehicles', (draft) => vehicleSlots(draft, splitNumbers(typed), slots))) setTyped('');
            }}
          >
            <NumbersField
              label="Add vehicles"
              placeholder="A number, a name, or a pasted list"
              units={false}
              value={typed}
              onChange={setTyped}
            />
            <Button type="submit" icon={Plus} disabled={typed.trim() === ''}>
              Couple
            </Button>
            {slots.length > 1 && (
              <span className="muted small">Drag a vehicle to reorder, or press Shift+← and Shift+→.</span>
            )}
          </form>
        </div>
        <Loads run={run} stretch={stretch} onStretch={setStretch} picked={picked} onPick={setPicked} />
      </div>
      {picked && data.outgoing(picked).size > 0 && (
        <PickedStock
          key={picked}
          run={run}
          id={picked}
          slots={slots}
          onSlots={setSlots}
          onLoad={(wagon, unit) => loadOnto(run, stretch, wagon, unit)}
          onClose={() => setPicked(undefined)}
        />
      )}
    </div>
  );
}
