import { capital } from '../../base/wording';
import { setAnnotations } from '../../graphol/edit/terms';
import type { Model } from '../../graphol/model';
import { LABELS } from '../../graphol/names';
import { termFacts } from '../../graphol/terms/facts';
import { wordsOf } from '../../rail/graph/reader';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, type Iri, isLiteral, languageOf, lexicalOf, literal, type Term, tagged } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';

const mainLanguage = (tag: string) => tag.toLowerCase().replace(/-.*/, '');
const squashed = (text: string) => text.replace(/[\s_-]+/g, '').toLowerCase();

/** A name such as RG_0000123 says nothing to a reader. */
const isOpaque = (iri: Iri) => /\d{4}/.test(localName(iri));

/**
 * A label that only spelt the old name out spells the new one out, since operators see nothing but labels. Names are in
 * the model's language, so a label in another that happens to be spelt alike stays.
 */
function followedLabel(label: Term, language: string, from: Iri, to: Iri, typed: string | undefined): Term {
  const text = lexicalOf(label);
  if (!isLiteral(label) || squashed(text) !== squashed(localName(from))) return label;
  const tag = languageOf(label);
  if (tag && mainLanguage(tag) !== mainLanguage(language)) return label;
  if (isOpaque(to) && !isOpaque(from) && !typed?.includes(' ')) return label;
  const words = typed?.includes(' ') ? typed : /^\p{Lu}/u.test(text) ? capital(wordsOf(to)) : wordsOf(to);
  const next = text === localName(from) && !typed?.includes(' ') ? localName(to) : words;
  return tag ? tagged(next, tag) : literal(next, datatypeOf(label));
}

/** For a model in which the term is renamed already. A name that was typed as words labels a term that had no label. */
export function withFollowedLabels(
  model: Model,
  from: Iri,
  to: Iri,
  typed: string | undefined,
  isOwner: boolean,
): Model {
  const before = termFacts(model)[to]?.annotations ?? [];
  if (isOwner && typed?.includes(' ') && !before.some(({ property }) => LABELS.includes(property))) {
    return setAnnotations(model, to, [...before, { property: rdfs('label'), value: tagged(typed, model.language) }]);
  }
  const after = before.map((each) =>
    LABELS.includes(each.property)
      ? { ...each, value: followedLabel(each.value, model.language, from, to, typed) }
      : each,
  );
  return after.some(({ value }, index) => value !== before[index]?.value) ? setAnnotations(model, to, after) : model;
}

/** How the term's labels differ between the two models, a sentence each. */
export function labelChanges(before: Model, after: Model, iri: Iri): string[] {
  const [had = [], has = []] = [before, after].map((model) => termFacts(model)[iri]?.annotations);
  return had.flatMap(({ value }, at) => {
    const next = has[at]?.value ?? value;
    return next === value ? [] : [`The label “${lexicalOf(value)}” is now “${lexicalOf(next)}”.`];
  });
}
