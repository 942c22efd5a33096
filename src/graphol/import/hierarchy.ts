import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri } from '../../rdf/term';
import type { Sketch } from '../draw/sketch';
import { type Card, PAGE_SIZE, SUBJECT_FILL, type Wordings } from './card';
import { disjointSets } from './disjoint-sets';

type Kind = 'concept' | 'role' | 'attribute';

/** Children of one parent that are drawn together; through one hexagon if they are disjoint. */
interface Brood {
  readonly children: readonly Iri[];
  readonly disjoint?: boolean;
}

interface Branch {
  readonly iri: Iri;
  readonly broods: { readonly disjoint?: boolean; readonly children: Branch[] }[];
}

const INCLUSION = { concept: 'SubClassOf', role: 'SubObjectPropertyOf', attribute: 'SubDataPropertyOf' } as const;
const BROOD_SIZE = 14;
const TREE_SIZE = 20;
const OVERVIEW_SIZE = 40;

const byName = (a: Iri, b: Iri) => compareText(localName(a), localName(b)) || compareText(a, b);
const sizeOf = ({ children, disjoint }: Brood) => children.length + (disjoint ? 1 : 0);

/** Takes the plain inclusions between names, and for classes the plain disjointness; `wordings` gets all that it takes. */
export function hierarchyCards(kind: Kind, axioms: readonly Axiom[], wordings: Wordings) {
  const below = new Map<Iri, Map<Iri, Axiom[]>>();
  const parents = new Map<Iri, Iri[]>();
  for (const axiom of axioms) {
    if (axiom.kind !== INCLUSION[kind] || !('sub' in axiom) || axiom.annotations?.length) continue;
    const { sub, sup } = axiom;
    if (typeof sub !== 'string' || typeof sup !== 'string') continue;
    const children = below.get(sup) ?? new Map<Iri, Axiom[]>();
    addTo(children, sub, axiom);
    below.set(sup, children);
    addTo(parents, sub, sup);
    wordings.set(axiom, [axiom]);
  }
  const broods = new Map<Iri, Brood[]>();
  const apart: Card[] = [];
  for (const { members, axioms: stated } of kind === 'concept'
    ? disjointSets(axioms, (iri) => parents.get(iri)?.[0])
    : []) {
    if (members.length >= PAGE_SIZE) continue;
    for (const axiom of stated) wordings.set(axiom, [{ kind: 'DisjointClasses', operands: members }]);
    const sup = parents.get(members[0] ?? '')?.find((iri) => members.every((member) => below.get(iri)?.has(member)));
    if (!sup) {
      const draw = (sketch: Sketch) =>
        sketch.operator(
          { kind: 'disjoint-union' },
          members.map((iri) => sketch.node({ kind, iri })),
        );
      apart.push({ title: localName(members[0] ?? ''), size: members.length + 1, draw });
      continue;
    }
    addTo(broods, sup, { children: members.toSorted(byName), disjoint: true });
    const said: Axiom = { kind: 'SubClassOf', sub: { kind: 'ObjectUnionOf', operands: members }, sup };
    for (const member of members) {
      for (const axiom of below.get(sup)?.get(member) ?? []) wordings.set(axiom, [said]);
      below.get(sup)?.delete(member);
    }
  }
  for (const [parent, children] of below) {
    const names = [...children.keys()].sort(byName);
    const size = Math.ceil(names.length / Math.ceil(names.length / BROOD_SIZE));
    for (let at = 0; at < names.length; at += size) addTo(broods, parent, { children: names.slice(at, at + size) });
  }

  const roots = [...broods.keys()].filter((iri) => !parents.has(iri)).sort(byName);
  const reach = new Map(roots.map((iri) => [iri, descendants(iri, broods).size]));
  roots.sort((a, b) => (reach.get(b) ?? 0) - (reach.get(a) ?? 0));
  const order = new Set([...roots.flatMap((iri) => [...descendants(iri, broods)]), ...broods.keys()]);
  const overview = kind === 'concept' ? grow(roots, broods, OVERVIEW_SIZE) : [];
  const trees: Branch[] = [];
  for (const iri of order) while (broods.get(iri)?.length) trees.push(...grow([iri], broods, TREE_SIZE));
  const cardsOf = (branches: Branch[]) => branches.map((branch) => cardOf(kind, branch));
  return { overview: cardsOf(overview), trees: cardsOf(trees), apart };
}

function descendants(root: Iri, broods: ReadonlyMap<Iri, readonly Brood[]>): Set<Iri> {
  const found = new Set([root]);
  for (const iri of found)
    for (const brood of broods.get(iri) ?? []) for (const child of brood.children) found.add(child);
  return found;
}

/** Level by level, for as long as whole broods fit. What it draws is taken out of `broods`. */
function grow(roots: readonly Iri[], broods: Map<Iri, Brood[]>, room: number): Branch[] {
  const tops = roots.map((iri): Branch => ({ iri, broods: [] }));
  const queue = [...tops];
  let used = 0;
  for (const branch of queue) {
    const waiting = broods.get(branch.iri) ?? [];
    const isTop = tops.includes(branch);
    // A family is split only where it is too large for any tree.
    if (!isTop && used + waiting.reduce((sum, brood) => sum + sizeOf(brood), 0) > room) continue;
    for (
      let brood = waiting[0];
      brood && (used === 0 || used + sizeOf(brood) < room + Number(!isTop));
      brood = waiting[0]
    ) {
      waiting.shift();
      used += sizeOf(brood) + Number(isTop && branch.broods.length === 0);
      const children = brood.children.map((iri): Branch => ({ iri, broods: [] }));
      branch.broods.push({ ...brood, children });
      queue.push(...children);
    }
  }
  return tops.filter((top) => top.broods.length > 0);
}

function cardOf(kind: Kind, root: Branch): Card {
  const count = (branch: Branch): number =>
    branch.broods.reduce(
      (sum, { disjoint, children }) => children.reduce((all, child) => all + count(child), sum + (disjoint ? 1 : 0)),
      1,
    );
  const draw = (sketch: Sketch, branch: Branch): string => {
    const id = sketch.node({ kind, iri: branch.iri }, undefined, branch === root ? SUBJECT_FILL : undefined);
    for (const { disjoint, children } of branch.broods) {
      const ids = children.map((child) => draw(sketch, child));
      for (const sub of disjoint ? [sketch.operator({ kind: 'disjoint-union' }, ids)] : ids)
        sketch.edge('inclusion', sub, id);
    }
    return id;
  };
  return { title: localName(root.iri), iri: root.iri, size: count(root), draw: (sketch) => draw(sketch, root) };
}
