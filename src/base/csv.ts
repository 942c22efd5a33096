const LOOKS_LIKE_FORMULA = /^'*[=+\-@\t\r]/;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it; a number keeps its sign. */
function cell(text: string): string {
  const safe = LOOKS_LIKE_FORMULA.test(text) && !/^[+-]?[\d.]+([eE][+-]?\d+)?$/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export const writeCsv = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('');

/** Takes off the apostrophe that `writeCsv` puts on, and the `="007"` that other programs keep zeros with. */
export const plainCell = (text: string): string =>
  text.startsWith("'") && LOOKS_LIKE_FORMULA.test(text) ? text.slice(1) : text.replace(/^="(.*)"$/, '$1');
