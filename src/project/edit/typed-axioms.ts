import { ok, type Result, refuse } from '../../base/result';
import { fullKey } from '../../graphol/axioms/said';
import { addAxioms, removeAxioms } from '../../graphol/edit/axioms';
import type { Namespaces } from '../../graphol/iri';
import type { Model } from '../../graphol/model';
import { typedIri } from '../../graphol/names';
import type { Axiom, EntityKind } from '../../owl/axiom';
import { unquote } from '../../owl/manchester/literals';
import type { KnownTerm, TermNames } from '../../owl/manchester/term-names';
import { signature } from '../../owl/signature';
import { tagged } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';

/** The term that an unknown name would be. Words in quotes become its label. */
export function newTerm(name: string, entity: EntityKind, names: TermNames, namespaces: Namespaces): Result<KnownTerm> {
  const label = name.startsWith("'") ? unquote(name) : undefined;
  const spelled = names.spelledIri(name);
  const iri = typedIri(
    label ?? (spelled === undefined ? name : `<${spelled}>`),
    namespaces,
    entity === 'Class' ? 'concept' : undefined,
  );
  if (!iri.ok) return iri;
  if (names.terms.some((term) => term.iri === iri.value)) {
    return refuse(`That would be ${names.spell(iri.value)}, which exists already.`);
  }
  return ok({ entity, iri: iri.value, labels: label === undefined ? [] : [label] });
}

export interface TypedAxioms {
  readonly axioms: readonly Axiom[];
  /** The axiom whose text was edited. Its annotations pass to the new ones. */
  readonly replaced?: Axiom | undefined;
  /** The terms that the user asked to create. Those that the text no longer names are not made. */
  readonly created: readonly KnownTerm[];
  /** The diagram to draw on, if not one that shows each axiom's subject. */
  readonly diagram?: string | undefined;
}

export function withTypedAxioms(model: Model, { axioms, replaced, created, diagram }: TypedAxioms): Model {
  const inherited = replaced?.annotations ?? [];
  const stated = axioms.map((axiom) =>
    inherited.length > 0 ? { ...axiom, annotations: [...inherited, ...(axiom.annotations ?? [])] } : axiom,
  );

  const used = new Set(
    axioms.flatMap((axiom) => [
      ...signature(axiom).map(({ iri }) => iri),
      ...(axiom.annotations ?? []).flatMap(({ property, value }) => [property, value]),
      ...(axiom.kind === 'AnnotationPropertyDomain' ? [axiom.domain] : []),
      ...(axiom.kind === 'AnnotationPropertyRange' ? [axiom.range] : []),
    ]),
  );
  const terms = created.filter(({ iri }) => used.has(iri));
  const declarations = terms.map(({ entity, iri }): Axiom => ({ kind: 'Declaration', entity, iri }));
  const labels = terms.flatMap(({ iri, labels }) =>
    labels.map(
      (label): Axiom => ({
        kind: 'AnnotationAssertion',
        property: rdfs('label'),
        subject: iri,
        value: tagged(label, model.language),
      }),
    ),
  );

  const isGone = replaced && !stated.some((axiom) => fullKey(axiom) === fullKey(replaced));
  const without = isGone ? removeAxioms(model, [replaced]) : model;
  return addAxioms(without, [...stated, ...declarations, ...labels], { diagram }).model;
}
