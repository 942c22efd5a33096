/** Locale data takes a command some 20 ms to load, and most counts need none. */
const grouped = (count: number) => (count < 1000 ? String(count) : count.toLocaleString('en'));

/** "1 axiom", "1,200 axioms". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Lower case without accents, so that "koln" finds Köln. */
export const searchKey = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** "a, b and c". */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

/** "a, b and 3 more", with at most `most` of them named. */
export const firstFew = (items: readonly string[], most: number): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
