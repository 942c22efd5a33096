import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { KIND_NAMES } from '../../../../owl/manchester/keywords';
import type { KnownTerm, TermNames } from '../../../../owl/manchester/term-names';
import { compact, localName } from '../../../../rdf/prefixes';
import { bestMatches } from '../../../ui/matching';

const MOST = 30;
const AFTER_A_NAME = ['and', 'or', 'some', 'only', 'value', 'min', 'max', 'exactly', 'that', 'Self'];
const BEFORE_A_NAME = ['not', 'inverse'];

/** Whole texts, labels and IRIs, then the word or the open label that the cursor ends. */
const TOKENS = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|<[^\s<>=\d][^\s<>]*>?|[^\s()[\]{},<>="'^]+|\S/g;

const expectsName = (token: string | undefined) =>
  token === undefined ||
  /^([({,^]|and|or|not|that|some|only|value|inverse|o|SubClassOf|EquivalentTo|DisjointWith|\w+:)$/.test(token);

function optionFor({ entity, iri, labels }: KnownTerm, names: TermNames, typed: string): Completion {
  const label = names.spell(iri, entity);
  const kind = KIND_NAMES[entity].replace(/^an? /, '');
  const [matched] = bestMatches([label], typed, String).length > 0 ? [] : bestMatches(labels, typed, String);
  return { label, detail: matched ? `${matched}, ${kind}` : kind };
}

/** Offers terms by name, prefixed name or label, and the words that can follow what is there. */
export function complete(
  context: CompletionContext,
  names: TermNames,
  words: readonly string[],
): CompletionResult | null {
  const tokens = [...context.state.sliceDoc(0, context.pos).matchAll(TOKENS)];
  const last = tokens.at(-1);
  const isInWord = last && last.index + last[0].length === context.pos && /^[\p{L}_:']/u.test(last[0]);
  if (isInWord ? /^'.*'$/.test(last[0]) : !context.explicit) return null;

  const written = isInWord ? last[0] : '';
  const typed = written.replace(/^'/, '');
  const before = tokens.at(isInWord ? -2 : -1)?.[0];
  const operators = [...(expectsName(before) ? BEFORE_A_NAME : AFTER_A_NAME), ...words];
  const keywords = operators.filter((word) => word.toLowerCase().startsWith(written.toLowerCase()));

  const nameOf = ({ iri }: KnownTerm) => (typed.includes(':') ? (compact(iri, names.prefixes) ?? iri) : localName(iri));
  const terms = new Set([
    ...bestMatches(names.terms, typed, nameOf, MOST),
    ...bestMatches(names.terms, typed, ({ labels }) => labels.join(' '), MOST),
  ]);
  const termOptions = [...terms].slice(0, MOST).map((term) => optionFor(term, names, typed));
  const wordOptions = keywords.map((label) => ({ label }));
  const options = expectsName(before) ? [...termOptions, ...wordOptions] : [...wordOptions, ...termOptions];

  // What is typed in full needs no completing, and Enter must not swap it for a longer name.
  if (!context.explicit && options.some(({ label }) => label === written)) return null;
  return { from: context.pos - written.length, options, filter: false };
}
