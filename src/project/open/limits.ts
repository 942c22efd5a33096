import { InputError } from './input-error';

const MB = 1024 * 1024;
/** Text becomes one string, which JavaScript engines cap at about twice this. */
const MAX_FILE_BYTES = 400 * MB;

/** Call it with the size alone, before reading the file. */
export function refuseOversize(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new InputError(
    `${name}: It is ${Math.ceil(size / MB)} MB, and the limit is ${MAX_FILE_BYTES / MB} MB. Split it.`,
  );
}
