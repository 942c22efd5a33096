import { unzipSync } from 'fflate';
import { ReadError } from '../../rdf/read-error';

const MB = 2 ** 20;
const MAX_UNPACKED_BYTES = 500 * MB;

/** The wanted files of a zip, by path. Each is unpacked to its stated size at most, so the limit holds for a lying one too. */
export function unzip(bytes: Uint8Array, wanted: (path: string) => boolean): Record<string, Uint8Array> {
  let total = 0;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (wanted(name)) total += originalSize;
        return false;
      },
    });
    if (total <= MAX_UNPACKED_BYTES) return unzipSync(bytes, { filter: ({ name }) => wanted(name) });
  } catch {
    throw new ReadError('It is a zip archive that is damaged, cut short or locked with a password.');
  }
  throw new ReadError(`It unpacks to ${Math.ceil(total / MB)} MB, and the limit is ${MAX_UNPACKED_BYTES / MB} MB.`);
}
