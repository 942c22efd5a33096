import { inverse, type Role } from './concepts';

export interface Chain {
  readonly steps: readonly Role[];
  readonly implies: Role;
  /** The number of the axiom that states it. */
  readonly axiom: number;
}

/** The properties and how they include each other. All is stated before anything is asked. */
export class Roles {
  private readonly numbers = new Map<string, Role>();
  private readonly data = new Set<Role>();
  private readonly stated = new Map<Role, Role[]>();
  private readonly closures: (Set<Role> | undefined)[] = [];
  private readonly complex = new Map<Role, readonly Chain[]>();
  private chains: Chain[] = [];
  readonly disjoint: (readonly [Role, Role])[] = [];

  named(iri: string, isData: boolean): Role {
    const role = this.find(iri, isData) ?? this.numbers.size * 2;
    this.numbers.set(`${+isData}${iri}`, role);
    if (isData) this.data.add(role);
    return role;
  }

  find(iri: string, isData: boolean): Role | undefined {
    return this.numbers.get(`${+isData}${iri}`);
  }

  isData(role: Role): boolean {
    return this.data.has(role);
  }

  include(sub: Role, sup: Role): void {
    this.stated.set(sub, [...(this.stated.get(sub) ?? []), sup]);
    this.stated.set(inverse(sub), [...(this.stated.get(inverse(sub)) ?? []), inverse(sup)]);
  }

  addChain({ steps, implies, axiom }: Chain): void {
    this.chains.push(
      { steps, implies, axiom },
      { steps: steps.map(inverse).reverse(), implies: inverse(implies), axiom },
    );
  }

  separate(a: Role, b: Role): void {
    this.disjoint.push([a, b], [b, a], [inverse(a), inverse(b)], [inverse(b), inverse(a)]);
  }

  /** Itself and all that include it. */
  above(role: Role): ReadonlySet<Role> {
    let closure = this.closures[role];
    if (!closure) {
      closure = new Set([role]);
      for (const reached of closure) for (const sup of this.stated.get(reached) ?? []) closure.add(sup);
      this.closures[role] = closure;
    }
    return closure;
  }

  isWithin(sub: Role, sup: Role): boolean {
    return sub === sup || this.above(sub).has(sup);
  }

  areSame(a: Role, b: Role): boolean {
    return this.isWithin(a, b) && this.isWithin(b, a);
  }

  /** The chains that imply it, transitivity included. Without any, the role is simple. */
  chainsInto(role: Role): readonly Chain[] {
    const found = this.complex.get(role) ?? this.chains.filter(({ implies }) => this.isWithin(implies, role));
    this.complex.set(role, found);
    return found;
  }

  isTransitivity({ steps, implies }: Chain): boolean {
    return steps.length === 2 && steps.every((step) => this.areSame(step, implies));
  }

  /** The steps other than the implied role itself at one end. */
  innerSteps(chain: Chain): readonly Role[] {
    const { steps, implies } = chain;
    if (this.isTransitivity(chain)) return [];
    if (this.areSame(steps[0] ?? -1, implies)) return steps.slice(1);
    return this.areSame(steps.at(-1) ?? -1, implies) ? steps.slice(0, -1) : steps;
  }

  /** Drops each chain that is defined through itself, as OWL 2 DL forbids, and gives the numbers of their axioms. */
  dropCircularChains(): number[] {
    const dropped = new Set<number>();
    for (const chain of this.chains) {
      const needed = new Set(this.innerSteps(chain));
      for (const role of needed) {
        if (this.isWithin(chain.implies, role)) dropped.add(chain.axiom);
        for (const other of this.chainsInto(role)) {
          if (!dropped.has(other.axiom)) for (const step of this.innerSteps(other)) needed.add(step);
        }
      }
    }
    this.chains = this.chains.filter(({ axiom }) => !dropped.has(axiom));
    this.complex.clear();
    return [...dropped];
  }
}
