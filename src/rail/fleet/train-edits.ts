import { capital, listed } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import { placeName } from '../places/place';
import { isSent, refuseIfSent } from '../states/edits';
import { isWithdrawn, type Rows } from '../states/ties';
import type { Role } from '../time/roles';
import { dul } from '../vocabulary';
import { type LaterChanges, laterChanges, type SlotChange } from './carry-on';
import { hasVehicle, type Slot } from './composition';
import { editComposition } from './edits';
import { loadLabel } from './loads';
import { formedFrom, type RunTrain, readTrip, type TiedComposition, type TiedLoad, type Trip } from './run-train';
import { addTiedState, copyToRows, moveToRows, retire, tieTrain } from './tie-edits';
import { overlap, rowsHeldBy, type Stretch } from './train';

// The edits of the Train tab, which name rows of the timetable and never times.

/** The train is formed like this from a row on. It replaces the run's composition of that row and role. */
export function formTrain(draft: Draft, run: Term, row: number, role: Role, slots: readonly Slot[]): Term {
  const trip = readTrip(draft, run);
  const old = tieTrain(draft, trip).compositions.findLast(
    (each) => each.role === role && each.fromRow === row && each.tiedBy !== 'earlier run',
  );
  const kept = old && !isSent(draft, old.id) ? old.id : undefined;
  if (old && !kept) retire(draft, run, old);
  const state = kept ?? addTiedState(draft, trip, 'composition', role, { fromRow: row, toRow: Infinity });
  editComposition(draft, state, role, slots);
  return state;
}

/**
 * The loads that would be left without their wagon if a composition had these slots, as far as that change carries on.
 * A plan strands only plans.
 */
export function strandedLoads(
  g: Reader,
  train: RunTrain,
  composition: TiedComposition,
  slots: readonly Slot[],
): TiedLoad[] {
  const edit = { composition, slots };
  const changes = [edit, ...laterChanges(g, train, edit).changes];
  const losesWagon = (load: TiedLoad, change: SlotChange) =>
    hasVehicle(change.composition, load.wagon?.id) &&
    !hasVehicle(change, load.wagon?.id) &&
    overlap(load, rowsHeldBy(train, change.composition));
  return train.loads
    .filter((load) => composition.role !== 'Planned' || load.role === 'Planned')
    .filter((load) => changes.some((change) => losesWagon(load, change)));
}

/** What becomes of the loads of a wagon that is uncoupled: they leave the train with it, or go on on another wagon. */
export type Stranded = 'leave with the wagon' | { readonly onto: Term };

const nameAt = (draft: Draft, { points }: Trip, row: number) => placeName(draft, points[row]?.place);

function strand(draft: Draft, trip: Trip, load: TiedLoad, row: number, fate: Stranded): void {
  const label = capital(loadLabel(load));
  if (fate !== 'leave with the wagon') {
    const onward = copyToRows(draft, trip, load, { fromRow: Math.max(row, load.fromRow), toRow: load.toRow });
    draft.set(onward, dul('isSettingFor'), [fate.onto, ...load.units.map(({ id }) => id)]);
  } else if (load.fromRow < row) draft.note(`${label} now leaves the train at ${nameAt(draft, trip, row)}.`);
  else draft.note(`${label} is no longer carried.`);
  if (load.fromRow < row) moveToRows(draft, trip, load, { fromRow: load.fromRow, toRow: row });
  else retire(draft, trip.run.id, load);
}

function noteLaterChanges(draft: Draft, trip: Trip, { changes, sent, inOwnOrder }: LaterChanges): void {
  const placeOf = ({ fromRow }: TiedComposition) => nameAt(draft, trip, fromRow);
  const places = changes.map(({ composition }) => placeOf(composition));
  if (places.length > 0) draft.note(`The change carries on in the train as it leaves ${listed(places)}.`);
  for (const each of inOwnOrder)
    draft.note(`The train is put in another order at ${placeOf(each)}. Check the order of its vehicles there.`);
  if (sent) draft.note(`From ${placeOf(sent)} the train stays as it was, because a message carries it.`);
}

/**
 * Gives a composition other slots, and carries the change on through the later ones of its role. One that the run has
 * from an earlier run stays that run's. Gives the state.
 */
export function changeSlots(
  draft: Draft,
  run: Term,
  composition: TiedComposition,
  slots: readonly Slot[],
  fate: Stranded = 'leave with the wagon',
): Term {
  const { id, role, fromRow, tiedBy } = composition;
  const trip = readTrip(draft, run);
  const train = tieTrain(draft, trip);
  for (const load of strandedLoads(draft, train, composition, slots)) strand(draft, trip, load, fromRow, fate);

  const later = laterChanges(draft, train, { composition, slots });
  for (const change of later.changes) editComposition(draft, change.composition.id, role, change.slots);
  noteLaterChanges(draft, trip, later);

  if (tiedBy === 'earlier run' || isWithdrawn(draft, id)) return formTrain(draft, run, fromRow, role, slots);
  editComposition(draft, id, role, slots);
  return id;
}

function refuseIfBackwards({ fromRow, toRow }: Rows): void {
  if (fromRow >= toRow) throw new Refusal('A load is unloaded at a later stop than the one where it is loaded.');
}

/** Puts a unit on a wagon, or with no unit, goods into the wagon itself. */
export function loadWagon(draft: Draft, run: Term, stretch: Stretch, wagon: Term, unit?: Term): Term {
  const trip = readTrip(draft, run);
  const { compositions } = tieTrain(draft, trip);
  const last = trip.points.length - 1;
  const isCoupled = trip.points.map((_, row) => hasVehicle(formedFrom(compositions, row) ?? { slots: [] }, wagon));
  const fromRow = stretch.from ?? Math.max(isCoupled.indexOf(true), 0);
  const leaves = isCoupled.indexOf(false, fromRow);
  const rows = { fromRow, toRow: stretch.to ?? (leaves > fromRow ? leaves : last) };
  refuseIfBackwards(rows);
  if (rows.fromRow !== (stretch.from ?? 0) || rows.toRow !== (stretch.to ?? last)) {
    const [from, to] = [rows.fromRow, rows.toRow].map((row) => nameAt(draft, trip, row));
    draft.note(`The load goes from ${from} to ${to}, as far as its wagon is in the train.`);
  }
  const state = addTiedState(draft, trip, 'load', stretch.role, rows);
  draft.set(state, dul('isSettingFor'), unit ? [wagon, unit] : [wagon]);
  return state;
}

export function setLoadRows(draft: Draft, run: Term, load: TiedLoad, rows: Rows): void {
  refuseIfSent(draft, load.id);
  refuseIfBackwards(rows);
  const trip = readTrip(draft, run);
  tieTrain(draft, trip);
  moveToRows(draft, trip, load, rows);
}
