import type { Term } from '../../../rdf/term';
import { type CodeList, conceptNamed } from '../../fleet/code-lists';
import { Refusal } from '../../graph/draft';

/** The values of a list that a cell names, one or several. Undefined for an empty cell. */
export function readConcepts(text: string, list: CodeList, what: string): Term[] | undefined {
  if (text === '') return undefined;
  const whole = conceptNamed(list, text);
  const parts = whole ? [text] : text.split(text.includes(';') ? ';' : /,(?!\d(?!\d{2}))|\s\+\s|\//);
  return parts
    .filter((part) => part.trim())
    .map((part) => {
      const value = conceptNamed(list, part);
      if (value) return value;
      const examples = list.concepts.slice(0, 2).map(({ label }) => label);
      throw new Refusal(`“${part.trim()}” is not a known ${what}. Write one like ${examples.join(' or ')}.`);
    });
}

/** Only the values that `readConcepts` takes back. */
export const writeConcepts = (list: CodeList, terms: readonly Term[] = []): string =>
  list.concepts.flatMap(({ value, label }) => (terms.includes(value) ? label : [])).join('; ');
