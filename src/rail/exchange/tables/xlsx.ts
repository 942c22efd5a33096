import { strFromU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { ReadError } from '../../../rdf/read-error';
import { DAY, HOUR } from '../../time/stamp';
import type { Sheet } from './layout';
import { columnIndex, elements, type Parts, sheetPaths } from './workbook-parts';

const MAX_CELLS = 20_000_000;
/** Where a workbook counts days from. A time without a date lies in the days after it. */
const EPOCHS = [Date.UTC(1904, 0, 1), Date.UTC(1899, 11, 30)];

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '').trim();
  if (Number.isNaN(value.getTime())) return '#NUM!';
  const ms = Math.round(value.getTime() / 1000) * 1000;
  const [date, clock = ''] = new Date(ms).toISOString().slice(0, -5).split('T');
  const epoch = EPOCHS.find((start) => ms >= start && ms < start + 60 * DAY);
  if (epoch === undefined) return `${date} ${clock}`;
  return `${String(Math.floor((ms - epoch) / HOUR)).padStart(2, '0')}${clock.slice(2).replace(/:00$/, '')}`;
}

/** Every sheet as text. Dates and times come in ISO form, and a number that is shown with leading zeros keeps them. */
export async function readXlsx(parts: Parts): Promise<Sheet[]> {
  const paths = sheetPaths(parts);
  for (const path of paths) refuseVastSheet(strFromU8(parts[path] ?? new Uint8Array()));
  const workbook = await readWorkbook(zipSync(parts, { level: 0 }).slice().buffer).catch((failure: Error) => {
    throw new ReadError(`The workbook cannot be read: ${failure.message}`);
  });
  const widths = paddedStyles(parts);
  return workbook.map(({ sheet, data }, index) => {
    const rows = data.map((row) => row.map(cellText));
    const xml = widths.some(Boolean) ? strFromU8(parts[paths[index] ?? ''] ?? new Uint8Array()) : '';
    for (const [tag] of xml.matchAll(/<(?:\w+:)?c\s[^>]*>/g)) {
      const [, letters = '', number] = /\sr="([A-Z]+)(\d+)"/.exec(tag) ?? [];
      const [row, at, width] = [
        rows[Number(number) - 1],
        columnIndex(letters),
        widths[Number(/\ss="(\d+)"/.exec(tag)?.[1])],
      ];
      if (row && width && /^\d+$/.test(row[at] ?? '')) row[at] = row[at]?.padStart(width, '0') ?? '';
    }
    const stored = data.map((row) => row.map((value) => typeof value === 'number' || value instanceof Date));
    return { name: sheet, rows, stored };
  });
}

/** The library fills in every cell up to the farthest one that has a value. */
function refuseVastSheet(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', number] of xml.matchAll(/\sr="([A-Z]+)(\d+)"[^>/]*>/g)) {
    [rows, columns] = [Math.max(rows, Number(number)), Math.max(columns, columnIndex(letters) + 1)];
  }
  if (rows * columns > MAX_CELLS)
    throw new ReadError(
      `A sheet spans ${rows} rows and ${columns} columns, and the limit is ${MAX_CELLS.toLocaleString('en')} cells.`,
    );
}

/** For each cell style, the number of digits that a format such as `00000` pads to. */
function paddedStyles(parts: Parts): number[] {
  const codes = new Map(
    elements(parts, 'xl/styles.xml', 'numFmts').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elements(parts, 'xl/styles.xml', 'cellXfs').map(
    ({ attributes }) => /^0{2,}$/.exec(codes.get(attributes.numFmtId) ?? '')?.[0].length ?? 0,
  );
}
