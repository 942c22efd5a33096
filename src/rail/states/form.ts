import type { Graph } from '../../rdf/graph';
import { type Iri, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { OwnField, OwnKind } from '../extension/extension';
import { fieldsOfClasses, ownKindsOf, shownFieldsOf } from '../extension/kinds';
import { setClasses } from '../extension/set-classes';
import { type OwnEntry, setOwnValues } from '../extension/values';
import { vehiclesIn } from '../fleet/composition';
import { addLoad, editComposition, guessUnit, moveLoad, stockFinder, vehicleSlots } from '../fleet/edits';
import { type Stock, stockOf } from '../fleet/stock';
import { type Draft, Refusal } from '../graph/draft';
import type { Reader } from '../graph/reader';
import { executedJourney } from '../journey/reports';
import { journeyOf } from '../journey/run';
import type { RunView } from '../journey/view';
import { addPlace, parseCoordinates } from '../places/edits';
import { pointText } from '../places/place';
import type { Role } from '../time/roles';
import { addState, decimal, updateState, type When } from './edits';
import { type Choice, STATE_KINDS, type StateField, type StateKind } from './kinds';
import { choicesOf, fieldText } from './summary';
/** What a form holds for a field: a term that was picked, or the text that was typed. */
export interface Entry {
  readonly term?: Term | undefined;
  readonly text?: string;
}

export function choicesFor(data: Graph, run: RunView, field: StateField): readonly Choice[] | undefined {
  switch (field.type) {
    case 'choice':
      return choicesOf(data, field);
    case 'flag':
      return [true, false].map((flag) => ({
        value: literal(String(flag), xsd('boolean')),
        label: flag ? field.yes : field.no,
      }));
    case 'journey':
      return [journeyOf(data, run.id), executedJourney(data, run.states)].flatMap((value) =>
        value ? [{ value, label: fieldText(data, field, value) }] : [],
      );
    case 'service':
      return run.rows.flatMap((row) =>
        row.services.map(({ id, label }) => ({ value: id, label: `${label} at ${row.name}` })),
      );
    default:
      return undefined;
  }
}

export function firstEntry(data: Graph, run: RunView, field: StateField): Entry {
  return field.type === 'flag' && field.optional ? {} : { term: choicesFor(data, run, field)?.[0]?.value };
}

function termOf(draft: Draft, field: StateField, { term, text }: Entry, home: string): Term | undefined {
  if (text === undefined && (term !== undefined || !/^(place|number|position)$/.test(field.type))) return term;
  if (!text?.trim()) throw new Refusal(`${field.label} is needed.`);
  if (field.type === 'place') return addPlace(draft, { name: text, zone: home });
  if (field.type === 'position') {
    const point = parseCoordinates(text);
    if (!point) throw new Refusal('Type the latitude and the longitude in degrees, like 50.91, 7.02.');
    return literal(pointText(point));
  }
  if (!/^\d+([.,]\d+)?$/.test(text.trim()) || /^\d+,\d{3}$/.test(text.trim()))
    throw new Refusal(`Type the ${field.label.toLowerCase()} as a plain number, like 1250 or 268.5.`);
  return decimal(Number(text.replace(',', '.')));
}

/** The fields of a kind that its form shows. A composition's vehicles are typed as a list instead. */
export const formFields = (kind: StateKind): StateField[] =>
  STATE_KINDS[kind].fields.filter((field) => field.type !== 'formation');

/** The wagons that are ever in the run's train. */
export const wagonsOf = (data: Graph, run: RunView): Stock[] =>
  vehiclesIn(run.compositions)
    .map((id) => stockOf(data, id))
    .filter((stock) => stock.kind === 'wagon');

/** A state as its dialog holds it. */
export interface StateForm {
  readonly kind: StateKind;
  readonly role: Role;
  /** By predicate. A field that is not here has its first entry. */
  readonly entries: Readonly<Record<Iri, Entry>>;
  readonly own: readonly OwnKind[];
  /** By property. An own field that is not here stays as it is. */
  readonly ownEntries: Readonly<Record<Iri, readonly OwnEntry[]>>;
  /** For a load. */
  readonly wagon: Term | undefined;
  /** The vehicles of a new composition, or the units of a new load. */
  readonly numbers: readonly string[];
  /** That of the state's times. */
  readonly zone: string;
  /** The time zone of a place that is new. */
  readonly home: string;
}

function valuesIn(draft: Draft, run: RunView, { kind, entries, home }: StateForm) {
  return Object.fromEntries(
    formFields(kind).map((field) => {
      const entry = entries[field.predicate] ?? firstEntry(draft.graph, run, field);
      return [field.predicate, termOf(draft, field, entry, home)];
    }),
  );
}

/** The own fields of a state's form. Those of a state that keeps its kind include any that it has a value for. */
export function ownFormFields(g: Reader, { kind, own }: Pick<StateForm, 'kind' | 'own'>, state?: Term): OwnField[] {
  if (state && keepsKinds(g, state, own)) return shownFieldsOf(g, state);
  return fieldsOfClasses(g, [...own.map(({ id }) => id), STATE_KINDS[kind].type]);
}

const keepsKinds = (g: Reader, state: Term, own: readonly OwnKind[]) =>
  ownKindsOf(g, state)
    .map(({ id }) => id)
    .join() === own.map(({ id }) => id).join();

function writeOwn(draft: Draft, state: Term, form: StateForm): void {
  const fields = ownFormFields(draft, form, state);
  if (!keepsKinds(draft, state, form.own)) setClasses(draft, state, { own: form.own });
  for (const field of fields) {
    const entries = form.ownEntries[field.id];
    if (entries) setOwnValues(draft, state, field, entries, form.zone);
  }
}

/** Adds the state; a load gives one for each unit. */
export function addStates(draft: Draft, run: RunView, form: StateForm, when: When): void {
  for (const state of addPlainStates(draft, run, form, when)) writeOwn(draft, state, form);
}

function addPlainStates(draft: Draft, run: RunView, form: StateForm, when: When): Term[] {
  const { kind, role, wagon, numbers } = form;
  if (kind === 'load') {
    if (!wagon || numbers.length === 0)
      throw new Refusal('A load needs a wagon and the number of a container, swap body or trailer.');
    const find = stockFinder(draft);
    return numbers.map((number) => addLoad(draft, wagon, find(number, guessUnit(number)), { ...when, role }));
  }
  const state = addState(draft, run.id, { ...when, kind, role, values: valuesIn(draft, run, form) });
  if (kind === 'composition') editComposition(draft, state, role, vehicleSlots(draft, numbers, []));
  return [state];
}

/** `when` is left out where the time stays. */
export function changeState(draft: Draft, run: RunView, state: Term, form: StateForm, when?: When): void {
  const { role, wagon } = form;
  updateState(draft, state, { role, values: valuesIn(draft, run, form) }, when);
  const units = run.loads.find(({ id }) => id === state)?.units.map(({ id }) => id);
  if (units && wagon) moveLoad(draft, state, role, wagon, units);
  writeOwn(draft, state, form);
}
