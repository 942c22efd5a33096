import { writeCsv } from '../../../base/csv';
import type { Graph } from '../../../rdf/graph';
import { rdf } from '../../../rdf/vocabulary';
import { wordsOf } from '../../graph/reader';
import { t } from '../../vocabulary';
import { TABLES, type TableKind } from './layout';
import { TABLE_CODECS } from './tables';

function rowsOf(data: Graph, kind: TableKind): string[][] {
  const columns = Object.entries(TABLES[kind].columns);
  const rows = TABLE_CODECS[kind]
    .write(data)
    .map((cells) => columns.map(([field]): string => Reflect.get(cells, field)));
  const heading = (field: string) => (kind === 'timetable' && field === 'name' ? 'run name' : wordsOf(field));
  return [
    columns.map(([field]) => (kind === 'vehicles' && field === 'number' ? 'vehicle number' : heading(field))),
    ...rows,
  ];
}

/** The tables that have rows, the timetable first. */
function filledTables(data: Graph, only?: TableKind) {
  const tables = (only ? [only] : (['timetable', 'lines', 'vehicles', 'types', 'places'] as const)).map((kind) => ({
    kind,
    rows: rowsOf(data, kind),
  }));
  const filled = tables.filter(({ rows }) => rows.length > 1);
  return filled.length > 0 ? filled : tables.slice(0, 1);
}

const BEYOND_TABLES = /State$|^(Message|TrainService|Ticket|Waybill|Authorisation|ExecutedJourney)$/;

function beyondTables(data: Graph): string[] {
  const types = new Set([...data.nodes()].flatMap(([, links]) => links.get(rdf('type')) ?? []));
  const more =
    [...types].some((type) => BEYOND_TABLES.test(type.replace(/.*[#/]/, ''))) ||
    [...data.nodes()].some(([, links]) => links.has(t('previousDescriptionVersion')));
  return more ? ['states, trains, loads, services, messages, bookings, authorisations and earlier versions'] : [];
}

/** One table. The byte-order mark is what makes Excel read it as UTF-8. */
export function writeCsvTable(data: Graph, only?: TableKind): { content: string; leftOut: string[] } {
  const [first, ...others] = filledTables(data, only);
  const otherTables = others.filter(({ kind }) => kind !== 'places').map(({ kind }) => `the ${kind}`);
  return {
    content: `\ufeff${writeCsv(first?.rows ?? [])}`,
    leftOut: only && only !== 'timetable' ? [] : [...otherTables, ...beyondTables(data)],
  };
}

/** A sheet for each table. Every cell is text, so nothing becomes a formula or loses its zeros. */
export async function writeWorkbook(data: Graph): Promise<{ content: Uint8Array<ArrayBuffer>; leftOut: string[] }> {
  const { default: write } = await import('write-excel-file/universal');
  const sheets = filledTables(data).map(({ kind, rows }) => ({
    sheet: TABLES[kind].title,
    stickyRowsCount: 1,
    columns: (rows[0] ?? []).map((_, at) => ({
      width: Math.min(40, 3 + Math.max(...rows.slice(0, 200).map((row) => row[at]?.length ?? 0))),
    })),
    data: rows.map((row, index) =>
      row.map((value) =>
        value ? { value, type: String, format: '@', ...(index === 0 && { fontWeight: 'bold' as const }) } : null,
      ),
    ),
  }));
  return { content: new Uint8Array(await (await write(sheets).toBlob()).arrayBuffer()), leftOut: beyondTables(data) };
}
