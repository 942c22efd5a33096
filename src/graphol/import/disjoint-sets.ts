import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { compareText, type Iri } from '../../rdf/term';

/** Classes that share nothing, with the axioms that say so. */
export interface DisjointSet {
  readonly members: readonly Iri[];
  readonly axioms: readonly Axiom[];
}

const MOST_MEMBERS = 40;

/** Older files state disjointness pair by pair. One hexagon for each clique says the same, and can be read. */
export function disjointSets(axioms: readonly Axiom[], parentOf: (iri: Iri) => Iri | undefined): DisjointSet[] {
  const sets: DisjointSet[] = [];
  const pairs = new Map<Iri, Map<Iri, Axiom[]>>();
  const partnersOf = (iri: Iri) => pairs.get(iri) ?? pairs.set(iri, new Map()).get(iri) ?? new Map<Iri, Axiom[]>();
  for (const axiom of axioms) {
    if (axiom.kind !== 'DisjointClasses' || axiom.annotations?.length) continue;
    const members = [...new Set(axiom.operands.filter((operand) => typeof operand === 'string'))].sort(compareText);
    const [first, second] = members;
    if (members.length !== axiom.operands.length || !first || !second) continue;
    if (members.length > 2) sets.push({ members, axioms: [axiom] });
    else {
      addTo(partnersOf(first), second, axiom);
      addTo(partnersOf(second), first, axiom);
    }
  }
  for (const first of [...pairs.keys()].sort(compareText)) {
    while (partnersOf(first).size > 0) {
      const isSibling = (iri: Iri) => Number(parentOf(iri) === parentOf(first));
      const partners = [...partnersOf(first).keys()].sort((a, b) => isSibling(b) - isSibling(a) || compareText(a, b));
      const members = [first];
      const stated: Axiom[] = [];
      for (const partner of partners) {
        if (members.length >= MOST_MEMBERS || !members.every((member) => partnersOf(member).has(partner))) continue;
        for (const member of members) {
          stated.push(...(partnersOf(member).get(partner) ?? []));
          partnersOf(member).delete(partner);
          partnersOf(partner).delete(member);
        }
        members.push(partner);
      }
      sets.push({ members: members.sort(compareText), axioms: stated });
    }
  }
  return sets;
}
