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

function markShownBy(text: string): ImportOptions['decimal'] {
  if (isAmbiguous(text)) return undefined;
  if (GROUPED_BY_COMMAS.test(text) || /^-?\d*\.\d+$/.test(text)) return 'point';
  return GROUPED_BY_POINTS.test(text) || /^-?\d*,\d+$/.test(text) ? 'comma' : undefined;
}

/** The decimal mark that some typed numbers show, if those that can be read only one way agree. */
export function decimalMarkIn(texts: readonly string[]): ImportOptions['decimal'] {
  const [mark, other] = new Set(texts.map(tidy).flatMap((text) => markShownBy(text) ?? []));
  return other ? undefined : mark;
}

/** `-1.85E+01` as `-18.5`. */
function withoutExponent(text: string): string | undefined {
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:[.,](\d+))?e([+-]?\d\d?)$/i.exec(text) ?? [];
  if (!whole) return undefined;
  const zeros = '0'.repeat(Math.abs(Number(exponent)));
  const digits = zeros + whole + fraction + zeros;
  const point = zeros.length + whole.length + Number(exponent);
  return plainDecimal(`${sign}${digits.slice(0, point)}.${digits.slice(point)}`);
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
  return plainDecimal(text.replace(',', '.')) ?? withoutExponent(text);
}
