import { counted } from '../../base/wording';

/** Without the spaces, dashes and dots that people write in numbers. */
export const bareNumber = (text: string): string => text.replace(/[\s.\-‐-―]/g, '').toUpperCase();

function luhn(digits: string): number {
  const weighted = [...digits].map((digit, i) => Number(digit) * (i % 2 === 0 ? 2 : 1));
  return (10 - (weighted.reduce((sum, n) => sum + (n > 9 ? n - 9 : n), 0) % 10)) % 10;
}

/** A character's value in ISO 6346 is its position here: multiples of 11 are skipped. */
const ISO_6346 = '0123456789A?BCDEFGHIJK?LMNOPQRSTU?VWXYZ';
const iso6346 = (code: string) => ([...code].reduce((sum, c, i) => sum + ISO_6346.indexOf(c) * 2 ** i, 0) % 11) % 10;

const SCHEMES = {
  vehicle: { shape: /^\d{12}$/, digit: luhn, form: 'twelve digits' },
  container: {
    shape: /^[A-Z]{3}[UJZ]\d{7}$/,
    digit: iso6346,
    form: 'four letters, the last U, J or Z, and seven digits',
  },
  ilu: {
    shape: /^[A-Z]{3}[ABDEK]\d{7}$/,
    digit: iso6346,
    form: 'four letters, the last A, B, D, E or K, and seven digits',
  },
};
export type Scheme = keyof typeof SCHEMES;

export interface NumberFault {
  /** To follow the number in a sentence. */
  readonly text: string;
  /** The number with the check digit that fits the rest. */
  readonly corrected?: string;
}

export function numberFault(scheme: Scheme, text: string): NumberFault | undefined {
  const [number, { shape, digit, form }] = [bareNumber(text), SCHEMES[scheme]];
  if (!shape.test(number)) return { text: `is not ${form}` };
  const expected = digit(number.slice(0, -1));
  if (number.endsWith(String(expected))) return undefined;
  return {
    text: `ends in ${number.at(-1)}, but its check digit is ${expected}`,
    corrected: number.slice(0, -1) + expected,
  };
}

export const unitScheme = (text: string): Scheme => (/^[A-Z]{3}[ABDEK]/.test(bareNumber(text)) ? 'ilu' : 'container');

/** `31 80 4952 001-4`; anything that is not twelve digits stays as it is. */
export function vehicleNumberText(text: string): string {
  const parts = /^(\d\d)(\d\d)(\d{4})(\d{3})(\d)$/.exec(bareNumber(text));
  return parts ? `${parts.slice(1, 5).join(' ')}-${parts[5]}` : text;
}

/** The numbers or names in pasted text, however they are spaced and separated. */
export const splitNumbers = (text: string): string[] =>
  text
    .split(/[\n\r\t,;]+/)
    .flatMap((cell) => {
      const whole = /^(?:\d{12}|[A-Z]{4}\d{7})+$/.test(bareNumber(cell));
      return (whole && bareNumber(cell).match(/[A-Z]{4}\d{7}|\d{12}/g)) || [cell.trim()];
    })
    .filter(Boolean);

export const RID_CODES = {
  unNumber: { name: 'UN number', shape: /^\d{4}$/, form: 'four digits' },
  ridClass: {
    name: 'dangerous goods class',
    shape: /^([123789]|4\.[123]|[56]\.[12])$/,
    form: 'one of 1, 2, 3, 4.1 to 4.3, 5.1, 5.2, 6.1, 6.2, 7, 8 and 9',
  },
  hazard: { name: 'hazard number', shape: /^X?\d{2,3}$/, form: 'two or three digits, with an optional X in front' },
};
export type RidCode = keyof typeof RID_CODES;

/** What is wrong with a number so far. Text that does not look like one is a name, which needs no check. */
export function numberNote(text: string, unit: boolean): string | undefined {
  const number = bareNumber(text);
  if (!(unit ? /^[A-Z]{4}\d+$/ : /^\d{8,}$/).test(number)) return undefined;
  const missing = (unit ? 11 : 12) - number.length;
  if (missing > 0) return `${counted(missing, 'more digit')} to go`;
  const fault = numberFault(unit ? unitScheme(text) : 'vehicle', text);
  return fault && `${vehicleNumberText(text)} ${fault.text}`;
}
