import { searchKey } from '../../../base/wording';
import { lexicalOf, type Term } from '../../../rdf/term';
import type { OwnField } from '../../extension/extension';
import { type LiteralRange, readLiteral } from '../../extension/literals';
import { decimalMarkIn, isAmbiguous } from '../../extension/numbers';
import type { ImportOptions } from '../source';
import { orderShownBy } from './cells';
import { dateIn } from './time-cells';

/** What people put in a cell that has no value. */
export const isPlaceholder = (text: string): boolean =>
  /^([-–—?/.]+|n\/?a|n\.\s?a\.?|none|null|unknown|k\.\s?a\.?|keine?r?)$/.test(searchKey(text));

/** Reads the literals of one own column, with the decimal mark and the order of dates that the column shows. */
export class LiteralColumn {
  /** Numbers like 1,250 that were read as thousands by the example of other cells. */
  readonly guesses = new Set<string>();
  private readonly options: ImportOptions;

  /** `stored` are the texts of the cells that a workbook holds as numbers or dates, so that they have one reading. */
  constructor(
    private readonly given: ImportOptions,
    texts: readonly string[],
    private readonly stored: ReadonlySet<string>,
  ) {
    this.options = {
      ...given,
      decimal: given.decimal ?? decimalMarkIn(texts.filter((text) => !stored.has(text))),
      dateOrder: given.dateOrder ?? orderShownBy(texts.map((text) => dateIn(text) ?? text)),
    };
  }

  read({ label }: OwnField, range: LiteralRange, text: string, zone: string | undefined): Term {
    if (this.stored.has(text)) {
      const shown = range.type === 'text' ? text.replace(/ 00:00:00$/, '') : text;
      return readLiteral(range, shown, label, { ...this.options, zone, decimal: 'point' });
    }
    const value = readLiteral(range, text, label, { ...this.options, zone });
    const isGuess = range.type === 'number' && !this.given.decimal && isAmbiguous(text);
    if (isGuess && Math.abs(Number(lexicalOf(value))) >= 1000) this.guesses.add(`${text} as ${lexicalOf(value)}`);
    return value;
  }
}
