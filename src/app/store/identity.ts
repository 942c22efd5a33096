const numbers = new WeakMap<object, number>();
let count = 0;

/** A number that stands for this very object, to key a query by a part of the project. */
export function identity(part: object): number {
  const number = numbers.get(part) ?? count++;
  numbers.set(part, number);
  return number;
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
