import { type ImportOptions, Question } from '../exchange/source';

/** `1,250` is over a thousand to some, and one and a quarter to others. */
export const isAmbiguous = (text: string): boolean => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text);

const GROUPED_BY_COMMAS = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPED_BY_POINTS = /^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;

/** The shortest spelling of a number that has a decimal point or none. It works on the digits, so none is lost. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  const decimals = fraction.replace(/0+$/, '');
  const size = (whole.replace(/^0+/, '') || '0') + (decimals && `.${decimals}`);
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

const tidy = (text: string) =>
  text
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/^\+/, '')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');

/** The decimal mark that some typed numbers show, if one of them can be read only one way. */
export function decimalMarkIn(texts: readonly string[]): ImportOptions['decimal'] {
  for (const text of texts.map(tidy).filter((each) => !isAmbiguous(each))) {
    if (GROUPED_BY_COMMAS.test(text) || /^-?\d*\.\d+$/.test(text)) return 'point';
    if (GROUPED_BY_POINTS.test(text) || /^-?\d*,\d+$/.test(text)) return 'comma';
  }
  return undefined;
}

/** A typed number, with either decimal mark and any thousands marks, as `plainDecimal` spells it. */
export function readDecimal(typed: string, label: string, mark: ImportOptions['decimal']): string | undefined {
  const text = tidy(typed);
  if (isAmbiguous(text)) {
    if (!mark) {
      const question = `The ${label} ${text} could have a decimal mark or a thousands mark. Is the decimal mark a point or a comma?`;
      throw new Question('decimal', question);
    }
    const isDecimalMark = text.includes(mark === 'point' ? '.' : ',');
    return plainDecimal(text.replace(/[.,]/, isDecimalMark ? '.' : ''));
  }
  if (GROUPED_BY_COMMAS.test(text)) return plainDecimal(text.replaceAll(',', ''));
  if (GROUPED_BY_POINTS.test(text)) return plainDecimal(text.replaceAll('.', '').replace(',', '.'));
  return plainDecimal(text.replace(',', '.'));
}
