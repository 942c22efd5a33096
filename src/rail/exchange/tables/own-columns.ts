import type { Family, OwnField } from '../../extension/extension';
import { fieldsIn, kindsIn } from '../../extension/kinds';
import { labelKey } from '../../extension/labels';
import type { Reader } from '../../graph/reader';
import {
  isBuiltInHeading,
  isCalendarField,
  type OwnColumn,
  type OwnColumns,
  TABLE_KINDS,
  TABLES,
  type TableKind,
} from './layout';

/** What a row of each table stands for. In a timetable, that is the run which the row is part of. */
export const TABLE_FAMILIES: Readonly<Record<TableKind, readonly Family[]>> = {
  timetable: ['run'],
  lines: ['line'],
  vehicles: ['vehicle', 'unit'],
  places: ['place'],
  types: ['type'],
  companies: ['company'],
};

/** Apart from a vehicle's railway kind, so that the table still reads where the user's ontology is not open. */
export const OWN_KIND: OwnColumn = { key: 'ownKind', label: 'kind', heading: 'own kind' };

function columnFor({ id, label }: OwnField): OwnColumn {
  const isTaken = isBuiltInHeading(label) || /^own\b/.test(labelKey(label));
  return { key: id, label, heading: isTaken ? `own: ${label}` : label };
}

/** Whether something that it is a field of has a built-in field of that very name. */
export const namesakeOfBuiltIn = ({ label, families }: OwnField): boolean =>
  TABLE_KINDS.filter((table) => TABLE_FAMILIES[table].some((family) => families.includes(family)))
    .flatMap((table) => Object.entries<{ readonly label: string }>(TABLES[table].columns))
    .some(([field, column]) => !isCalendarField(field) && labelKey(column.label) === labelKey(label));

export function ownColumnsOf(g: Reader, table: TableKind): OwnColumn[] {
  const families = TABLE_FAMILIES[table];
  const fields = fieldsIn(g, ...families).filter(({ range }) => range.type !== 'kept');
  return [...(kindsIn(g, ...families).length > 0 ? [OWN_KIND] : []), ...fields.map(columnFor)];
}

export const ownColumns = (g: Reader): OwnColumns =>
  Object.fromEntries(TABLE_KINDS.map((table) => [table, ownColumnsOf(g, table)]));

/** Several values in one cell. One that holds a semicolon, or starts with a quotation mark, is put in quotation marks. */
export const joinValues = (texts: readonly string[]): string =>
  texts.map((text) => (/;|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join('; ');

export function splitValues(cell: string): string[] {
  const parts = cell.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=;|$)|([^;]+))/g);
  return Array.from(parts, ([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain.trim()).filter(Boolean);
}

/** The values in a cell. A field that takes one value takes the whole cell, semicolons and all. */
export const valuesInCell = ({ single }: OwnField, cell: string): string[] => (single ? [cell] : splitValues(cell));
