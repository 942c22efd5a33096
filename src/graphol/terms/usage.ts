import type { Origin } from '../../base/finding';
import { addTo, byIdentity } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { byMeaning } from '../by-meaning';
import { termKindOf } from '../draw/figures';
import { isTermNode, type Model, type TermKind } from '../model';

export interface NamedTerm {
  readonly kind: TermKind;
  readonly iri: Iri;
}

const entitiesIn = byIdentity((axiom: Axiom) => signature(axiom));

/** Each term once for each kind that it has: those that are drawn, and those that only kept axioms name. */
export const termsOf = byMeaning((model: Model): NamedTerm[] => {
  const terms = new Map<string, NamedTerm>();
  for (const { nodes } of model.diagrams) {
    for (const { kind, iri } of nodes.filter(isTermNode)) terms.set(kind + iri, { kind, iri });
  }
  for (const { entity, iri } of model.source?.kept.flatMap(({ axiom }) => entitiesIn(axiom)) ?? []) {
    const kind = termKindOf(entity);
    if (kind) terms.set(kind + iri, { kind, iri });
  }
  return [...terms.values()];
});

/** Its nodes, diagram by diagram. */
export const placesOf = (model: Model, iri: Iri): Origin[] =>
  model.diagrams
    .map(({ id, nodes }) => ({
      diagram: id,
      items: nodes.filter((node) => isTermNode(node) && node.iri === iri).map((node) => node.id),
    }))
    .filter(({ items }) => items.length > 0);

const axiomsByTerm = byMeaning((model: Model) => {
  const index = new Map<Iri, DerivedAxiom[]>();
  for (const derived of deriveAxioms(model).axioms) {
    const { axiom } = derived;
    if (axiom.kind === 'Declaration' || axiom.kind === 'AnnotationAssertion') continue;
    for (const iri of new Set(entitiesIn(axiom).map((entity) => entity.iri))) addTo(index, iri, derived);
  }
  return index;
});

/** The axioms that name it, those that start with it first. Declarations and annotations are left out. */
export function axiomsAbout(model: Model, iri: Iri): DerivedAxiom[] {
  const leads = ({ axiom }: DerivedAxiom) => Number(entitiesIn(axiom)[0]?.iri === iri);
  return (axiomsByTerm(model).get(iri) ?? []).toSorted((a, b) => leads(b) - leads(a));
}

/** The axioms whose figures these nodes and edges are part of. */
export function axiomsAt(model: Model, diagram: string, items: readonly string[]): DerivedAxiom[] {
  const ids = new Set(items);
  const touching = deriveAxioms(model).axioms.filter(
    ({ axiom, origins }) =>
      axiom.kind !== 'Declaration' &&
      axiom.kind !== 'AnnotationAssertion' &&
      origins.some((origin) => origin.diagram === diagram && origin.items.some((id) => ids.has(id))),
  );
  const within = touching.filter(({ origins }) =>
    origins.some((origin) => origin.diagram === diagram && origin.items.every((id) => ids.has(id))),
  );
  return within.length > 0 ? within : touching;
}
