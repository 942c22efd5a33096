import type { Axiom } from '../owl/axiom';
import { compareText } from '../rdf/term';
import { deriveAxioms } from './axioms/derive';
import { fullKey, type PlacedAxiom } from './axioms/said';
import type { Model } from './model';

export interface Comparison {
  /** With their places in the newer model. */
  readonly added: readonly PlacedAxiom[];
  /** With their places in the older. */
  readonly removed: readonly PlacedAxiom[];
}

function statementsOf(model: Model): Map<string, PlacedAxiom> {
  const subject = model.iri ?? '_:ontology';
  const header = model.annotations.map(
    (annotation): Axiom => ({ kind: 'AnnotationAssertion', subject, ...annotation }),
  );
  const all = [...deriveAxioms(model).axioms, ...header.map((axiom) => ({ axiom, origins: [] }))];
  return new Map(all.map(({ axiom, origins }) => [fullKey(axiom), { axiom, origins }]));
}

/** By what they say: how it is drawn, and the order of operands, make no difference. */
export function compare(older: Model, newer: Model): Comparison {
  const [before, after] = [statementsOf(older), statementsOf(newer)];
  const only = (here: typeof before, there: typeof before) =>
    [...here]
      .filter(([key]) => !there.has(key))
      .sort(([a], [b]) => compareText(a, b))
      .map(([, placed]) => placed);
  return { added: only(after, before), removed: only(before, after) };
}
