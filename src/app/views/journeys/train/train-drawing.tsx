import { type DragEvent, type KeyboardEvent, useState } from 'react';
import type { Slot } from '../../../../rail/fleet/composition';
import { isDangerous } from '../../../../rail/fleet/goods';
import type { Load } from '../../../../rail/fleet/loads';
import { type Stock, type StockKind, stockOf, stockText } from '../../../../rail/fleet/stock';
import { t } from '../../../../rail/vocabulary';
import type { Term } from '../../../../rdf/term';
import { useData } from '../../../railway/editing';
import { OrangePlate } from '../../../railway/stock/orange-plate';

type Dragged = { readonly vehicle: number } | { readonly unit: Term; readonly load?: Load | undefined };
let dragged: Dragged | undefined;

const draggable = (what: Dragged) => ({
  draggable: true,
  onDragStart: (event: DragEvent) => {
    event.stopPropagation();
    event.dataTransfer.setData('text/plain', '');
    dragged = what;
  },
  onDragEnd: () => {
    dragged = undefined;
  },
});

export function UnitBox({
  unit,
  load,
  picked,
  onPick,
}: {
  unit: Stock;
  load?: Load;
  picked: Term | undefined;
  onPick: (id: Term) => void;
}) {
  return (
    <button
      type="button"
      className="unit-box"
      aria-pressed={picked === unit.id}
      title={stockText(unit)}
      onClick={() => onPick(unit.id)}
      {...draggable({ unit: unit.id, load })}
    >
      <span className="truncate">{unit.label}</span>
      <OrangePlate goods={load?.goods ?? unit} />
    </button>
  );
}

const BODIES: Partial<Record<StockKind, string>> = {
  locomotive: 'M4 48V32L18 12H142L156 32V48Z M22 17H38V30H13Z M138 17H122V30H147Z',
  coach:
    'M4 48V18Q4 12 10 12H150Q156 12 156 18V48Z M14 20H38V32H14Z M50 20H74V32H50Z M86 20H110V32H86Z M122 20H146V32H122Z',
};

function Silhouette({ kind, reversed }: { readonly kind: StockKind; readonly reversed: boolean | undefined }) {
  const body = BODIES[kind];
  return (
    <svg viewBox={body ? '0 0 160 60' : '0 41 160 19'} className={reversed ? 'reversed' : undefined} aria-hidden>
      <path className="body" fillRule="evenodd" d={body ?? 'M4 41H156V48H4Z'} />
      <path className="gear" d={`M0 45H4M156 45H160${kind === 'locomotive' ? 'M98 12L110 7L100 2M94 2H106' : ''}`} />
      {[22, 40, 120, 138].map((x) => (
        <circle key={x} cx={x} cy={54} r={5} />
      ))}
    </svg>
  );
}

interface DrawingProps {
  readonly slots: readonly Slot[];
  readonly loads: readonly Load[];
  readonly picked: Term | undefined;
  readonly onPick: (id: Term) => void;
  readonly onSlots: (slots: readonly Slot[]) => void;
  readonly onLoad: (wagon: Term, unit: Term, load: Load | undefined) => void;
}

export const TRACTION_ROLES = [
  { value: t('leadingLocomotiveRole'), label: 'Leading' },
  { value: t('controlledLocomotiveRole'), label: 'Controlled' },
  { value: t('locomotiveRole'), label: 'Hauling' },
];
export const LOAD_ROLES = [
  { value: t('asFreight'), label: 'Carried as freight' },
  { value: t('asPassenger'), label: 'Passenger service' },
];

export function TrainDrawing({ slots, loads, picked, onPick, onSlots, onLoad }: DrawingProps) {
  const data = useData();
  const [over, setOver] = useState<number>();
  const move = (from: number, to: number) => {
    const slot = slots[from];
    if (slot && to >= 0 && to < slots.length && to !== from) onSlots(slots.toSpliced(from, 1).toSpliced(to, 0, slot));
  };
  const keys = (event: KeyboardEvent<HTMLElement>, index: number) => {
    const [step, button] = [{ ArrowLeft: -1, ArrowRight: 1 }[event.key], event.currentTarget];
    if (event.key === 'Delete' || event.key === 'Backspace') onSlots(slots.toSpliced(index, 1));
    if (!step) return;
    event.preventDefault();
    if (event.altKey || event.shiftKey) {
      move(index, index + step);
      requestAnimationFrame(() => button.focus());
    } else button.closest('ol')?.querySelectorAll<HTMLElement>('.vehicle')[index + step]?.focus();
  };
  return (
    <ol className="train plain-list" aria-label="Vehicles, from the front">
      {slots.map(({ vehicle, tractionRole, loadRole, reversed }, index) => {
        const stock = vehicle === undefined ? undefined : stockOf(data, vehicle);
        const ownGoods = loads.flatMap(({ wagon, units, goods }) =>
          wagon?.id === vehicle && units.length === 0 ? [goods] : [],
        );
        const accepts = () => dragged && ('vehicle' in dragged || stock?.kind === 'wagon');
        const role = [...TRACTION_ROLES, ...LOAD_ROLES].find(
          ({ value }) => value === (tractionRole ?? loadRole),
        )?.label;
        return (
          <li
            key={slots.findIndex((slot) => slot.vehicle === vehicle) === index ? (vehicle ?? '') : index}
            className={over === index ? 'car over' : 'car'}
            onDragOver={(event) => {
              if (accepts()) {
                event.preventDefault();
                setOver(index);
              }
            }}
            onDragLeave={() => setOver(undefined)}
            onDrop={(event) => {
              event.preventDefault();
              setOver(undefined);
              if (dragged && 'vehicle' in dragged) move(dragged.vehicle, index);
              else if (dragged && vehicle) onLoad(vehicle, dragged.unit, dragged.load);
            }}
          >
            {loads
              .filter((load) => load.wagon?.id === vehicle)
              .flatMap((load) =>
                load.units.map((unit) => (
                  <UnitBox key={load.id + unit.id} unit={unit} load={load} picked={picked} onPick={onPick} />
                )),
              )}
            <button
              type="button"
              className={`vehicle ${tractionRole ? 'powered' : ''}`}
              aria-pressed={vehicle !== undefined && picked === vehicle}
              onClick={() => vehicle && onPick(vehicle)}
              onKeyDown={(event) => keys(event, index)}
              {...draggable({ vehicle: index })}
            >
              <Silhouette kind={stock?.kind ?? 'wagon'} reversed={reversed} />
              <span className="row">
                <span className="truncate">{stock?.label ?? 'No vehicle'}</span>
                {stock && <OrangePlate goods={ownGoods.find(isDangerous) ?? ownGoods[0] ?? stock} />}
              </span>
              <span className="muted small truncate">
                {[index + 1, role ?? stock?.noun, reversed && 'reversed', ownGoods.length > 0 && 'loaded']
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
