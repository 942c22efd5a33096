import Papa from 'papaparse';
import { plainCell } from '../../../base/csv';
import { lineAt, ReadError } from '../../../rdf/read-error';
import { guessLayout, type Sheet } from './layout';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE = 50_000;

function parse(text: string, delimiter: string) {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  return { rows: data.map((row) => row.map((cell) => plainCell(cell.trim()))), errors };
}

/** How many of a sheet's headings a reader knows. */
type HeadingCount = (sheet: Sheet) => number;

const railwayHeadings: HeadingCount = (sheet) => guessLayout(sheet).fields.filter(Boolean).length;

/** The separator under which most headings are known, else the one that gives most cells. */
function separatorOf(text: string, countHeadings = railwayHeadings): string {
  const score = (separator: string) => {
    const sheet = parse(text.slice(0, SAMPLE), separator);
    return countHeadings(sheet) * SAMPLE + sheet.rows.flat().length;
  };
  return (
    SEPARATORS.map((separator) => [separator, score(separator)] as const).sort((a, b) => b[1] - a[1])[0]?.[0] ?? ','
  );
}

const withPlainLineEnds = (text: string) => text.replace(/\r*\n|\r/g, '\n');

export function hasKnownHeadings(text: string): boolean {
  const start = withPlainLineEnds(text.slice(0, SAMPLE));
  return guessLayout(parse(start, separatorOf(start))).kind !== undefined;
}

/** A railway table as CSV, TSV or pasted cells, which come inside a code fence if copied from a chat or a wiki. */
export const readDelimited = (saved: string): Sheet =>
  readSeparated(withPlainLineEnds(saved).replace(/^```\w*$/gm, ''), railwayHeadings);

/** Excel's `sep=;` line is followed where there is one. */
export function readSeparated(saved: string, countHeadings: HeadingCount): Sheet {
  const text = withPlainLineEnds(saved);
  const stated = /^"?sep=(.)"?\n/i.exec(text);
  const body = stated ? text.slice(stated[0].length - 1) : text;
  const { rows, errors } = parse(body, stated?.[1] ?? separatorOf(body, countHeadings));
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken)
    throw new ReadError('A quotation mark opens a cell here, and does not close it.', lineAt(body, broken.index ?? 0));
  return { rows };
}
