import Papa from 'papaparse';
import { ReadError } from '../../../rdf/read-error';
import { decodeText } from '../../../rdf/text';

const FILES = [
  'agency',
  'stops',
  'routes',
  'trips',
  'stop_times',
  'calendar',
  'calendar_dates',
  'frequencies',
] as const;
type FileName = (typeof FILES)[number];

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const COLUMNS: Partial<Record<FileName, readonly string[]>> = {
  agency: ['agency_timezone'],
  stops: ['stop_id'],
  trips: ['trip_id', 'service_id'],
  stop_times: ['trip_id', 'stop_sequence'],
  calendar: ['service_id', 'start_date', 'end_date', ...WEEKDAYS],
  calendar_dates: ['service_id', 'date', 'exception_type'],
  frequencies: ['trip_id'],
};
const REQUIRED = ['agency', 'stops', 'trips', 'stop_times'] as const;
/** Columns of whole numbers, which data tools write back as `1.0`. */
const WHOLE = /(_type|_sequence|date|day)$/;

/** The text of each file of a GTFS feed. */
export type Feed = Readonly<Partial<Record<FileName, string>>>;

/** A row by its column names, which gives '' for a cell that is not there. */
export type FeedRow = ((column: string) => string) & { readonly where: string };

/** The feed's name for a path in the archive, in whatever folder and letter case. */
export const feedFileAt = (path: string): FileName | undefined =>
  path.includes('__MACOSX/')
    ? undefined
    : FILES.find((name) => path.toLowerCase().replace(/.*[\\/]/, '') === `${name}.txt`);

export function readFeed(parts: Readonly<Record<string, Uint8Array>>): { feed: Feed; notes: string[] } {
  const notes: string[] = [];
  const feed: Partial<Record<FileName, string>> = {};
  for (const [path, bytes] of Object.entries(parts)) {
    const name = feedFileAt(path);
    if (!name) continue;
    if (name in feed) throw new ReadError(`It holds more than one ${name}.txt. Put each feed in a zip of its own.`);
    try {
      const { text, note } = decodeText(bytes);
      if (note) notes.push(`${name}.txt: ${note}`);
      feed[name] = text.replace(/\r*\n|\r/g, '\n');
    } catch (failure) {
      throw failure instanceof ReadError ? new ReadError(`${name}.txt: ${failure.message}`) : failure;
    }
  }
  const missing = REQUIRED.filter((name) => feed[name] === undefined);
  if (missing.length === REQUIRED.length)
    throw new ReadError('It is a zip archive, but neither a GTFS feed nor an Excel workbook.');
  if (missing.length > 0)
    throw new ReadError(`The GTFS feed has no ${missing.map((name) => `${name}.txt`).join(' and no ')}.`);
  if (feed.calendar === undefined && feed.calendar_dates === undefined)
    throw new ReadError('The GTFS feed has neither calendar.txt nor calendar_dates.txt.');
  return { feed, notes };
}

/** The rows of one file. Those that `keep` turns down are never held, which matters for `stop_times`. */
export function rowsOf(feed: Feed, name: FileName, keep: (row: FeedRow) => boolean = () => true): FeedRow[] {
  const rows: FeedRow[] = [];
  let columns: Map<string, number> | undefined;
  let line = 0;
  Papa.parse<string[]>(feed[name] ?? '', {
    newline: '\n',
    delimiter: /[,;\t]/.exec(feed[name] ?? '')?.[0] ?? ',',
    step({ data: cells, errors }) {
      const where = `${name}.txt, line ${++line}`;
      if (errors.some(({ code }) => code === 'MissingQuotes'))
        throw new ReadError(`${where}: A quotation mark is not closed.`);
      if (cells.every((cell) => cell.trim() === '')) return;
      const known = columns;
      if (known) {
        const cell = (column: string) => {
          const text = cells[known.get(column) ?? -1]?.trim() ?? '';
          return text.endsWith('.0') && WHOLE.test(column) ? text.slice(0, -2) : text;
        };
        const row = Object.assign(cell, { where });
        if (keep(row)) rows.push(row);
        return;
      }
      columns = new Map(cells.map((heading, at) => [heading.trim().toLowerCase(), at]));
      const missing = COLUMNS[name]?.find((column) => !columns?.has(column));
      if (missing) throw new ReadError(`${where}: There is no column ${missing}.`);
    },
  });
  return rows;
}

export function groupedBy(rows: readonly FeedRow[], column: string): Map<string, FeedRow[]> {
  const groups = new Map<string, FeedRow[]>();
  for (const row of rows) if (!groups.get(row(column))?.push(row)) groups.set(row(column), [row]);
  return groups;
}
