import { addTo } from '../../base/memo';
import { searchKey } from '../../base/wording';
import { compareText, type Iri, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { rdfs, skos } from '../../rdf/vocabulary';
import { type Reader, wordsOf } from '../graph/reader';

/** Labels with the same key are the same to someone who types one. */
export const labelKey = (text: string): string =>
  searchKey(text)
    .replace(/[\s_]+/g, ' ')
    .trim();

export const byLabel = (a: { readonly label: string }, b: { readonly label: string }): number =>
  compareText(labelKey(a.label), labelKey(b.label));

/** In English or with no language, else in any. */
function annotation(g: Reader, term: Term, predicates: readonly Iri[]): string | undefined {
  const texts = predicates
    .flatMap((predicate) => g.objects(term, predicate))
    .filter((text) => isLiteral(text) && lexicalOf(text).trim() !== '');
  const best = texts.find((text) => /^en\b/i.test(languageOf(text) ?? 'en')) ?? texts[0];
  return best && lexicalOf(best).replace(/\s+/g, ' ').trim();
}

export const statedLabel = (g: Reader, term: Term): string | undefined =>
  annotation(g, term, [rdfs('label'), skos('prefLabel')]);

export const nameInWords = (term: Term): string => wordsOf(term.replace(/[#/]+$/, '')).trim();

/** The label of a class or a property. One that only repeats a name like `setPoint` is put as words too. */
export function termLabel(g: Reader, term: Term): string {
  const label = statedLabel(g, term);
  const repeatsName = label && term.endsWith(label) && /^(\p{L}\p{Ll}+(\p{Lu}\p{Ll}+)+|\w+_\w+)$/u.test(label);
  return label && !repeatsName ? label : nameInWords(term);
}

export const definitionOf = (g: Reader, term: Term): string | undefined =>
  annotation(g, term, [skos('definition'), rdfs('comment')]);

interface Labelled {
  readonly id: Term;
  readonly label: string;
}

/**
 * Labels by id, such that no two rivals share one and none is `reserved`. A clash is settled by adding the term's name,
 * as in "grade (steel grade)", or else a number.
 */
export function distinctLabels<T extends Labelled>(
  items: readonly T[],
  areRivals: (a: T, b: T) => boolean,
  reserved: readonly string[] = [],
): Map<Term, string> {
  const alike = new Map<string, T[]>();
  for (const item of items) addTo(alike, labelKey(item.label), item);
  const taken = new Set([...reserved, ...alike.keys()]);

  const labels = new Map<Term, string>();
  for (const item of items.toSorted((a, b) => compareText(a.id, b.id))) {
    const { id, label } = item;
    const key = labelKey(label);
    const clashes = reserved.includes(key) || alike.get(key)?.some((other) => other !== item && areRivals(item, other));
    if (!clashes) {
      labels.set(id, label);
      continue;
    }
    const name = nameInWords(id);
    let chosen = labelKey(name) === key ? label : `${label} (${name})`;
    for (let number = 1; taken.has(labelKey(chosen)); number++) chosen = `${label} (${number})`;
    taken.add(labelKey(chosen));
    labels.set(id, chosen);
  }
  return labels;
}
