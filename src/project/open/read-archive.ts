import { unzip } from '../../rail/exchange/archive';
import { feedFileAt } from '../../rail/exchange/gtfs/feed';
import { ReadError } from '../../rdf/read-error';

const isWorkbookPart = (path: string) => /^xl\/.*\.(xml|rels)$/.test(path);

/** The files in a zip that an Excel workbook or a GTFS feed would have. */
export function readArchive(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = unzip(bytes, (path) => isWorkbookPart(path) || path === 'content.xml' || !!feedFileAt(path));
  if (parts['content.xml'] && !parts['xl/workbook.xml'])
    throw new ReadError('It is an OpenDocument file. Save it as xlsx or CSV.');
  return parts;
}
