import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import { compareText, type Iri } from '../../rdf/term';
import { drawConnected } from '../draw/connected';
import { wordingOf } from '../draw/figures';
import type { Sketch } from '../draw/sketch';
import { type Card, SUBJECT_FILL, type Wordings } from './card';
import { disjointSets } from './disjoint-sets';
import type { Taxonomy } from './taxonomy';

/** A property that leads from one class to another, by its domain and range or by a restriction. */
interface Link {
  readonly from: Iri;
  readonly to: Iri;
  readonly property: Iri;
  readonly axioms: readonly Axiom[];
}

const MOST_CLASSES = 10;
const MOST_LINKS = 8;
/** Disjoint subclasses come along with a main class among them, if they are no more than this. */
const SMALL_FAMILY = 4;
const MOST_FAMILIES = 2;
/** How much less a class counts while nothing joins it to those already chosen. */
const APART = 0.25;

const isOwnName = (part: unknown): part is Iri => typeof part === 'string' && !isBuiltIn(part);

function linksIn(axioms: readonly Axiom[]): Link[] {
  const ranges = new Map<unknown, { range: Iri; axiom: Axiom }>();
  for (const axiom of axioms) {
    if (axiom.kind === 'ObjectPropertyRange' && isOwnName(axiom.range)) {
      ranges.set(axiom.property, { range: axiom.range, axiom });
    }
  }
  const stated: Link[] = [];
  const restricted: Link[] = [];
  for (const axiom of axioms) {
    if (axiom.kind === 'ObjectPropertyDomain' && isOwnName(axiom.property) && isOwnName(axiom.domain)) {
      const end = ranges.get(axiom.property);
      ranges.delete(axiom.property);
      if (end) stated.push({ from: axiom.domain, to: end.range, property: axiom.property, axioms: [axiom, end.axiom] });
    }
    if (axiom.kind !== 'SubClassOf' || !isOwnName(axiom.sub) || typeof axiom.sup === 'string') continue;
    const { sup } = axiom;
    if (sup.kind.startsWith('Object') && 'filler' in sup && isOwnName(sup.filler) && isOwnName(sup.property)) {
      restricted.push({ from: axiom.sub, to: sup.filler, property: sup.property, axioms: [axiom] });
    }
  }
  return [...stated, ...restricted];
}

/** Those with most links and most kinds, growing outwards from the weightiest so that they hang together. */
function mainClasses(links: readonly Link[], taxonomy: Taxonomy): Set<Iri> {
  const neighbours = new Map<Iri, Iri[]>();
  const weights = new Map<Iri, number>();
  for (const { from, to, axioms } of links) {
    addTo(neighbours, from, to);
    addTo(neighbours, to, from);
    // A restriction says less about the whole than a domain and a range do.
    for (const end of new Set([from, to])) weights.set(end, (weights.get(end) ?? 0) + (axioms.length > 1 ? 4 : 0.25));
  }
  const scores = new Map(
    [...new Set([...weights.keys(), ...taxonomy.order.keys()])]
      .filter(isOwnName)
      .map((iri) => [iri, 2 * Math.sqrt(weights.get(iri) ?? 0) + Math.log2(1 + taxonomy.sizeOf(iri))]),
  );
  const chosen = new Set<Iri>();
  const reached = new Set<Iri>();
  while (chosen.size < MOST_CLASSES) {
    const worth = (iri: Iri) => (scores.get(iri) ?? 0) * (reached.has(iri) ? 1 : APART);
    const [best] = [...scores.keys()].sort((a, b) => worth(b) - worth(a) || compareText(a, b));
    if (!best) break;
    chosen.add(best);
    scores.delete(best);
    for (const iri of [...(neighbours.get(best) ?? []), ...taxonomy.parentsOf(best), ...taxonomy.childrenOf(best)]) {
      reached.add(iri);
    }
  }
  return chosen;
}

