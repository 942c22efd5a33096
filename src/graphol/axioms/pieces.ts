import type { Axiom } from '../../owl/axiom';

export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [T, T] => [first, second]));

/** Whether one hexagon says in this axiom what a file may say in several. */
export function isGroup(axiom: Axiom): boolean {
  if (axiom.kind === 'DisjointClasses') return axiom.operands.length > 2;
  return axiom.kind === 'SubClassOf' && typeof axiom.sub === 'object' && axiom.sub.kind === 'ObjectUnionOf';
}

/** A union under a class as one inclusion a member, and disjoint classes pair by pair. Each has the annotations. */
export function piecesOf(axiom: Axiom): Axiom[] {
  if (axiom.kind === 'DisjointClasses') return pairsOf(axiom.operands).map((operands) => ({ ...axiom, operands }));
  if (axiom.kind === 'SubClassOf' && typeof axiom.sub === 'object' && axiom.sub.kind === 'ObjectUnionOf') {
    return axiom.sub.operands.map((sub) => ({ ...axiom, sub }));
  }
  return [axiom];
}
