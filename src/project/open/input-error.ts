import type { ReadError } from '../../rdf/read-error';

/** Input or a call that cannot be used. The message is for the user, and names the file and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A reader's error, with the name of what was read. */
export const errorIn = (name: string, { line, message }: ReadError): InputError =>
  new InputError(`${name}${line ? `, line ${line}` : ''}: ${message}`);

/** Input that can be used once an option says how to read it. */
export class OpenQuestion extends InputError {
  constructor(
    message: string,
    readonly option: string,
  ) {
    super(message);
  }
}
