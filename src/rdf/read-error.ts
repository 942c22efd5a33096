/** Input that cannot be read. Readers give the cause and the line; whoever knows the file's name adds it. */
export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(
    reason: string,
    readonly line?: number,
  ) {
    super(reason);
  }
}

/** The line, counted from 1, that holds this offset of the text. */
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r*\n|\r/).length;