/** One link for each pair of classes, those of the weightiest classes first. A link of a class to itself comes last. */
function mainLinks(links: readonly Link[], classes: ReadonlySet<Iri>): Link[] {
  const ranks = new Map([...classes].map((iri, rank) => [iri, rank]));
  const rankOf = ({ from, to }: Link) =>
    (from === to ? classes.size : 0) + Math.max(ranks.get(from) ?? 0, ranks.get(to) ?? 0);
  const byPair = new Map<string, Link>();
  for (const link of links.filter(({ from, to }) => classes.has(from) && classes.has(to))) {
    const pair = [link.from, link.to].sort().join(' ');
    if (!byPair.has(pair)) byPair.set(pair, link);
  }
  const sorted = [...byPair.values()].sort((a, b) => rankOf(a) - rankOf(b));
  const between = sorted.filter(({ from, to }) => from !== to);
  return (between.length > 2 ? between : sorted).slice(0, MOST_LINKS);
}

export interface Overview {
  readonly card: Card;
  /** The axioms that no other page needs to show. */
  readonly taken: ReadonlySet<Axiom>;
}

/** How the main classes relate. Undefined where no property joins them. `wordings` gets all that it draws. */
export function overviewOf(all: readonly Axiom[], taxonomy: Taxonomy, wordings: Wordings): Overview | undefined {
  const axioms = all.filter(({ annotations }) => !annotations);
  const allLinks = linksIn(axioms);
  const classes = mainClasses(allLinks, taxonomy);
  const links = mainLinks(allLinks, classes);
  if (links.length === 0) return undefined;

  const inclusions = axioms
    .filter((axiom) => axiom.kind === 'SubClassOf')
    .filter(({ sup }) => isOwnName(sup) && classes.has(sup));
  const families = disjointSets(axioms, (iri) => taxonomy.parentsOf(iri)[0]).flatMap((set) => {
    const isParent = (sup: Iri) => set.members.every((member) => taxonomy.parentsOf(member).includes(sup));
    const parent = taxonomy.parentsOf(set.members[0] ?? '').find(isParent);
    const edges = inclusions.filter(({ sub, sup }) => sup === parent && set.members.some((member) => member === sub));
    return parent && edges.length >= set.members.length ? [{ ...set, parent, edges }] : [];
  });
  const shown: typeof families = [];
  for (const family of families) {
    const isSmall = family.members.length <= SMALL_FAMILY && family.members.some((member) => classes.has(member));
    const isFirst = shown.every(({ parent }) => parent !== family.parent);
    if (isSmall && isFirst && shown.length < MOST_FAMILIES) shown.push(family);
  }
  const inShown = new Set<Axiom>(shown.flatMap(({ edges }) => edges));
  const plain = inclusions
    .filter(({ sub, sup }) => isOwnName(sub) && sub !== sup && classes.has(sub))
    .filter((axiom) => !inShown.has(axiom));
  const figures = [...links.flatMap((link) => link.axioms), ...plain];

  for (const axiom of figures) wordings.set(axiom, wordingOf(axiom) ?? [axiom]);
  for (const { members, parent, edges, axioms: apart } of shown) {
    const union: Axiom = { kind: 'SubClassOf', sub: { kind: 'ObjectUnionOf', operands: members }, sup: parent };
    for (const axiom of edges) wordings.set(axiom, [union]);
    for (const axiom of apart) wordings.set(axiom, [{ kind: 'DisjointClasses', operands: members }]);
  }
  const draw = (sketch: Sketch) => {
    const [first = ''] = [...classes].filter((iri) => links.some(({ from, to }) => from === iri || to === iri));
    const nodeOf = drawConnected(sketch, figures, { kind: 'concept', iri: first }, SUBJECT_FILL);
    for (const { members, parent } of shown) {
      const inputs = members.map((member) => nodeOf('concept', member));
      sketch.edge('inclusion', sketch.operator({ kind: 'disjoint-union' }, inputs), nodeOf('concept', parent));
    }
    return nodeOf('concept', first);
  };
  // A larger family stays whole on a page of the hierarchy, so its main members' arrows are there too.
  const repeated = new Set<Axiom>(families.flatMap(({ edges }) => edges));
  const taken = [
    ...figures.filter((axiom) => !repeated.has(axiom)),
    ...inShown,
    ...shown.flatMap((family) => family.axioms),
  ];
  return { card: { title: 'Overview', size: 1, draw }, taken: new Set(taken) };
}
