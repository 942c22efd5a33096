import { BOTTOM, type Concept, type Concepts, inverse, not, TOP } from './concepts';
import type { Definition } from './definitions';
import type { Roles } from './roles';
import type { Rules } from './rules';

/** Rewrites subclass axioms as rules that wait for their left side, so that few of them make the tableau guess. */
export class Absorber {
  private readonly triggers = new Map<string, Concept | undefined>();

  constructor(
    private readonly concepts: Concepts,
    private readonly roles: Roles,
    private readonly rules: Rules,
    private readonly definitions: ReadonlyMap<Concept, Definition>,
  ) {}

  absorb(sub: Concept, sup: Concept, axiom: number): void {
    const { concepts, rules } = this;
    const left = concepts.shape(sub);
    if (sub === BOTTOM || sup === TOP) return;
    if (left.kind === 'or') for (const part of left.parts) this.absorb(part, sup, axiom);
    else if (left.kind === 'min' && left.count === 1 && left.filler === TOP) rules.whenLinked(left.role, sup, axiom);
    else if (this.isPlain(sub)) rules.when(sub, sup, axiom);
    else if (concepts.shape(sup).kind === 'and')
      for (const part of concepts.shape(sup).parts) this.absorb(sub, part, axiom);
    else this.forbid(sub, sup, axiom);
  }

  private forbid(sub: Concept, sup: Concept, axiom: number): void {
    const { concepts, rules } = this;
    const partsOf = (concept: Concept) =>
      concepts.shape(concept).kind === 'and' ? concepts.shape(concept).parts : [concept];
    const conditions = partsOf(sub).filter((part) => part !== TOP);
    const exactly = (parts: readonly Concept[]) => parts.filter((part) => this.trigger(part, true) !== undefined);
    // The right side is turned into a condition only where the left has none: a negation is cheaper to add than to await.
    const all = exactly(conditions).length > 0 ? conditions : [...conditions, ...partsOf(not(sup))];
    const awaited = exactly(all);
    const others = all.filter((part) => !awaited.includes(part));
    const gives = concepts.or([...others.map(not), all === conditions ? sup : BOTTOM]);
    const triggers = [
      ...awaited.map((part) => this.trigger(part, true)),
      ...others.map((part) => this.trigger(part, false)),
    ];
    const [first = TOP, ...more] = triggers.filter((trigger) => trigger !== undefined);
    if (more.length === 0) rules.when(first, gives, axiom);
    else rules.whenBoth(first, this.allOf(more), gives, axiom);
  }

  private isPlain(concept: Concept): boolean {
    const { kind } = this.concepts.shape(concept);
    return kind === 'nominal' || (kind === 'atom' && !this.definitions.has(concept));
  }

  private allOf(triggers: readonly Concept[]): Concept {
    return triggers.reduce((a, b) => this.marker(`both ${a} ${b}`, (marker) => this.rules.whenBoth(a, b, marker)));
  }

  private marker(name: string, define: (marker: Concept) => void): Concept {
    const known = this.triggers.get(name);
    if (known !== undefined) return known;
    const marker = this.concepts.atom(` ${name}`);
    this.triggers.set(name, marker);
    define(marker);
    return marker;
  }

  /** An atom that rules put on every node that is in this concept; if `exact`, on no other. */
  private trigger(concept: Concept, exact: boolean): Concept | undefined {
    const key = `${concept} ${exact}`;
    if (!this.triggers.has(key))
      this.triggers.set(key, this.isPlain(concept) ? concept : this.makeTrigger(concept, exact));
    return this.triggers.get(key);
  }

  private makeTrigger(concept: Concept, exact: boolean): Concept | undefined {
    const { concepts, rules } = this;
    const { kind, parts, role, count, filler } = concepts.shape(concept);
    const meaning = this.definitions.get(concept & ~1)?.meaning;
    if (meaning !== undefined) return this.trigger(meaning ^ (concept & 1), exact);
    const name = `trigger ${concept} ${exact}`;
    if (kind === 'and' || kind === 'or') {
      const found = parts.flatMap((part) => this.trigger(part, exact) ?? []);
      if (found.length === 0 || (found.length < parts.length && (exact || kind === 'or'))) return undefined;
      if (kind === 'and') return this.allOf(found);
      return this.marker(name, (marker) => {
        for (const part of found) rules.when(part, marker);
      });
    }
    if ((kind !== 'min' && kind !== 'self') || (exact && (kind === 'self' || count > 1))) return undefined;
    const inner = filler === TOP || this.roles.isData(role) ? undefined : this.trigger(filler, exact);
    if (inner !== undefined)
      return this.marker(name, (marker) => rules.when(inner, concepts.only(inverse(role), marker)));
    if (exact && filler !== TOP) return undefined;
    return this.marker(`linked ${role}`, (marker) => rules.whenLinked(role, marker));
  }
}
