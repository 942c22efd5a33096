import { compareText, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Draft } from '../graph/draft';
import { type Facts, factsFrom, readFacts, writeFacts } from '../graph/facts';
import { linked, one, type Reader } from '../graph/reader';
import { isSent } from '../states/edits';
import { dul, rg, t } from '../vocabulary';
import { type Slot, slotNodes } from './composition';
import { editComposition } from './edits';
import { GOODS_TERMS } from './goods';
import { mayHaveTrain, readTrain, readTrip, type TiedComposition, type TiedLoad, type Trip } from './run-train';
import { addTiedState, moveToRows, retire, tieTrain } from './tie-edits';

/** How a train is planned to be formed and loaded, apart from any run. `from` and `to` are rows of a timetable. */
export interface PlannedTrain {
  /** In the order of their rows, one a row at most. */
  readonly compositions: readonly PlannedComposition[];
  /** In an order that depends on nothing but what they say. */
  readonly loads: readonly PlannedLoad[];
}

export interface PlannedComposition {
  readonly from: number;
  readonly facts: Facts;
  /** From the front: each position's vehicle, roles and direction. */
  readonly slots: readonly Facts[];
}

export interface PlannedLoad {
  readonly from: number;
  readonly to: number;
  /** Its wagon, its units and its goods. */
  readonly facts: Facts;
}

export const NO_TRAIN: PlannedTrain = { compositions: [], loads: [] };

const COMPOSITION_TERMS = [t('compositionValidationPassed')];
const STOCK = dul('isSettingFor');
const TRUE = literal('true', xsd('boolean'));

const keyOf = (value: unknown) => JSON.stringify(value);
const isPlanned = ({ role }: TiedComposition | TiedLoad) => role === 'Planned';

/** A link to the run itself could not be said of another run. */
const apartFrom = (run: Term, facts: Facts): Facts =>
  factsFrom(Object.entries(facts).map(([property, values]) => [property, values.filter((value) => value !== run)]));

function slotFacts(g: Reader, { vehicle, tractionRole, loadRole, reversed }: Slot, nodes: readonly Term[]): Facts {
  const node = nodes.find((each) => one(g, each, rg('vehicle')) === vehicle);
  return factsFrom([
    ...Object.entries(readFacts(g, node)),
    [rg('vehicle'), vehicle ? [vehicle] : []],
    [rg('tractionRole'), tractionRole ? [tractionRole] : []],
    [rg('loadRole'), loadRole ? [loadRole] : []],
    [rg('reversed'), reversed ? [TRUE] : []],
  ]);
}

function plannedComposition(g: Reader, run: Term, { id, fromRow, slots }: TiedComposition): PlannedComposition {
  const nodes = slotNodes(g, one(g, id, t('hasComposition')) ?? '');
  return {
    from: fromRow,
    facts: apartFrom(run, readFacts(g, id, COMPOSITION_TERMS)),
    slots: slots.map((slot) => apartFrom(run, slotFacts(g, slot, nodes))),
  };
}

const plannedLoad = (g: Reader, run: Term, { id, fromRow, toRow }: TiedLoad): PlannedLoad => ({
  from: fromRow,
  to: toRow,
  facts: apartFrom(run, { ...readFacts(g, id, GOODS_TERMS), [STOCK]: linked(g, id, STOCK) }),
});

/** Of several plans at one row, the last counts. */
const plansByRow = (compositions: readonly TiedComposition[]) =>
  new Map(compositions.filter(isPlanned).map((each) => [each.fromRow, each]));

/** To set out with no vehicles is to have no train. It is how a run declines that of an earlier run. */
const UNFORMED: PlannedComposition = { from: 0, facts: {}, slots: [] };

/** Puts the parts of a train in the order in which `readPlannedTrain` gives them. */
export const inOrder = ({ compositions, loads }: PlannedTrain): PlannedTrain => ({
  compositions: compositions.filter((each) => keyOf(each) !== keyOf(UNFORMED)).sort((a, b) => a.from - b.from),
  loads: loads.toSorted((a, b) => a.from - b.from || a.to - b.to || compareText(keyOf(a.facts), keyOf(b.facts))),
});

