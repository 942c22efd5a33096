import { ReadError } from './read-error';

export interface DecodedText {
  readonly text: string;
  /** Set when the encoding had to be assumed. */
  readonly note?: string;
}

/** A file's text, by its byte-order mark, else UTF-8, else its declared encoding, else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  if (bytes.subarray(0, 512).includes(0)) throw new ReadError('It is not a text file.');
  try {
    // Accented text in a code page is next to never valid UTF-8, so this goes before a stale declaration.
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeAs('windows-1252', bytes.subarray(0, 200)))?.[1];
    if (declared && !/^utf/i.test(declared)) return { text: decodeAs(declared, bytes) };
    const damaged = new TextDecoder().decode(bytes);
    if (/[^\p{ASCII}\uFFFD]/u.test(damaged) && damaged.split('\uFFFD').length <= 3) {
      const line = damaged.slice(0, damaged.indexOf('\uFFFD')).split('\n').length;
      throw new ReadError('It is UTF-8, but for a damaged character here.', line);
    }
    const note = 'It is not UTF-8, so it was read as Windows-1252. If accented letters look wrong, save it as UTF-8.';
    return { text: decodeAs('windows-1252', bytes), note };
  }
}

function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe && (c !== 0 || d !== 0)) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    // As a stream, because some Node releases otherwise read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new ReadError(`Its encoding, ${encoding}, is not known. Save it as UTF-8.`, 1);
  }
}
