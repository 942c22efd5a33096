import type { Iri } from '../../rdf/term';
import { deriveAxioms } from '../axioms/derive';
import { fullKey } from '../axioms/said';
import { flagOf } from '../draw/tidy';
import type { Model } from '../model';
import { present } from '../optional';
import { annotationIn } from '../terms/facts';
import { drawnTerms, termsOf } from '../terms/usage';
import { withFacts } from './facts';
import { forget, keepUndrawn, sourceOf, withSource } from './source';

/**
 * After an edit of the diagrams. A term that lost its last node is gone with its flags and annotations, unless undrawn
 * axioms still name it. A new term starts without the flags that an earlier one of its name left behind in a file.
 */
export function settleTerms(before: Model, after: Model): Model {
  if (termsOf(before) === termsOf(after)) return after;
  const had = drawnTerms(before);
  const has = drawnTerms(after);
  let model = after;
  for (const iri of has) {
    const isStale = !had.has(iri) && after.terms[iri]?.flags && after.terms[iri] === before.terms[iri];
    if (isStale) model = withFacts(model, iri, { flags: [] });
  }

  const lost = new Set([...had].filter((iri) => !has.has(iri)));
  if (lost.size === 0) return model;
  const named = new Set(termsOf(after).map(({ iri }) => iri));
  const isGone = (iri: Iri) => lost.has(iri) && !named.has(iri);
  const kept = new Set(sourceOf(after).kept.map(({ axiom }) => fullKey(axiom)));
  const surviving = deriveAxioms(before).axioms.filter(({ axiom }) => {
    const iri = axiom.kind === 'Declaration' ? axiom.iri : (flagOf(axiom) ?? annotationIn(axiom))?.iri;
    return iri !== undefined && lost.has(iri) && named.has(iri) && !kept.has(fullKey(axiom));
  });
  model = forget(model, (axiom) => axiom.kind === 'Declaration' && isGone(axiom.iri));
  model = keepUndrawn(
    withSource(model, { undeclared: sourceOf(model).undeclared.filter(({ iri }) => !isGone(iri)) }),
    surviving.map(({ axiom, triples }) => ({ axiom, ...present({ triples }) })),
  );
  return { ...model, terms: Object.fromEntries(Object.entries(model.terms).filter(([iri]) => !lost.has(iri))) };
}
