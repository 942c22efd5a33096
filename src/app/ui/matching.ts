import { searchKey } from '../../base/wording';

/** The items whose text holds every word of the query: the very text first, then those that start with it. */
export function bestMatches<T>(items: Iterable<T>, query: string, textOf: (item: T) => string, limit = 50): T[] {
  const wanted = searchKey(query.trim());
  const words = wanted.split(/\s+/);
  const [exact, starting, holding]: [T[], T[], T[]] = [[], [], []];
  for (const item of items) {
    const text = searchKey(textOf(item));
    if (!words.every((word) => text.includes(word))) continue;
    const rank = text === wanted ? exact : text.startsWith(wanted) ? starting : holding;
    if (rank.length < limit) rank.push(item);
    if (wanted === '' && starting.length === limit) break;
  }
  return [...exact, ...starting, ...holding].slice(0, limit);
}
