import { ChevronDown, Ellipsis, Plus, TrainFront } from 'lucide-react';
import { useState } from 'react';
import type { Slot } from '../../../../rail/fleet/composition';
import { editComposition, moveLoad, setComposition, vehicleSlots } from '../../../../rail/fleet/edits';
import { splitNumbers } from '../../../../rail/fleet/numbers';
import { isInherited, loadsDuring, type Stretch } from '../../../../rail/fleet/train';
import type { Draft } from '../../../../rail/graph/draft';
import { plannedAt } from '../../../../rail/journey/timetable';
import type { RunView } from '../../../../rail/journey/view';
import { ensureTrain } from '../../../../rail/states/edits';
import { inForce, type State, startOf } from '../../../../rail/states/state';
import type { Time } from '../../../../rail/time/stamp';
import type { Term } from '../../../../rdf/term';
import { editRail, useData } from '../../../railway/editing';
import { NumbersField } from '../../../railway/stock/numbers-field';
import { Button, IconButton } from '../../../ui/button';
import { useHeldText } from '../../../ui/drafts';
import { Menu } from '../../../ui/menu';
import { Empty } from '../../../ui/workspace';
import { stateActions } from '../states/states-tab';
import { Loads, loadOnto } from './loads';
import { PickedStock } from './picked-stock';
import { TrainDrawing } from './train-drawing';
import './train.css';

export function TrainTab({ run }: { readonly run: RunView }) {
  const data = useData();
  const [chosen, setChosen] = useState<Term>();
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
  const current =
    compositions.find(({ id }) => id === chosen) ?? inForce(compositions, departure.ms) ?? compositions[0];
  const slots = current?.slots ?? [];
  const placeAt = (state: State) =>
    rows.find((row) => !row.pass && (plannedAt(row, 'departure')?.ms ?? 0) >= startOf(state)) ?? rows.at(-1);
  const form = (draft: Draft, from: Time, role: State['role'], next: readonly Slot[]) =>
    setChosen(setComposition(draft, ensureTrain(draft, run.id), { role, from }, next));
  const write = (label: string, make: (draft: Draft) => readonly Slot[]) =>
    editRail(label, (draft) =>
      current && !isInherited(data, run, current)
        ? editComposition(draft, current.id, current.role, make(draft))
        : form(draft, departure, current?.role ?? 'Planned', make(draft)),
    );
  const changes = rows.slice(1, -1).flatMap((row) => {
    const from = row.pass ? undefined : plannedAt(row, 'arrival');
    const change = () =>
      from &&
      editRail('Change the composition', (draft) =>
        form(draft, from, current?.role ?? 'Planned', inForce(compositions, from.ms)?.slots ?? slots),
      );
    return from ? [{ label: row.name, run: change }] : [];
  });

  return (
    <div className="train-tab">
      <div className="scroll">
        {current && (
          <div className="toolbar wrapping">
            {compositions.map((each) => (
              <Button key={each.id} variant="quiet" aria-pressed={each === current} onClick={() => setChosen(each.id)}>
                From {placeAt(each)?.name}, {each.role.toLowerCase()}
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
              onSlots={(next) => write('Change the train', () => next)}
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
          onSlots={(next) => write('Change the train', () => next)}
          onLoad={(wagon) => loadOnto(run, stretch, wagon, picked)}
          onClose={() => setPicked(undefined)}
        />
      )}
    </div>
  );
}
