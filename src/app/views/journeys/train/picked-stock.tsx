import { ChevronDown, Plus, X } from 'lucide-react';
import { capital } from '../../../../base/wording';
import type { Slot } from '../../../../rail/fleet/composition';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import type { RunView } from '../../../../rail/journey/view';
import type { Term } from '../../../../rdf/term';
import { useData } from '../../../railway/editing';
import { StockForm } from '../../../railway/stock/stock-form';
import { hrefOf } from '../../../store/route';
import { Button, IconButton } from '../../../ui/button';
import { Select } from '../../../ui/fields';
import { Menu } from '../../../ui/menu';
import { Section } from '../../../ui/workspace';
import { GoodsForm } from './goods-form';
import { LOAD_ROLES, TRACTION_ROLES } from './train-drawing';

interface PickedStockProps {
  readonly run: RunView;
  readonly id: Term;
  readonly slots: readonly Slot[];
  readonly onSlots: (slots: readonly Slot[]) => void;
  /** With no unit, the goods are in the wagon itself. */
  readonly onLoad: (wagon: Term, unit?: Term) => void;
  readonly onClose: () => void;
}

export function PickedStock({ run, id, slots, onSlots, onLoad, onClose }: PickedStockProps) {
  const data = useData();
  const [stock, slot] = [stockOf(data, id), slots.find(({ vehicle }) => vehicle === id)];
  const patch = (facts: Partial<Slot>) => onSlots(slots.map((each) => (each === slot ? { ...each, ...facts } : each)));
  const wagons = slots
    .flatMap(({ vehicle }) => (vehicle ? [stockOf(data, vehicle)] : []))
    .filter(({ kind }) => kind === 'wagon');
  const loads = run.loads.filter(({ units, wagon }) =>
    units.length > 0 ? units.some((unit) => unit.id === id) : wagon?.id === id,
  );
  const actions = (
    <>
      {!stock.isUnit && <a href={hrefOf('fleet', { item: id })}>Type</a>}
      <a className="grow" href={hrefOf('journeys', { run: run.id, stock: id })}>
        History
      </a>
      {slot && <Button onClick={() => onSlots(slots.filter((each) => each !== slot))}>Uncouple</Button>}
      {stock.isUnit && (
        <Menu align="end" entries={wagons.map((wagon) => ({ label: wagon.label, run: () => onLoad(wagon.id, id) }))}>
          <Button disabled={wagons.length === 0}>
            Load onto
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      )}
    </>
  );
  return (
    <div className="picked-stock">
      <Section
        title={capital(stockText(stock))}
        actions={<IconButton icon={X} label="Close the details" onClick={onClose} />}
      >
        <div className="row">{actions}</div>
        <div className="stack">
          {loads.map((load) => (
            <GoodsForm key={load.id} run={run} load={load} />
          ))}
          {stock.isUnit && loads.length === 0 && (
            <span className="muted small">Load it onto a wagon to say what it holds on this trip.</span>
          )}
          {slot && stock.kind === 'wagon' && (
            <Button icon={Plus} title="As for a tank wagon" onClick={() => onLoad(id)}>
              Load goods with no unit
            </Button>
          )}
          <StockForm stock={stock} hideGoods />
          {slot && (
            <>
              <Select
                label="Role in the train"
                value={slot.tractionRole ?? slot.loadRole ?? ''}
                options={[
                  { value: '', label: 'None' },
                  ...(stock.kind === 'wagon' ? [] : TRACTION_ROLES),
                  ...LOAD_ROLES,
                ]}
                onChange={(role) =>
                  patch({
                    tractionRole: TRACTION_ROLES.find(({ value }) => value === role)?.value,
                    loadRole: LOAD_ROLES.find(({ value }) => value === role)?.value,
                  })
                }
              />
              <Select
                label="Direction"
                value={slot.reversed ? 'reversed' : 'forward'}
                options={[
                  { value: 'forward', label: 'Forward' },
                  { value: 'reversed', label: 'Reversed' },
                ]}
                onChange={(direction) => patch({ reversed: direction === 'reversed' })}
              />
            </>
          )}
        </div>
      </Section>
    </div>
  );
}
