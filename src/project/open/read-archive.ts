import { unzip } from '../../rail/exchange/archive';
import { feedFileAt, readFeed } from '../../rail/exchange/gtfs/feed';
import type { Source } from '../../rail/exchange/source';
import { ReadError } from '../../rdf/read-error';

const isWorkbookPart = (path: string) => /^xl\/.*\.(xml|rels)$/.test(path);

/** An Excel workbook or a GTFS feed. */
export async function readArchive(bytes: Uint8Array): Promise<Source> {
  const parts = unzip(bytes, (path) => isWorkbookPart(path) || path === 'content.xml' || !!feedFileAt(path));
  if (parts['xl/workbook.xml'])
    return { kind: 'sheets', sheets: await (await import('../../rail/exchange/tables/xlsx')).readXlsx(parts) };
  if (parts['content.xml']) throw new ReadError('It is an OpenDocument file. Save it as xlsx or CSV.');
  return { kind: 'gtfs', ...readFeed(parts) };
}
