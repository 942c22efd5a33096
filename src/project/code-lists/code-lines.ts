import { ok, type Result, refuse } from '../../base/result';

export interface CodeLine {
  readonly number: number;
  readonly code: string;
  readonly label: string;
}

const unquoted = (text: string) => /^"(.*)"$/s.exec(text.trim())?.[1]?.replaceAll('""', '"') ?? text.trim();

/** A line each: the code, then its label after a tab, a comma or a semicolon. A first line of headings is passed over. */
export function readCodeLines(text: string): Result<CodeLine[]> {
  const lines: CodeLine[] = [];
  for (const [at, line] of text.split('\n').entries()) {
    const [, code = '', separator = '', rest = ''] = /^("[^"]*"|[^\t,;]*)([\t,;]?)(.*)$/s.exec(line.trim()) ?? [];
    // A label may well have a comma, so only other separators, or one after a closing quotation mark, start a cell.
    const bare = rest.replace(/^\s*"(?:[^"]|"")*"/, '');
    const hasThirdCell = separator !== '' && bare.includes(separator) && (separator !== ',' || bare !== rest);
    if (hasThirdCell) {
      return refuse(`Line ${at + 1} has more than a code and a label. Paste such rows into the list’s table.`);
    }
    const isHeadings = lines.length === 0 && /^(code|notation)$/i.test(unquoted(code)) && separator !== '';
    if (line.trim() !== '' && !isHeadings) lines.push({ number: at + 1, code: unquoted(code), label: unquoted(rest) });
  }
  return ok(lines);
}