/** With the composition that the run has from an earlier run of its train, and with the plans that were sent. */
export function readPlannedTrain(g: Reader, run: Term): PlannedTrain {
  if (!mayHaveTrain(g, run)) return NO_TRAIN;
  const { compositions, loads } = readTrain(g, readTrip(g, run));
  return inOrder({
    compositions: [...plansByRow(compositions).values()].map((each) => plannedComposition(g, run, each)),
    loads: loads.filter(isPlanned).map((load) => plannedLoad(g, run, load)),
  });
}

const SLOT_TERMS = [rg('vehicle'), rg('tractionRole'), rg('loadRole'), rg('reversed')];

function writeComposition(draft: Draft, state: Term, { facts, slots }: PlannedComposition): void {
  const vehicles = slots.map((slot) => ({ vehicle: slot[rg('vehicle')]?.[0] }));
  editComposition(draft, state, 'Planned', vehicles);
  writeFacts(draft, state, facts, COMPOSITION_TERMS);
  slotNodes(draft, one(draft, state, t('hasComposition')) ?? '').forEach((node, i) => {
    writeFacts(draft, node, slots[i] ?? {}, SLOT_TERMS);
  });
}

function writeCompositions(draft: Draft, trip: Trip, wanted: readonly PlannedComposition[]): void {
  const run = trip.run.id;
  const standing = () => plansByRow(readTrain(draft, trip).compositions);
  for (const old of standing().values()) {
    const isWanted = wanted.some(({ from }) => from === old.fromRow);
    const isUnformed = keyOf(plannedComposition(draft, run, old)) === keyOf(UNFORMED);
    if (!isWanted && !isUnformed && old.tiedBy !== 'earlier run') retire(draft, run, old);
  }
  const left = standing();
  const mustDecline = left.has(0) && !wanted.some(({ from }) => from === 0);
  for (const each of mustDecline ? [UNFORMED, ...wanted] : wanted) {
    const old = left.get(each.from);
    if (old && keyOf(plannedComposition(draft, run, old)) === keyOf(each)) continue;
    const own = old?.tiedBy === 'earlier run' ? undefined : old;
    const isKept = own && !isSent(draft, own.id);
    if (own && !isKept) retire(draft, run, own);
    const rows = { fromRow: each.from, toRow: Infinity };
    writeComposition(draft, isKept ? own.id : addTiedState(draft, trip, 'composition', 'Planned', rows), each);
  }
}

function writeLoads(draft: Draft, trip: Trip, old: readonly TiedLoad[], wanted: readonly PlannedLoad[]): void {
  const spare = new Map(old.map((load) => [load, plannedLoad(draft, trip.run.id, load)]));
  const take = (fits: (planned: PlannedLoad, load: TiedLoad) => boolean) => {
    const [found] = [...spare].find(([load, planned]) => fits(planned, load)) ?? [];
    if (found) spare.delete(found);
    return found;
  };
  const missing = wanted.filter((each) => !take((planned) => keyOf(planned) === keyOf(each)));
  for (const { from, to, facts } of missing) {
    const { [STOCK]: stock = [], ...goods } = facts;
    const rows = { fromRow: from, toRow: to };
    const same = take((planned, { id }) => keyOf(planned.facts[STOCK]) === keyOf(stock) && !isSent(draft, id));
    if (same && (same.fromRow !== from || same.toRow !== to)) moveToRows(draft, trip, same, rows);
    const state = same?.id ?? addTiedState(draft, trip, 'load', 'Planned', rows);
    draft.link(state, STOCK, stock);
    writeFacts(draft, state, goods, GOODS_TERMS);
  }
  for (const load of spare.keys()) retire(draft, trip.run.id, load);
}

/**
 * Makes `readPlannedTrain` give this train, whose rows the run must have. Only what differs is written. A plan that was
 * sent and is not wanted is withdrawn, which changes nothing that its message carries.
 */
export function writePlannedTrain(draft: Draft, run: Term, train: PlannedTrain): void {
  if (keyOf(readPlannedTrain(draft, run)) === keyOf(train)) return;
  const trip = readTrip(draft, run);
  const { loads } = tieTrain(draft, trip);
  writeCompositions(draft, trip, train.compositions);
  writeLoads(draft, trip, loads.filter(isPlanned), train.loads);
}
