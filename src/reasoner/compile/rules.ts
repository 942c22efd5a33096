import { type Concept, type Concepts, inverse, type Role, TOP } from './concepts';
import type { Roles } from './roles';

/** A node that gets the rule's trigger, and has `along`, gets `gives`. */
export interface Rule {
  readonly along: Concept;
  readonly gives: Concept;
  /** The number of the axiom behind it, or `NO_AXIOM`. */
  readonly axiom: number;
}

export const NO_AXIOM = -1;
const NONE: readonly Rule[] = [];

/** The class axioms, as rules that fire on a concept, on an edge, or on every node. */
export class Rules {
  readonly everywhere: Rule[] = [];
  private readonly byConcept = new Map<Concept, Rule[]>();
  private readonly byRole = new Map<Role, Rule[]>();
  private readonly inherited: (readonly Rule[] | undefined)[] = [];
  private readonly passed = new Map<Concept, Concept>();

  constructor(
    private readonly concepts: Concepts,
    private readonly roles: Roles,
  ) {}

  when(trigger: Concept, gives: Concept, axiom = NO_AXIOM, along: Concept = TOP): void {
    const rule = { along, gives, axiom };
    if (trigger === TOP) this.everywhere.push(rule);
    else if (!this.byConcept.get(trigger)?.push(rule)) this.byConcept.set(trigger, [rule]);
  }

  whenBoth(a: Concept, b: Concept, gives: Concept, axiom = NO_AXIOM): void {
    this.when(a, gives, axiom, b);
    this.when(b, gives, axiom, a);
  }

  /** Whatever has this role. A chain leaves no edge of the role to fire on, so it is followed back from its end. */
  whenLinked(role: Role, gives: Concept, axiom = NO_AXIOM): void {
    const rule = { along: TOP, gives, axiom };
    if (this.roles.chainsInto(role).some((chain) => !this.roles.isTransitivity(chain))) {
      this.when(TOP, this.concepts.only(inverse(role), gives), axiom);
    } else if (!this.byRole.get(role)?.push(rule)) this.byRole.set(role, [rule]);
  }

  onConcept(concept: Concept): readonly Rule[] {
    return this.byConcept.get(concept) ?? NONE;
  }

  onEdge(role: Role): readonly Rule[] {
    this.inherited[role] ??= [...this.roles.above(role)].flatMap((sup) => this.byRole.get(sup) ?? []);
    return this.inherited[role];
  }

  /**
   * What a universal restriction passes along each edge of its role. Where chains imply the role, that is a marker for
   * "reached", and rules carry restriction and marker along the chains (Simančík's encoding), made on first use.
   */
  passedBy(universal: Concept): Concept {
    const { role, filler } = this.concepts.shape(universal);
    const chains = this.roles.chainsInto(role);
    if (chains.length === 0) return filler;
    const known = this.passed.get(universal);
    if (known !== undefined) return known;
    const reached = this.concepts.atom(` reached ${universal}`);
    const through = (steps: readonly Role[], end: Concept) =>
      steps.reduceRight((inner, step) => this.concepts.only(step, inner), end);
    this.passed.set(universal, reached);
    this.when(reached, filler);
    for (const chain of chains) {
      const { steps, implies } = chain;
      const inner = this.roles.innerSteps(chain);
      if (!this.roles.areSame(implies, role)) this.when(universal, through([implies], reached));
      else if (inner.length === 0) this.when(reached, universal);
      else if (inner.length === steps.length) this.when(universal, through(steps, reached));
      else if (this.roles.areSame(steps[0] ?? -1, role)) this.when(reached, through(inner, reached));
      else this.when(universal, through(inner, universal));
    }
    return reached;
  }
}
