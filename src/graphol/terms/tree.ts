import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import type { Iri } from '../../rdf/term';
import { deriveAxioms } from '../axioms/derive';
import { byMeaning } from '../by-meaning';
import type { Model } from '../model';
import { type NamedKind, termsOf } from './usage';

/** Each as child and parent. A union under a class, and a class defined by a union or an intersection, count too. */
function inclusionsIn(axiom: Axiom): [Iri, Iri][] {
  type Side = Extract<Axiom, { sub: unknown }>['sub'];
  const names = (side: Side, operator: string): Iri[] => {
    if (typeof side === 'string') return [side];
    return side.kind === operator && 'operands' in side
      ? side.operands.flatMap((operand) => names(operand, operator))
      : [];
  };
  const under = (sub: Side, sup: Side) =>
    names(sub, 'ObjectUnionOf').flatMap((child) =>
      names(sup, 'ObjectIntersectionOf').map((parent): [Iri, Iri] => [child, parent]),
    );
  if ('sub' in axiom) return under(axiom.sub, axiom.sup);
  if (axiom.kind === 'DisjointUnion') return axiom.operands.flatMap((operand) => under(operand, axiom.class));
  if (axiom.kind !== 'EquivalentClasses') return [];
  return axiom.operands.flatMap((a) => axiom.operands.flatMap((b) => (typeof a === typeof b ? [] : under(a, b))));
}

const statedParents = byMeaning((model: Model): ReadonlyMap<Iri, readonly Iri[]> => {
  const parents = new Map<Iri, Iri[]>();
  for (const [child, parent] of deriveAxioms(model).axioms.flatMap(({ axiom }) => inclusionsIn(axiom))) {
    if (child !== parent && !parents.get(child)?.includes(parent)) addTo(parents, child, parent);
  }
  return parents;
});

export interface Branch {
  readonly iri: Iri;
  /** It is under its parent only because the reasoner says so. */
  readonly inferred?: boolean;
}

export interface Tree {
  readonly roots: readonly Branch[];
  readonly childrenOf: (iri: Iri) => readonly Branch[];
  readonly parentOf: (iri: Iri) => Iri | undefined;
}

/** Every term of that kind can be reached from a root, even where inclusions run in a circle. */
export function treeOf(model: Model, kind: NamedKind, inferred: Readonly<Record<Iri, readonly Iri[]>> = {}): Tree {
  const iris = new Set(
    termsOf(model)
      .filter((term) => term.kind === kind)
      .map(({ iri }) => iri),
  );
  const children = new Map<Iri, Branch[]>();
  const below = new Set<Iri>();
  for (const iri of iris) {
    const stated = statedParents(model).get(iri) ?? [];
    for (const parent of new Set([...stated, ...(inferred[iri] ?? [])])) {
      if (!iris.has(parent)) continue;
      addTo(children, parent, stated.includes(parent) ? { iri } : { iri, inferred: true });
      below.add(iri);
    }
  }
  const roots: Branch[] = [];
  const reachedBy = new Map<Iri, Iri | undefined>();
  for (const iri of [...iris].sort((a, b) => Number(below.has(a)) - Number(below.has(b)))) {
    if (reachedBy.has(iri)) continue;
    roots.push({ iri });
    reachedBy.set(iri, undefined);
    const queue = [iri];
    for (const parent of queue) {
      for (const child of children.get(parent) ?? []) {
        if (reachedBy.has(child.iri)) continue;
        reachedBy.set(child.iri, parent);
        queue.push(child.iri);
      }
    }
  }
  return { roots, childrenOf: (iri) => children.get(iri) ?? [], parentOf: (iri) => reachedBy.get(iri) };
}
