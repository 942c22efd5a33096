import { capital, searchKey } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { companyAt, companyName } from '../places/company';
import { dateAt } from '../time/stamp';
import { era } from '../vocabulary';
import { type ValueKey, valueText } from './characteristics';
import { conceptLabel, conceptsText, STATUSES } from './code-lists';
import { COUNTRIES } from './countries';
import { decodeNumber } from './decode';
import { guessUnit, stockFinder } from './edits';
import { allStock, guessVehicle, type Stock } from './stock';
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

function vehicleCells(data: Graph, { id, label, kind, name, number }: Stock): string[] {
  const type = typeIdOf(data, id);
  return [
    label,
    type ? typeName(data, type) : '',
    companyName(data, companyAt(data, id, VEHICLE_COMPANIES.keeper)),
    (number && name) || '',
    capital(kind),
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
  headings: ['Type', 'Design speed', 'Track gauge', 'Power supply', 'Authorisation', 'Area of use', 'Vehicles'],
  entries: (data) => allTypes(data).map((type) => ({ id: type.id, cells: typeCells(data, type) })),
  table: 'types',
  pasted: ['type', 'speed', 'gauge', 'power'],
};

export const UNITS: Register = {
  list: 'units',
  label: 'Load units',
  noun: 'load unit',
  headings: ['Number', 'Kind', 'Size and type', 'UN number', 'RID class', 'Hazard number'],
  entries: (data) =>
    allStock(data)
      .filter(({ isUnit }) => isUnit)
      .map(({ id, label, kind, sizeAndType = '', unNumber = '', ridClass = '', hazard = '' }) => ({
        id,
        cells: [label, capital(kind), sizeAndType, unNumber, ridClass, hazard],
      })),
  table: 'vehicles',
  pasted: ['number', 'kind', 'sizeAndType', 'unNumber', 'ridClass', 'hazard'],
};

export const REGISTERS = [VEHICLES, TYPES, UNITS];

/** The entries that hold each word of the text. A number is found however it is spaced. */
export function findEntries(entries: readonly Entry[], text: string): readonly Entry[] {
  const words = searchKey(text).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter(({ cells }) => {
    const key = searchKey(`${cells.join(' ')} ${cells[0]?.replace(/[\s-]/g, '')}`);
    return words.every((word) => key.includes(word));
  });
}

/** Adds a vehicle, load unit or type by its number or name. Refuses one that is there already. */
export function addEntry(draft: Draft, register: Register, name: string): Term {
  const entry =
    register === TYPES
      ? (allTypes(draft.graph).find((other) => other.name === name)?.id ?? addType(draft, name))
      : stockFinder(draft)(name, register === UNITS ? guessUnit(name) : guessVehicle(name));
  if (draft.graph.outgoing(entry).size > 0) throw new Refusal(`${name} is in the fleet already.`);
  return entry;
}
