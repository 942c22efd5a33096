import { countryNumbered } from './countries';
import { bareNumber, numberFault } from './numbers';

export interface NumberPart {
  readonly name: string;
  readonly digits: string;
  readonly meaning: string;
}

const TRACTION = [
  'Other traction unit',
  'Electric locomotive',
  'Diesel locomotive',
  'High-speed electric multiple unit',
  'Electric multiple unit',
  'Diesel multiple unit',
  'Special trailer',
  'Electric shunter',
  'Diesel shunter',
  'Special vehicle',
];

/** What the first two digits say, by the tables of Decision (EU) 2018/1614, appendix 6. */
function useOf(first: number, second: number): string {
  if (first === 9) return TRACTION[second] ?? '';
  if (first >= 5 && first <= 7) {
    if (second === 0) return 'Domestic traffic';
    return second <= 3 ? 'International traffic' : 'Domestic traffic, or international by agreement';
  }
  const axles = first === 0 || first === 2 || first === 4 ? 'with axles' : 'with bogies';
  if (first < 4) return `Interoperable, ${axles}`;
  return `${second === 0 ? 'For maintenance' : 'Not interoperable'}, ${axles}`;
}

/** The parts of a vehicle number, as far as it is typed. Nothing for text that is not one. */
export function decodeNumber(text: string): NumberPart[] {
  const number = bareNumber(text);
  if (!/^\d{1,12}$/.test(number)) return [];
  const [first, second] = [Number(number[0]), Number(number[1])];
  const fault = numberFault('vehicle', number);
  const parts: [name: string, from: number, to: number, meaning: string][] = [
    ['Group', 0, 1, first === 9 ? 'Traction or special' : first >= 5 && first <= 7 ? 'Passenger coach' : 'Wagon'],
    [first === 9 ? 'Traction' : 'Interoperability', 0, 2, useOf(first, second)],
    ['Country', 2, 4, countryNumbered(number.slice(2, 4)) ?? 'Not a known country'],
    ['Technical type', 4, 8, ''],
    ['Serial number', 8, 11, ''],
    ['Check digit', 11, 12, fault ? `Wrong: it should be ${fault.corrected?.at(-1)}` : 'Right'],
  ];
  return parts
    .filter(([, , to]) => to <= number.length)
    .map(([name, from, to, meaning]) => ({ name, digits: number.slice(from, to), meaning }));
}
