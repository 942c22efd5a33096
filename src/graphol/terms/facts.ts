import { addTo, byIdentity } from '../../base/memo';
import type { Annotation, Axiom } from '../../owl/axiom';
import { type Iri, isIri } from '../../rdf/term';
import { assertionOf, fullKey } from '../axioms/said';
import type { Model, SourceAxiom, TermFacts } from '../model';
import { present } from '../optional';

type Facts = Readonly<Record<Iri, TermFacts>>;

export function annotationIn(axiom: Axiom): { readonly iri: Iri; readonly annotation: Annotation } | undefined {
  if (axiom.kind !== 'AnnotationAssertion' || !isIri(axiom.subject)) return undefined;
  const { subject, property, value, annotations } = axiom;
  return { iri: subject, annotation: { property, value, ...present({ annotations }) } };
}

const withKept = byIdentity((kept: readonly SourceAxiom[]) => {
  const undrawn = new Map<Iri, Annotation[]>();
  for (const { iri, annotation } of kept.flatMap(({ axiom }) => annotationIn(axiom) ?? [])) {
    addTo(undrawn, iri, annotation);
  }
  return byIdentity((terms: Facts): Facts => {
    if (undrawn.size === 0) return terms;
    const facts = { ...terms };
    for (const [iri, annotations] of undrawn) {
      const own = terms[iri]?.annotations ?? [];
      const known = new Set(own.map((each) => fullKey(assertionOf(iri, each))));
      const more =
        known.size > 0 ? annotations.filter((each) => !known.has(fullKey(assertionOf(iri, each)))) : annotations;
      facts[iri] = { ...terms[iri], annotations: [...own, ...more] };
    }
    return facts;
  });
});

/** `model.terms`, and the annotations of the terms that are on no diagram. The same object until one of them changes. */
export const termFacts = ({ terms, source }: Model): Facts => (source ? withKept(source.kept)(terms) : terms);
