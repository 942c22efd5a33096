/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly top: bigint;
  readonly bottom: bigint;
}

export function rational(top: bigint, bottom = 1n): Rational {
  let [a, b] = [top < 0n ? -top : top, bottom];
  while (b !== 0n) [a, b] = [b, a % b];
  return { top: top / a, bottom: bottom / a };
}

/** Of text such as `-1.50` or `.5`. */
export function decimal(text: string): Rational {
  const [whole = '', fraction = ''] = text.replace(/^[+-]/, '').split('.');
  const size = BigInt(whole + fraction || '0');
  return rational(text.startsWith('-') ? -size : size, 10n ** BigInt(fraction.length));
}

export const compare = (a: Rational, b: Rational): number => Math.sign(Number(a.top * b.bottom - b.top * a.bottom));

export const plus = (a: Rational, whole: bigint): Rational => ({ top: a.top + whole * a.bottom, bottom: a.bottom });

export const midway = (a: Rational, b: Rational): Rational =>
  rational(a.top * b.bottom + b.top * a.bottom, 2n * a.bottom * b.bottom);

export const floor = ({ top, bottom }: Rational): bigint => top / bottom - (top % bottom < 0n ? 1n : 0n);

export function isDecimal({ bottom }: Rational): boolean {
  let rest = bottom;
  for (const factor of [2n, 5n]) while (rest % factor === 0n) rest /= factor;
  return rest === 1n;
}
