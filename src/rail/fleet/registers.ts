import { capital, searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import type { Family, OwnKind } from '../extension/extension';
import { fieldsIn, kindsIn, ownKindText } from '../extension/kinds';
import { setClasses } from '../extension/set-classes';
import { valuesText } from '../extension/values';
import { type Draft, Refusal } from '../graph/draft';
import { companyAt, companyName } from '../places/company';
import { dateAt } from '../time/stamp';
import { era } from '../vocabulary';
import { type ValueKey, valueText } from './characteristics';
import { conceptLabel, conceptsText, STATUSES } from './code-lists';
import { COUNTRIES } from './countries';
import { decodeNumber } from './decode';
import { guessUnit, setStockKind, stockFinder } from './edits';
import { allStock, guessVehicle, type Stock, type StockKind } from './stock';
import { addType } from './type-edits';
import { typeIdOf, VEHICLE_COMPANIES } from './vehicle';
import { allTypes, modesOf, typeName, typeOf, VALID, type VehicleType } from './vehicle-type';

export interface Entry {
  readonly id: Term;
  readonly cells: readonly string[];
}

/** One of the Fleet view's tables. */
export interface Register {
  readonly list: string | undefined;
  readonly label: string;
  readonly noun: string;
  readonly family: Family;
  /** Of the built-in columns. `tableOf` adds the user's own. */
  readonly headings: readonly string[];
  readonly entries: (data: Graph) => Entry[];
  /** The table that reads pasted rows, and the fields of its first columns, in their order. */
  readonly table: 'vehicles' | 'types';
  readonly pasted: readonly string[];
}

function statusOf(data: Graph, { authorisations: [last] }: VehicleType): string {
  if (last?.status === VALID && last.until && last.until < dateAt(Date.now())) return 'Expired';
  return last?.status ? conceptLabel(data, STATUSES, last.status) : '';
}

function vehicleCells(data: Graph, { id, label, noun, name, number }: Stock): string[] {
  const type = typeIdOf(data, id);
  return [
    label,
    type ? typeName(data, type) : '',
    companyName(data, companyAt(data, id, VEHICLE_COMPANIES.keeper)),
    (number && name) || '',
    capital(noun),
    decodeNumber(number ?? '').find((part) => part.name === 'Country')?.meaning ?? '',
    type ? statusOf(data, typeOf(data, type)) : '',
  ];
}

function typeCells(data: Graph, type: VehicleType): string[] {
  const modes = modesOf(type, type.authorisations[0]);
  const anyMode = (key: ValueKey) => valueText(data, key, [...new Set(modes.flatMap((mode) => mode[key]))]);
  return [
    type.name,
    anyMode('designSpeed'),
    anyMode('gauge'),
    anyMode('power'),
    statusOf(data, type),
    conceptsText(data, COUNTRIES, type.authorisations[0]?.countries ?? []),
    String(data.subjects(era('vehicleType'), type.id).length),
  ];
}

export const VEHICLES: Register = {
  list: undefined,
  label: 'Vehicles',
  noun: 'vehicle',
  family: 'vehicle',
  headings: ['Number', 'Type', 'Keeper', 'Name', 'Kind', 'Country', 'Authorisation'],
  entries: (data) =>
    allStock(data).flatMap((stock) => (stock.isUnit ? [] : { id: stock.id, cells: vehicleCells(data, stock) })),
  table: 'vehicles',
  pasted: ['number', 'type', 'keeper', 'name', 'kind'],
};

export const TYPES: Register = {
  list: 'types',
  label: 'Types',
  noun: 'type',
  family: 'type',
  headings: ['Type', 'Design speed', 'Track gauge', 'Power supply', 'Authorisation', 'Area of use', 'Vehicles'],
  entries: (data) => allTypes(data).map((type) => ({ id: type.id, cells: typeCells(data, type) })),
  table: 'types',
  pasted: ['type', 'speed', 'gauge', 'power'],
};

export const UNITS: Register = {
  list: 'units',
  label: 'Load units',
  noun: 'load unit',
  family: 'unit',
  headings: ['Number', 'Kind', 'Size and type', 'UN number', 'RID class', 'Hazard number'],
  entries: (data) =>
    allStock(data)
      .filter(({ isUnit }) => isUnit)
      .map(({ id, label, noun, sizeAndType = '', unNumber = '', ridClass = '', hazard = '' }) => ({
        id,
        cells: [label, capital(noun), sizeAndType, unNumber, ridClass, hazard],
      })),
  table: 'vehicles',
  pasted: ['number', 'kind', 'sizeAndType', 'unNumber', 'ridClass', 'hazard'],
};

export const REGISTERS = [VEHICLES, TYPES, UNITS];

export interface RegisterRows {
  readonly headings: readonly string[];
  readonly entries: readonly Entry[];
}

/** A register with a column for each of the user's own fields, and one for their kinds if it has none for kinds. */
export function tableOf(data: Graph, { family, headings, entries }: Register): RegisterRows {
  const columns = fieldsIn(data, family).map((field) => ({
    label: capital(field.label),
    textOf: (id: Term) => valuesText(data, id, field),
  }));
  const needsKind = !headings.includes('Kind') && kindsIn(data, family).length > 0;
  const kind = needsKind ? [{ label: 'Kind', textOf: (id: Term) => capital(ownKindText(data, id) ?? '') }] : [];
  const builtIn = [...headings, ...kind.map(({ label }) => label)];
  return {
    headings: [...builtIn, ...columns.map(({ label }) => (builtIn.includes(label) ? `Own: ${label}` : label))],
    entries: entries(data).map(({ id, cells }) => ({
      id,
      cells: [...cells, ...[...kind, ...columns].map(({ textOf }) => textOf(id))],
    })),
  };
}

/** The entries that hold each word of the text. A number is found however it is spaced. */
export function findEntries(entries: readonly Entry[], text: string): readonly Entry[] {
  const words = searchKey(text).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter(({ cells }) => {
    const key = searchKey(`${cells.join(' ')} ${cells[0]?.replace(/[\s-]/g, '')}`);
    return words.every((word) => key.includes(word));
  });
}

/**
 * Adds a vehicle, load unit or type by its number or name. Refuses one that is there already. Where neither `plain`
 * nor `own` settles the kind of stock, its number does.
 */
export function addEntry(
  draft: Draft,
  register: Register,
  name: string,
  plain: StockKind | undefined,
  own: readonly OwnKind[],
): Term {
  const kind = plain ?? (register === UNITS ? guessUnit(name) : guessVehicle(name));
  const entry =
    register === TYPES
      ? (allTypes(draft.graph).find((other) => other.name === name)?.id ?? addType(draft, name))
      : stockFinder(draft)(name, kind);
  if (draft.graph.outgoing(entry).size > 0) throw new Refusal(`${name} is in the fleet already.`);
  if (register === TYPES) setClasses(draft, entry, { own });
  else setStockKind(draft, entry, kind, own);
  return entry;
}
