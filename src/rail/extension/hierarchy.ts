import type { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import type { Iri, Term } from '../../rdf/term';
import { owl, rdfs } from '../../rdf/vocabulary';
import { ASSUMED_SUBCLASSES, MODEL_SUBCLASSES } from './railway-terms';

/**
 * The class hierarchy that ontologies state, on top of the railway model's. Restrictions, unions and other class
 * expressions stand in it like named classes. It follows what is written, and does not reason any further.
 */
export class Hierarchy {
  private readonly parents = new Map<Term, Set<Term>>();
  private readonly ancestors = new Map<Term, ReadonlySet<Term>>();

  constructor(private readonly ontology: Graph) {
    for (const [parent, children] of [...MODEL_SUBCLASSES, ...ASSUMED_SUBCLASSES]) {
      for (const child of children) this.link(child, parent);
    }
    const unions: [Term, Term[]][] = [];
    for (const [node, links] of ontology.nodes()) {
      for (const parent of links.get(rdfs('subClassOf')) ?? []) this.link(node, parent);
      for (const part of this.operands(node, owl('intersectionOf'))) this.link(node, part);
      for (const other of links.get(owl('equivalentClass')) ?? []) {
        this.link(node, other);
        this.link(other, node);
      }
      for (const list of [owl('unionOf'), owl('disjointUnionOf')].flatMap((each) => links.get(each) ?? [])) {
        unions.push([node, listItems(ontology, list)]);
      }
    }
    for (const [union, members] of unions) for (const member of members) this.link(member, union);
    this.raise(unions);
  }

  /** Every class and expression that has a parent or a child. */
  get classes(): Term[] {
    return [...this.parents.keys()];
  }

  /** The class itself, then all above it, the nearest first. */
  above(type: Term): ReadonlySet<Term> {
    const known = this.ancestors.get(type);
    if (known) return known;
    const all = new Set([type]);
    for (const each of all) for (const parent of this.parents.get(each) ?? []) all.add(parent);
    this.ancestors.set(type, all);
    return all;
  }

  /** Whether every member of the class is one of the expression. */
  fallsUnder(type: Term, expression: Term, visited: readonly Term[] = []): boolean {
    if (expression === owl('Thing') || this.above(type).has(expression)) return true;
    if (visited.includes(expression)) return false;
    const holds = (part: Term) => this.fallsUnder(type, part, [...visited, expression]);
    const parts = this.operands(expression, owl('intersectionOf'));
    return (parts.length > 0 && parts.every(holds)) || this.operands(expression, owl('unionOf')).some(holds);
  }

  operands(expression: Term, operator: Iri): Term[] {
    return this.ontology.objects(expression, operator).flatMap((list) => listItems(this.ontology, list));
  }

  private link(child: Term, parent: Term): void {
    this.parents.set(child, (this.parents.get(child) ?? new Set()).add(parent));
    if (!this.parents.has(parent)) this.parents.set(parent, new Set());
  }

  /** A union falls under whatever all its members fall under. One union may be a member of another, so this repeats. */
  private raise(unions: readonly (readonly [Term, Term[]])[]): void {
    const news = unions.flatMap(([union, [first, ...others]]) =>
      [...(first ? this.above(first) : [])]
        .filter((parent) => !this.above(union).has(parent) && others.every((other) => this.above(other).has(parent)))
        .map((parent) => [union, parent] as const),
    );
    if (news.length === 0) return;
    for (const [union, parent] of news) this.link(union, parent);
    this.ancestors.clear();
    this.raise(unions);
  }
}
