// Cells on the clipboard, as spreadsheets put them there: tabs between cells, and a line a row.

const quoted = (text: string) => (/^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export const writeBlock = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => `${row.map(quoted).join('\t')}\n`).join('');

/** Quotation marks are a cell's own, unless they hold what a spreadsheet quotes a cell for. */
export function readBlock(pasted: string): string[][] {
  const text = pasted.replace(/\r*\n|\r/g, '\n').replace(/\n?$/, '\n');
  const rows: string[][] = [[]];
  for (const [, cell = '', end] of text.matchAll(/("[^"]*(?:""[^"]*)*"|[^\t\n]*)([\t\n])/gy)) {
    const inner = /^"([^"]*(?:""[^"]*)*)"$/.exec(cell)?.[1];
    rows.at(-1)?.push(inner !== undefined && /["\t\n]/.test(inner) ? inner.replaceAll('""', '"') : cell);
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}
