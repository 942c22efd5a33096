import { writeCsv } from '../../../base/csv';
import type { Graph } from '../../../rdf/graph';
import { rdf } from '../../../rdf/vocabulary';
import { isBuiltInTerm } from '../../extension/railway-terms';
import { withSuperclasses, wordsOf } from '../../graph/reader';
import { allRuns } from '../../journey/run';
import { allSeries } from '../../series/derived';
import { t } from '../../vocabulary';
import { isCalendarField, TABLES, type TableKind } from './layout';
import { ownColumnsOf } from './own-columns';
import { OwnWriter } from './own-writer';
import type { WrittenRow } from './table';
import { TABLE_CODECS } from './tables';

interface Filled {
  readonly kind: TableKind;
  readonly rows: readonly WrittenRow<TableKind>[];
}

function headingOf(kind: TableKind, field: string): string {
  if (kind === 'timetable' && field === 'name') return 'run name';
  return kind === 'vehicles' && field === 'number' ? 'vehicle number' : wordsOf(field);
}

/** The headings, then the rows: the built-in columns first, and the user's own after them. */
function gridOf(data: Graph, { kind, rows }: Filled, own: OwnWriter): string[][] {
  const fields = Object.keys(TABLES[kind].columns).filter((field) => !isCalendarField(field));
  const columns = ownColumnsOf(data, kind);
  return [
    [...fields.map((field) => headingOf(kind, field)), ...columns.map(({ heading }) => heading)],
    ...rows.map(({ id, cells }) => [
      ...fields.map((field): string => Reflect.get(cells, field)),
      ...columns.map((column) => (id ? own.cell(id, column) : '')),
    ]),
  ];
}

/** The tables that have rows, the timetable first. Companies get one only for the sake of their own columns. */
function filledTables(data: Graph, only?: TableKind): Filled[] {
  const all: TableKind[] = ['timetable', 'lines', 'vehicles', 'types', 'places'];
  if (ownColumnsOf(data, 'companies').length > 0) all.push('companies');
  const tables = (only ? [only] : all).map((kind) => ({ kind, rows: TABLE_CODECS[kind].write(data) }));
  const filled = tables.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : tables.slice(0, 1);
}

const BEYOND_TABLES = /State$|^(Message|TrainService|Ticket|Waybill|Authorisation|ExecutedJourney)$/;

function beyondTables(data: Graph): string[] {
  const stated = new Set([...data.nodes()].flatMap(([, links]) => links.get(rdf('type')) ?? []));
  const types = withSuperclasses(data, [...stated]).filter(isBuiltInTerm);
  const more =
    types.some((type) => BEYOND_TABLES.test(type.replace(/.*[#/]/, ''))) ||
    [...data.nodes()].some(([, links]) => links.has(t('previousDescriptionVersion')));
  return [
    ...(more ? ['states, trains, loads, services, messages, bookings, authorisations and earlier versions'] : []),
    ...(allSeries(data).length > 0 ? ['the series as such: each of their days is a run of its own'] : []),
    ...(allRuns(data).some(({ cancelled }) => cancelled) ? ['which runs are cancelled'] : []),
  ];
}

const subjectsOf = (data: Graph) => Array.from(data.nodes(), ([subject]) => subject);

/** One table. The byte-order mark is what makes Excel read it as UTF-8. */
export function writeCsvTable(data: Graph, only?: TableKind): { content: string; leftOut: string[] } {
  const [first, ...others] = filledTables(data, only);
  const own = new OwnWriter(data);
  const content = `\ufeff${writeCsv(first ? gridOf(data, first, own) : [])}`;
  // Someone who asks for one list by name expects nothing of other things.
  if (only && only !== 'timetable')
    return { content, leftOut: own.leftOut(first?.rows.flatMap(({ id }) => id ?? []) ?? []) };
  const otherTables = others.filter(({ kind }) => kind !== 'places').map(({ kind }) => `the ${kind}`);
  return { content, leftOut: [...otherTables, ...beyondTables(data), ...own.leftOut(subjectsOf(data))] };
}

/** A sheet for each table. */
export async function writeWorkbook(data: Graph): Promise<{ content: Uint8Array<ArrayBuffer>; leftOut: string[] }> {
  const { writeXlsx } = await import('./write-xlsx');
  const own = new OwnWriter(data);
  const sheets = filledTables(data).map((table) => ({
    name: TABLES[table.kind].title,
    rows: gridOf(data, table, own),
  }));
  return { content: await writeXlsx(sheets), leftOut: [...beyondTables(data), ...own.leftOut(subjectsOf(data))] };
}
