export interface OutlineItem {
  readonly text: string;
  /** The index of the item that it is under. */
  readonly parent: number | undefined;
  readonly depth: number;
}

/** Word's second level is an "o" and a tab. */
const BULLET = /^(?:[-*+•◦▪▫■□●○‣⁃·–—§\uf0a7\uf0b7]\s+|[•◦▪▫■□●○‣]|o\t|[a-z][.)]\s+)/u;
const ANY_NUMBER = /^(\d+(?:\.\d+)*)[.)]?\s+/;
const MARKED_NUMBER = /^(\d+(?:\.\d+)*)(?:[.)]\s+|\t)/;
const TAB_WIDTH = 4;

/** How far a line is indented, and its texts. A row of several cells is a path from a class down to a subclass. */
function readLine(line: string, number: RegExp): { indent: number; text: string }[] {
  const [margin = ''] = /^[\s│├└─]*/.exec(line) ?? [];
  const rest = line.slice(margin.length);
  const marker = BULLET.exec(rest) ?? number.exec(rest);
  const levels = marker?.[1]?.split('.').length ?? 1;
  const indent = margin.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length + (levels - 1) * TAB_WIDTH;
  return rest
    .slice(marker?.[0].length ?? 0)
    .split('\t')
    .map((text, at) => ({ indent: indent + at * TAB_WIDTH, text: text.replace(/\s+/g, ' ').trim() }))
    .filter(({ text }) => text !== '');
}

/** Whether a line's number continues another's, as 1.2 does 1. If none does, “2.5 m wide” is all text. */
function isNumbered(lines: readonly string[]): boolean {
  const numbers = new Set(lines.flatMap((line) => ANY_NUMBER.exec(line.trimStart())?.[1] ?? []));
  return [...numbers].some((number) => number.includes('.') && numbers.has(number.replace(/\.\d+$/, '')));
}

function linesOf(text: string) {
  const lines = text.split(/\r*\n|\r/);
  const number = isNumbered(lines) ? ANY_NUMBER : MARKED_NUMBER;
  return lines.map((line) => readLine(line, number)).filter((line) => line.length > 0);
}

/** A list that is indented by tabs, spaces, bullets, numbers such as 1.2, or a spreadsheet's columns. */
export function readOutline(text: string): OutlineItem[] {
  const items: OutlineItem[] = [];
  let open: { readonly indent: number; readonly index: number }[] = [];
  for (const entry of linesOf(text).flat()) {
    open = open.filter(({ indent }) => indent < entry.indent);
    const parent = open.at(-1)?.index;
    const same = items.findIndex((item) => item.parent === parent && item.text === entry.text);
    if (same < 0) items.push({ text: entry.text, parent, depth: open.length });
    open.push({ indent: entry.indent, index: same < 0 ? items.length - 1 : same });
  }
  return items;
}

/** Whether pasted text is such a list and not a block of cells: each line has one text, and some are indented. */
export const isOutline = (text: string): boolean =>
  linesOf(text).every((line) => line.length === 1) && readOutline(text).some(({ depth }) => depth > 0);
