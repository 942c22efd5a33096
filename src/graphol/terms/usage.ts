import type { Origin } from '../../base/finding';
import { addTo, byIdentity } from '../../base/memo';
import type { Axiom, EntityKind } from '../../owl/axiom';
import { isBuiltIn, signature } from '../../owl/signature';
import type { Iri } from '../../rdf/term';
import { type DerivedAxiom, deriveAxioms } from '../axioms/derive';
import { byMeaning } from '../by-meaning';
import { termKindOf } from '../draw/figures';
import { type Diagram, isTermNode, type Model, type TermKind } from '../model';
import { ENTITY_OF, NODE_KINDS } from '../notation/node-kinds';

/** An annotation property is a term too, but GRAPHOL has no node for it. */
export type NamedKind = TermKind | 'annotation-property';

export interface NamedTerm {
  readonly kind: NamedKind;
  readonly iri: Iri;
}

export const kindTitle = (kind: NamedKind): string =>
  kind === 'annotation-property' ? 'Annotation property' : NODE_KINDS[kind].title;

export const entityOf = (kind: NamedKind): EntityKind =>
  kind === 'annotation-property' ? 'AnnotationProperty' : ENTITY_OF[kind];

const entitiesIn = byIdentity((axiom: Axiom) => signature(axiom));

/** The IRIs that have a node. */
export const drawnTerms = (model: Model): ReadonlySet<Iri> => drawnOn(model.diagrams);

const drawnOn = byIdentity(
  (diagrams: Model['diagrams']) =>
    new Set(diagrams.flatMap(({ nodes }) => nodes.filter(isTermNode).map(({ iri }) => iri))),
);

/** Each term once for each kind that it has: those that are drawn, and those that only kept axioms or annotations name. */
export const termsOf = byMeaning((model: Model): NamedTerm[] => {
  const terms = new Map<string, NamedTerm>();
  const add = (kind: NamedKind, iri: Iri) => terms.set(kind + iri, { kind, iri });
  for (const { nodes } of model.diagrams) for (const { kind, iri } of nodes.filter(isTermNode)) add(kind, iri);

  const annotating = new Set(model.annotations.map(({ property }) => property));
  for (const iri of drawnTerms(model)) {
    for (const { property } of model.terms[iri]?.annotations ?? []) annotating.add(property);
  }
  for (const { axiom } of model.source?.kept ?? []) {
    if (axiom.kind === 'AnnotationAssertion') annotating.add(axiom.property);
    else for (const { entity, iri } of entitiesIn(axiom)) add(termKindOf(entity) ?? 'annotation-property', iri);
  }
  for (const iri of annotating) {
    if (!isBuiltIn(iri) && !terms.has(`role${iri}`) && !terms.has(`attribute${iri}`)) add('annotation-property', iri);
  }
  return [...terms.values()];
});

export const nodeIdsOf = ({ nodes }: Diagram, iri: Iri): string[] =>
  nodes.filter((node) => isTermNode(node) && node.iri === iri).map(({ id }) => id);

/** Its nodes, diagram by diagram. */
export const placesOf = (model: Model, iri: Iri): Origin[] =>
  model.diagrams
    .map((diagram) => ({ diagram: diagram.id, items: nodeIdsOf(diagram, iri) }))
    .filter(({ items }) => items.length > 0);

const axiomsByTerm = byMeaning((model: Model) => {
  const index = new Map<Iri, DerivedAxiom[]>();
  for (const derived of deriveAxioms(model).axioms) {
    const { axiom } = derived;
    if (axiom.kind === 'Declaration' || axiom.kind === 'AnnotationAssertion') continue;
    const named = entitiesIn(axiom).map((entity) => entity.iri);
    if (axiom.kind === 'AnnotationPropertyDomain') named.push(axiom.domain);
    if (axiom.kind === 'AnnotationPropertyRange') named.push(axiom.range);
    for (const iri of new Set(named)) addTo(index, iri, derived);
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
