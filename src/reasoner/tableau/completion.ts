import { BOTTOM, type Concept, inverse, not, type Role, TOP } from '../compile/concepts';
import type { KnowledgeBase } from '../compile/knowledge-base';
import type { Rule } from '../compile/rules';
import { Agenda, type Place } from './agenda';
import { CERTAIN, type Dependencies, join } from './dependencies';
import { Node } from './node';

export interface Mark {
  readonly trail: number;
  readonly places: readonly Place[];
}

const EDGE = -1;
const scramble = (concept: Concept) => Math.imul(Math.imul(concept + 1, 0x9e3779b1) >>> 7, concept * 2 + 0x85ebca6b);

/** The graph that the tableau builds towards a model. Every change goes on a trail, so that it can be taken back. */
export class Completion {
  readonly nodes: Node[] = [];
  /** Concepts that are yet to be unfolded; disjunctions; at-most restrictions to look at again. */
  readonly fresh = new Agenda();
  readonly disjunctions = new Agenda();
  readonly limits = new Agenda();
  readonly individuals = new Map<Concept, Node>();
  /** The axioms that have fired. */
  readonly used = new Set<number>();
  clash: Dependencies | undefined;
  /** Why a model that is found might not be one. */
  doubt: string | undefined;
  work = 0;
  private groups = 0;
  /** Pairs: a node and a concept or `EDGE`, or a function that undoes anything else. */
  private readonly trail: (Node | (() => void))[] = [];
  private readonly trailed: number[] = [];

  constructor(readonly kb: KnowledgeBase) {}

  fail(why: Dependencies): void {
    this.clash ??= why;
  }

  onUndo(undo: () => void): void {
    this.trail.push(undo);
    this.trailed.push(0);
  }

  newNode(parent?: Node, isData = false, why = CERTAIN): Node {
    const node = new Node(this.nodes.length, parent, isData);
    this.nodes.push(node);
    this.onUndo(() => this.nodes.pop());
    this.work += 10;
    if (!isData) this.fire(this.kb.rules.everywhere, node, why);
    return node;
  }

  /** The node of a nominal, made on first use. */
  individual(nominal: Concept): { node: Node; why: Dependencies } {
    let node = this.individuals.get(nominal);
    if (!node) {
      node = this.newNode();
      this.individuals.set(nominal, node);
      this.onUndo(() => this.individuals.delete(nominal));
      this.add(node, nominal, CERTAIN);
    }
    return node.current();
  }

  add(node: Node, concept: Concept, why: Dependencies = CERTAIN): void {
    this.work++;
    if (concept === TOP || node.label.has(concept)) return;
    const against = concept === BOTTOM ? CERTAIN : node.label.get(not(concept));
    if (against) this.fail(join(why, against));
    if (this.clash) return;
    node.label.set(concept, why);
    node.hash = (node.hash + scramble(concept)) | 0;
    this.restrictions(node, concept)?.push(concept);
    this.trail.push(node);
    this.trailed.push(concept);
    this.fresh.push(node, concept);
  }

  private restrictions(node: Node, concept: Concept): Concept[] | undefined {
    const { kind } = this.kb.concepts.shape(concept);
    return kind === 'all' ? node.all : kind === 'min' ? node.min : kind === 'max' ? node.max : undefined;
  }

  fire(rules: readonly Rule[], node: Node, why: Dependencies): void {
    for (const { along, gives, axiom } of rules) {
      const also = node.why(along);
      if (!also) continue;
      this.used.add(axiom);
      this.add(node, gives, join(why, also));
    }
  }

  connect(from: Node, role: Role, to: Node, why: Dependencies = CERTAIN): void {
    const isShorter = from.edges.length <= to.edges.length;
    const [near, far, seen] = isShorter ? [from, to, role] : [to, from, inverse(role)];
    const { roles } = this.kb;
    const parallel = near.edges.filter((edge) => edge.to === far);
    this.work += 1 + (near.edges.length >> 3);
    if (parallel.some((edge) => roles.isWithin(edge.role, seen))) return;
    const added = from === to ? [seen, inverse(seen)] : [seen];
    for (const [a, b] of roles.disjoint) {
      if (!added.some((own) => roles.isWithin(own, a))) continue;
      const other = added.some((own) => roles.isWithin(own, b))
        ? CERTAIN
        : parallel.find((edge) => roles.isWithin(edge.role, b))?.why;
      if (other) this.fail(join(why, other));
    }
    this.attach(from, role, to, why);
    this.attach(to, inverse(role), from, why);
  }

  private attach(from: Node, role: Role, to: Node, why: Dependencies): void {
    const { concepts, roles, rules } = this.kb;
    from.edges.push({ role, to, why });
    this.trail.push(from);
    this.trailed.push(EDGE);
    if (from.isData) return;
    this.fire(rules.onEdge(role), from, why);
    for (const universal of from.all) {
      if (roles.isWithin(role, concepts.shape(universal).role))
        this.add(to, rules.passedBy(universal), join(why, from.why(universal) ?? CERTAIN));
    }
    for (const limit of from.max) if (roles.isWithin(role, concepts.shape(limit).role)) this.limits.push(from, limit);
    if (from === to) for (const sup of roles.above(role)) this.add(from, concepts.self(sup), why);
  }

  /** Each neighbour by this role, with why it is one. */
  neighbours(node: Node, role: Role): Map<Node, Dependencies> {
    const found = new Map<Node, Dependencies>();
    this.work += 1 + (node.edges.length >> 1);
    for (const edge of node.edges) {
      if (edge.to.active && !found.has(edge.to) && this.kb.roles.isWithin(edge.role, role))
        found.set(edge.to, edge.why);
    }
    return found;
  }

  separate(nodes: readonly Node[], why: Dependencies = CERTAIN): void {
    const group = this.groups++;
    for (const node of nodes) this.enrol(node, group, why);
  }

  enrol(node: Node, group: number, why: Dependencies): void {
    const before = node.groups;
    const twice = before.get(group);
    if (twice) this.fail(join(why, twice));
    this.work += before.size;
    node.groups = new Map(before).set(group, why);
    this.onUndo(() => {
      node.groups = before;
    });
  }

  mark(): Mark {
    return { trail: this.trail.length, places: [this.fresh.place(), this.disjunctions.place(), this.limits.place()] };
  }

  undoTo({ trail, places }: Mark): void {
    while (this.trail.length > trail) {
      const entry = this.trail.pop();
      const concept = this.trailed.pop() ?? EDGE;
      if (typeof entry === 'function') entry();
      else if (concept === EDGE) entry?.edges.pop();
      else if (entry) {
        entry.label.delete(concept);
        entry.hash = (entry.hash - scramble(concept)) | 0;
        this.restrictions(entry, concept)?.pop();
      }
    }
    [this.fresh, this.disjunctions, this.limits].forEach((agenda, index) => {
      agenda.rewind(places[index] ?? [0, 0]);
    });
    this.clash = undefined;
  }
}

/** A case split: one of the two must hold. The second is given what made the first fail. */
export interface Choice {
  readonly first: (why: Dependencies) => void;
  readonly second: (why: Dependencies) => void;
}

export const either = (graph: Completion, node: Node, concept: Concept): Choice => ({
  first: (why) => graph.add(node, concept, why),
  second: (why) => graph.add(node, not(concept), why),
});
