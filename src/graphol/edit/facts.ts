import type { Annotation, Axiom } from '../../owl/axiom';
import type { Iri } from '../../rdf/term';
import { assertionOf, fullKey } from '../axioms/said';
import { flagOf } from '../draw/tidy';
import { FLAGS, type Flag, type Model, type SourceAxiom, type TermFacts } from '../model';
import { amend } from '../optional';
import { drawnTerms, termsOf } from '../terms/usage';
import { forget, sourceOf, withSource } from './source';

export function withFacts(model: Model, iri: Iri, change: TermFacts): Model {
  const facts = amend(model.terms[iri] ?? {}, change);
  const { [iri]: had, ...others } = model.terms;
  if (Object.keys(facts).length > 0) return { ...model, terms: { ...model.terms, [iri]: facts } };
  return had ? { ...model, terms: others } : model;
}

export function setFlag(model: Model, iri: Iri, flag: Flag, on: boolean): Model {
  const flags = FLAGS.filter((each) => (each === flag ? on : model.terms[iri]?.flags?.includes(each)));
  const isThatFlag = (axiom: Axiom) => flagOf(axiom)?.iri === iri && flagOf(axiom)?.flag === flag;
  return withFacts(on ? model : forget(model, isThatFlag), iri, { flags });
}

/** All the annotations of a term, drawn or not, as `termFacts` is then to give them. */
export function setAnnotations(model: Model, iri: Iri, annotations: readonly Annotation[]): Model {
  const { drawn, kept } = sourceOf(model);
  const isOnTerm = ({ axiom }: SourceAxiom) => axiom.kind === 'AnnotationAssertion' && axiom.subject === iri;
  const before = kept.filter(isOnTerm);
  const isUndrawn =
    !drawnTerms(model).has(iri) && (before.length > 0 || termsOf(model).some((term) => term.iri === iri));
  if (!isUndrawn && before.length === 0) return withFacts(model, iri, { annotations });

  const others = kept.filter((source) => !isOnTerm(source));
  if (!isUndrawn)
    return withFacts(withSource(model, { kept: others, drawn: [...drawn, ...before] }), iri, { annotations });

  const known = new Map(before.map((source) => [fullKey(source.axiom), source]));
  const after = annotations
    .map((each) => assertionOf(iri, each))
    .map((axiom) => known.get(fullKey(axiom)) ?? { axiom });
  return withFacts(withSource(model, { kept: [...others, ...after] }), iri, { annotations: [] });
}
