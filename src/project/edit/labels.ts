import { capital } from '../../base/wording';
import { setAnnotations } from '../../graphol/edit/terms';
import type { Model } from '../../graphol/model';
import { termFacts } from '../../graphol/terms/facts';
import { wordsOf } from '../../rail/graph/reader';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, type Iri, isLiteral, languageOf, lexicalOf, literal, type Term, tagged } from '../../rdf/term';
import { rdfs, skos } from '../../rdf/vocabulary';

const LABELS = [rdfs('label'), skos('prefLabel')];
const squashed = (text: string) => text.replace(/[\s_-]+/g, '').toLowerCase();

/** A label that only spelt the old name out spells the new one out, since operators see nothing but labels. */
function followedLabel(label: Term, from: Iri, to: Iri, typed: string | undefined): Term {
  const text = lexicalOf(label);
  if (!isLiteral(label) || squashed(text) !== squashed(localName(from))) return label;
  const words = typed?.includes(' ') ? typed : /^\p{Lu}/u.test(text) ? capital(wordsOf(to)) : wordsOf(to);
  const next = text === localName(from) && !typed?.includes(' ') ? localName(to) : words;
  const language = languageOf(label);
  return language ? tagged(next, language) : literal(next, datatypeOf(label));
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
    LABELS.includes(each.property) ? { ...each, value: followedLabel(each.value, from, to, typed) } : each,
  );
  return after.some(({ value }, index) => value !== before[index]?.value) ? setAnnotations(model, to, after) : model;
}
