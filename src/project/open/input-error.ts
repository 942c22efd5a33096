/** Input or a call that cannot be used. The message is for the user, and names the file and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
