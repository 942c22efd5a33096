import type { Origin } from '../../base/finding';
import { addTo, byIdentity } from '../../base/memo';
import type { Annotation, Axiom, Characteristic, EntityKind } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import { axiomKey } from '../../owl/syntax/functional-writer';
import type { Iri } from '../../rdf/term';
import { byMeaning } from '../by-meaning';
import { type Diagram, type Flag, isTermNode, type Model, type TermKind } from '../model';
import { ENTITY_OF } from '../notation/node-kinds';
import { present } from '../optional';
import { meaningOf } from './diagram-axioms';

export interface PlacedAxiom {
  readonly axiom: Axiom;
  /** One for each figure that states it; none when it is kept without being drawn. */
  readonly origins: Origin[];
}

export const CHARACTERISTICS: Readonly<Record<Flag, Characteristic>> = {
  functional: 'FunctionalObjectProperty',
  inverseFunctional: 'InverseFunctionalObjectProperty',
  symmetric: 'SymmetricObjectProperty',
  asymmetric: 'AsymmetricObjectProperty',
  reflexive: 'ReflexiveObjectProperty',
  irreflexive: 'IrreflexiveObjectProperty',
  transitive: 'TransitiveObjectProperty',
};

/** Tells axioms apart by their annotations too. */
export const fullKey = byIdentity((axiom: Axiom) => axiomKey(axiom, { annotations: true }));

interface Appearance {
  readonly kind: TermKind;
  readonly iri: Iri;
  readonly declaration: Axiom;
  readonly items: readonly string[];
}

/** Each term of the diagram, with its nodes. */
export const appearancesOn = byIdentity((diagram: Diagram): Appearance[] => {
  const puns = meaningOf(diagram).puns.map((node) => ({ ...node, kind: 'individual' as const }));
  const nodes = new Map<string, { kind: TermKind; iri: Iri; id: string }[]>();
  for (const node of [...diagram.nodes.filter(isTermNode), ...puns]) addTo(nodes, node.kind + node.iri, node);
  return [...nodes.values()].flatMap((same) =>
    same.slice(0, 1).map(({ kind, iri }) => ({
      kind,
      iri,
      declaration: declare(ENTITY_OF[kind], iri),
      items: [...new Set(same.map(({ id }) => id))],
    })),
  );
});

const declare = (entity: EntityKind, iri: Iri): Axiom => ({ kind: 'Declaration', entity, iri });

export function flagAxioms(kind: TermKind, property: Iri, flags: readonly Flag[] = []): Axiom[] {
  if (kind === 'role') return flags.map((flag) => ({ kind: CHARACTERISTICS[flag], property }));
  return kind === 'attribute' && flags.includes('functional') ? [{ kind: 'FunctionalDataProperty', property }] : [];
}

const knownAssertions = byIdentity((_: Annotation) => new Map<Iri, Axiom>());

export function assertionOf(subject: Iri, annotation: Annotation): Axiom {
  const { property, value, annotations } = annotation;
  const known = knownAssertions(annotation);
  const axiom = known.get(subject) ?? {
    kind: 'AnnotationAssertion',
    property,
    subject,
    value,
    ...present({ annotations }),
  };
  known.set(subject, axiom);
  return axiom;
}

/** All that the diagrams say, by `fullKey`, before the source of an opened ontology has its word. */
export const saidBy = byMeaning((model: Model): ReadonlyMap<string, PlacedAxiom> => {
  const said = new Map<string, PlacedAxiom>();
  const properties = new Set<Iri>();
  const annotating = new Set<Iri>();
  const note = (annotations: readonly Annotation[] = []) => {
    for (const annotation of annotations) {
      annotating.add(annotation.property);
      note(annotation.annotations);
    }
  };
  const say = (axiom: Axiom, ...origins: Origin[]) => {
    const before = said.get(fullKey(axiom));
    if (before) before.origins.push(...origins);
    else said.set(fullKey(axiom), { axiom, origins });
    note(axiom.annotations);
  };
  note(model.annotations);
  for (const diagram of model.diagrams) {
    for (const { axiom, items } of meaningOf(diagram).statements) say(axiom, { diagram: diagram.id, items });
    for (const { kind, iri, declaration, items } of appearancesOn(diagram)) {
      const origin = { diagram: diagram.id, items };
      const { flags, annotations = [] } = model.terms[iri] ?? {};
      if (!isBuiltIn(iri)) say(declaration, origin);
      if (kind === 'role' || kind === 'attribute') properties.add(iri);
      for (const axiom of flagAxioms(kind, iri, flags)) say(axiom, origin);
      for (const annotation of annotations) say(assertionOf(iri, annotation), origin);
      note(annotations);
    }
  }
  for (const iri of annotating) if (!isBuiltIn(iri) && !properties.has(iri)) say(declare('AnnotationProperty', iri));
  return said;
});
