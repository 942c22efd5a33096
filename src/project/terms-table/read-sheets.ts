import type { Sheet } from '../../rail/exchange/tables/layout';
import { ReadError } from '../../rdf/read-error';
import type { InputFile } from '../open/content';
import { refuseOversize } from '../open/limits';
import { sampleOf } from '../open/sample';

interface ReadSheets {
  readonly sheets: readonly Sheet[];
  /** What was assumed about the file's encoding. */
  readonly note: string | undefined;
}

/** A table that was copied from a chat or a wiki comes inside a code fence. */
const withoutFence = (text: string) => text.replace(/^```\w*(\r?\n.*\n)```\s*$/s, '$1');

/** The cells of a workbook or a CSV file, as text. Throws a `ReadError`. */
export async function readSheets(file: InputFile, countHeadings: (sheet: Sheet) => number): Promise<ReadSheets> {
  refuseOversize(file.name, file.bytes.length);
  const { container, text, note, parts } = sampleOf(file, new Map());
  if (container !== 'zip') {
    const { readSeparated } = await import('../../rail/exchange/tables/delimited');
    return { sheets: [readSeparated(withoutFence(text), countHeadings)], note };
  }
  const workbook = await parts();
  if (!workbook['xl/workbook.xml']) throw new ReadError('It is a zip archive, but no Excel workbook.');
  const { readXlsx } = await import('../../rail/exchange/tables/xlsx');
  return { sheets: await readXlsx(workbook), note };
}
