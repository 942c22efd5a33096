export interface OutlineItem {
  readonly text: string;
  /** The index of the item that it is under. */
  readonly parent: number | undefined;
  readonly depth: number;
}

/** Word's second level is an "o" and a tab. */
const BULLET = /^(?:[-*+•◦▪▫■□●○‣⁃·–—§\uf0a7\uf0b7]\s+|[•◦▪▫■□●○‣]|o\t)/u;
const LETTER = /^[a-z][.)]\s+/;
const ANY_NUMBER = /^(\d+(?:\.\d+)*)[.)]?\s+/;
const MARKED_NUMBER = /^(\d+(?:\.\d+)*)(?:[.)]\s+|\t)/;
const MARGIN = /^[\s│├└─]*/;
const TAB_WIDTH = 4;

interface Line {
  readonly indent: number;
  /** Its bullet, or "1" for any number and "a" for any letter. Empty if it has none. */
  readonly style: string;
  /** A row of several cells is a path from a class down to a subclass. */
  readonly cells: readonly string[];
}

function readLine(line: string, markers: readonly RegExp[]): Line {
  const [margin = ''] = MARGIN.exec(line) ?? [];
  const rest = line.slice(margin.length);
  const [marker = '', number] = markers.map((each) => each.exec(rest)).find(Boolean) ?? [];
  const levels = number?.split('.').length ?? 1;
  return {
    indent: margin.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length + (levels - 1) * TAB_WIDTH,
    style: number ? '1' : LETTER.test(marker) ? 'a' : marker.trim(),
    cells: rest
      .slice(marker.length)
      .split('\t')
      .map((text) => text.replace(/\s+/g, ' ').trim()),
  };
}

/** Whether a line's number continues another's, as 1.2 does 1. If none does, “2.5 m wide” is all text. */
function isNumbered(lines: readonly string[]): boolean {
  const numbers = new Set(lines.flatMap((line) => ANY_NUMBER.exec(line.trimStart())?.[1] ?? []));
  return [...numbers].some((number) => number.includes('.') && numbers.has(number.replace(/\.\d+$/, '')));
}

/** A word processor copies a list without its indents, and then each new kind of bullet is a level deeper. */
function withLevels(lines: readonly Line[]): readonly Line[] {
  if (lines.some(({ indent }) => indent !== lines[0]?.indent)) return lines;
  const styles = [...new Set(lines.map(({ style }) => style))];
  return lines.map((line) => ({ ...line, indent: styles.indexOf(line.style) * TAB_WIDTH }));
}

function linesOf(text: string): readonly Line[] {
  const lines = text.split(/\r*\n|\r/);
  // Without an item “a.”, the “e.” of “e. g.” is text.
  const isLettered = lines.some((line) => /^a[.)]\s/.test(line.replace(MARGIN, '')));
  const markers = [BULLET, isNumbered(lines) ? ANY_NUMBER : MARKED_NUMBER, ...(isLettered ? [LETTER] : [])];
  return withLevels(lines.map((line) => readLine(line, markers)).filter(({ cells }) => cells.some(Boolean)));
}

const isPath = ({ cells }: Line) => cells.filter(Boolean).length > 1;

/** A list that is indented by tabs, spaces, bullets, numbers such as 1.2, or a spreadsheet's columns. */
export function readOutline(text: string): OutlineItem[] {
  const lines = linesOf(text);
  const hasPaths = lines.some(isPath);
  const entries = lines.flatMap(({ indent, cells }) =>
    cells.flatMap((cell, at) => (cell ? [{ indent: indent + at * TAB_WIDTH, text: cell }] : [])),
  );
  const items: OutlineItem[] = [];
  let open: { readonly indent: number; readonly index: number }[] = [];
  for (const entry of entries) {
    open = open.filter(({ indent }) => indent < entry.indent);
    const parent = open.at(-1)?.index;
    // Paths repeat their common start.
    const same = hasPaths ? items.findIndex((item) => item.parent === parent && item.text === entry.text) : -1;
    if (same < 0) items.push({ text: entry.text, parent, depth: open.length });
    open.push({ indent: entry.indent, index: same < 0 ? items.length - 1 : same });
  }
  return items;
}

/** Whether pasted text is such a list and not a block of cells: each line has one text, and some are indented or all marked. */
export function isOutline(text: string): boolean {
  const lines = linesOf(text);
  if (lines.length < 2 || lines.some(isPath)) return false;
  return lines.every(({ style }) => style !== '') || readOutline(text).some(({ depth }) => depth > 0);
}
