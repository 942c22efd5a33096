import { capital } from '../../../base/wording';
import { type ValueKey, valueText } from '../../../rail/fleet/characteristics';
import { conceptLabel, conceptsText, STATUSES } from '../../../rail/fleet/code-lists';
import { COUNTRIES } from '../../../rail/fleet/countries';
import { decodeNumber } from '../../../rail/fleet/decode';
import { allStock, type Stock } from '../../../rail/fleet/stock';
import { typeIdOf, VEHICLE_COMPANIES } from '../../../rail/fleet/vehicle';
import { allTypes, modesOf, typeName, typeOf, VALID, type VehicleType } from '../../../rail/fleet/vehicle-type';
import { companyAt, companyName } from '../../../rail/places/company';
import { dateAt } from '../../../rail/time/stamp';
import { era } from '../../../rail/vocabulary';
import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';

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
