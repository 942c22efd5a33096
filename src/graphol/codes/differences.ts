import type { Axiom, ClassExpression } from '../../owl/axiom';
import type { Term } from '../../rdf/term';

// GRAPHOL has no figure for different individuals, so a `.graphol` file says that their one-member classes are disjoint.

const onlyMemberOf = (expression: ClassExpression): readonly Term[] =>
  typeof expression !== 'string' && expression.kind === 'ObjectOneOf' && expression.operands.length === 1
    ? expression.operands
    : [];

/** The individuals of an axiom which says, in either way, that they differ. Undefined for any other axiom. */
export function differingIn(axiom: Axiom): readonly Term[] | undefined {
  if (axiom.kind === 'DifferentIndividuals') return axiom.operands;
  if (axiom.kind !== 'DisjointClasses') return undefined;
  const members = axiom.operands.flatMap(onlyMemberOf);
  return members.length === axiom.operands.length ? members : undefined;
}

/** Such an axiom, said in the same way of other individuals. */
export function withDiffering(axiom: Axiom, individuals: readonly Term[]): Axiom {
  if (axiom.kind === 'DifferentIndividuals') return { ...axiom, operands: individuals };
  if (axiom.kind !== 'DisjointClasses') return axiom;
  return { ...axiom, operands: individuals.map((each) => ({ kind: 'ObjectOneOf', operands: [each] })) };
}
