import type { Axiom } from '../../owl/axiom';
import { Absorber } from './absorb';
import { type Concept, not, type Role } from './concepts';
import { abbreviations, type Definition } from './definitions';
import { Expressions, Unsupported } from './expressions';
import { NO_AXIOM, Rules } from './rules';
import { builtInStatements, type Statement, statementsOf } from './statements';

export type Stated<K extends Statement['kind']> = Statement & { readonly kind: K; readonly axiom: number };

/** An axiom that the reasoner cannot use, or not in full. What is found without it still holds. */
export interface Gap {
  readonly axiom: Axiom;
  readonly cause: string;
}

/** Axioms compiled for the tableau. Each is known by its place in `axioms`. */
export class KnowledgeBase extends Expressions {
  readonly rules = new Rules(this.concepts, this.roles);
  readonly gaps: Gap[] = [];
  readonly facts: Stated<'member' | 'link' | 'different'>[] = [];
  readonly keys: Stated<'key'>[] = [];
  /** Axioms about properties and datatypes, whose use the tableau does not record. */
  readonly structural = new Set<number>();
  readonly definitions: ReadonlyMap<Concept, Definition>;

  constructor(readonly axioms: readonly Axiom[]) {
    super();
    const countedBy = new Map<number, Role[]>();
    const statements = this.translate(countedBy);
    for (const statement of statements) this.stateOnRoles(statement);
    for (const number of this.roles.dropCircularChains())
      this.leaveGap(number, 'the chain is defined through itself, which OWL 2 DL forbids');
    for (const [number, roles] of countedBy) {
      if (roles.every((role) => this.roles.chainsInto(role).length === 0)) continue;
      this.leaveGap(
        number,
        'it constrains a transitive or chained property, which OWL 2 DL forbids; only stated links are counted',
      );
    }
    this.definitions = abbreviations(statements, this.concepts);
    const absorber = new Absorber(this.concepts, this.roles, this.rules, this.definitions);
    const defining = new Set([...this.definitions.values()].map(({ statement }) => statement));
    for (const statement of statements) this.stateOnClasses(statement, absorber, defining.has(statement));
  }

  private leaveGap(number: number, cause: string): void {
    const axiom = this.axioms[number];
    if (axiom) this.gaps.push({ axiom, cause });
  }

  private translate(countedBy: Map<number, Role[]>): Stated<Statement['kind']>[] {
    this.axioms.forEach((axiom, number) => {
      if (axiom.kind !== 'DatatypeDefinition' || this.definedDatatypes.has(axiom.datatype)) return;
      this.definedDatatypes.set(axiom.datatype, axiom.range);
      this.structural.add(number);
    });
    const stated = this.axioms.flatMap((source, axiom) => {
      this.counted = [];
      try {
        const statements = statementsOf(source, this);
        if (this.counted.length > 0) countedBy.set(axiom, this.counted);
        return statements.map((statement) => ({ ...statement, axiom }));
      } catch (failure) {
        if (!(failure instanceof Unsupported)) throw failure;
        this.leaveGap(axiom, failure.message);
        return [];
      }
    });
    return [...stated, ...builtInStatements(this).map((statement) => ({ ...statement, axiom: NO_AXIOM }))];
  }

  private stateOnRoles(statement: Stated<Statement['kind']>): void {
    if (statement.kind === 'subrole') this.roles.include(statement.sub, statement.sup);
    else if (statement.kind === 'disjoint-roles') this.roles.separate(statement.sub, statement.sup);
    else if (statement.kind === 'chain') this.roles.addChain(statement);
    else return;
    this.structural.add(statement.axiom);
  }

  private stateOnClasses(statement: Stated<Statement['kind']>, absorber: Absorber, defines: boolean): void {
    const { axiom } = statement;
    switch (statement.kind) {
      case 'subclass':
        absorber.absorb(statement.sub, statement.sup, axiom);
        break;
      case 'equivalent': {
        const { sub, sup } = statement;
        if (defines) {
          const [name, meaning] = this.definitions.get(sub)?.statement === statement ? [sub, sup] : [sup, sub];
          this.rules.when(name, meaning, axiom);
          this.rules.when(not(name), not(meaning), axiom);
          // Triggers look through abbreviations, which leaves no trace of this axiom.
          this.structural.add(axiom);
        } else {
          absorber.absorb(sub, sup, axiom);
          absorber.absorb(sup, sub, axiom);
        }
        break;
      }
      case 'key':
        this.keys.push(statement);
        break;
      case 'member':
      case 'link':
      case 'different':
        this.facts.push(statement);
        break;
    }
  }
}
