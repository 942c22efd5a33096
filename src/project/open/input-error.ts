/** Input or a call that cannot be used. The message is for the user, and names the file and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Input that can be used once an option says how to read it. */
export class OpenQuestion extends InputError {
  constructor(
    message: string,
    readonly option: string,
  ) {
    super(message);
  }
}
