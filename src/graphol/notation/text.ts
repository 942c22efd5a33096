/** Roboto's advance widths in hundredths of the font size, from the space to the tilde. */
const ADVANCES = [
  25, 26, 32, 62, 56, 73, 62, 17, 34, 35, 43, 57, 20, 28, 26, 41, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 24, 21, 51,
  55, 52, 47, 90, 65, 62, 65, 66, 57, 55, 68, 71, 27, 55, 63, 54, 87, 71, 69, 63, 69, 62, 59, 60, 65, 64, 89, 63, 60,
  60, 27, 41, 27, 42, 45, 31, 54, 56, 52, 56, 53, 35, 56, 55, 24, 24, 51, 24, 88, 55, 57, 56, 57, 34, 52, 33, 55, 48,
  75, 50, 47, 50, 34, 24, 34, 68,
];
const OTHER_LETTER = 58;
const WIDE_LETTER = 100;
const FIRST_WIDE = 0x2e80;

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 1.2;

/** Needs no DOM, so that the canvas, the layout and the command line all agree. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    width += ADVANCES[code - 32] ?? (code >= FIRST_WIDE ? WIDE_LETTER : OTHER_LETTER);
  }
  return (width * size) / 100;
}

/** Breaks between words, camelCase humps included. A word that is too long is left whole. */
export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(/(?<=[\s_:-])|(?<=\p{Ll})(?=\p{Lu})|(?=\^\^)/u)) {
    if (line && textWidth((line + word).trimEnd(), size) > width) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += word;
  }
  return [...lines, line];
}

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${[...text].slice(0, length - 1).join('')}…` : text;
