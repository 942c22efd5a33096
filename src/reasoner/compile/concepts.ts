import type { Range } from '../datatypes/ranges';

/** A class expression or data range in negation normal form. Equal ones have the same number, and `c ^ 1` negates. */
export type Concept = number;
/** A property, with `r ^ 1` as its inverse. */
export type Role = number;

export const TOP = 0;
export const BOTTOM = 1;
export const not = (concept: Concept): Concept => concept ^ 1;
export const inverse = (role: Role): Role => role ^ 1;

type Kind =
  | 'top'
  | 'bottom'
  | 'atom'
  | 'not-atom'
  | 'nominal'
  | 'not-nominal'
  | 'and'
  | 'or'
  | 'min'
  | 'all'
  | 'max'
  | 'self'
  | 'not-self'
  | 'data'
  | 'not-data';

/** Every shape has every field, which keeps the tableau's reads of them quick. */
export interface Shape {
  readonly kind: Kind;
  readonly parts: readonly Concept[];
  readonly role: Role;
  readonly count: number;
  readonly filler: Concept;
  readonly range: Range | undefined;
}

const BLANK: Shape = { kind: 'top', parts: [], role: -1, count: 0, filler: TOP, range: undefined };

export class Concepts {
  private readonly shapes: Shape[] = [BLANK, { ...BLANK, kind: 'bottom' }];
  private readonly numbers = new Map<string, Concept>();
  private readonly disjunctions = new Map<Concept, Concept[]>();

  shape(concept: Concept): Shape {
    return this.shapes[concept] ?? BLANK;
  }

  /** Every shape so far. */
  all(): readonly Shape[] {
    return this.shapes;
  }

  /** The disjunctions that have this concept as a part. */
  offering(part: Concept): readonly Concept[] {
    return this.disjunctions.get(part) ?? BLANK.parts;
  }

  private intern(key: string, positive: Partial<Shape>, negative: Partial<Shape>): Concept {
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const concept = this.shapes.length;
    this.numbers.set(key, concept);
    this.shapes.push({ ...BLANK, ...positive }, { ...BLANK, ...negative });
    for (const part of negative.parts ?? []) {
      if (!this.disjunctions.get(part)?.push(not(concept))) this.disjunctions.set(part, [not(concept)]);
    }
    return concept;
  }

  atom(name: string): Concept {
    return this.intern(`a${name}`, { kind: 'atom' }, { kind: 'not-atom' });
  }

  nominal(name: string): Concept {
    return this.intern(`o${name}`, { kind: 'nominal' }, { kind: 'not-nominal' });
  }

  data(key: string, range: Range): Concept {
    return this.intern(`d${key}`, { kind: 'data', range }, { kind: 'not-data', range });
  }

  self(role: Role): Concept {
    return this.intern(`s${role}`, { kind: 'self', role }, { kind: 'not-self', role });
  }

  and(operands: readonly Concept[]): Concept {
    const flat = new Set(
      operands.flatMap((operand) => (this.shape(operand).kind === 'and' ? this.shape(operand).parts : operand)),
    );
    flat.delete(TOP);
    const parts = [...flat].sort((a, b) => a - b);
    if (flat.has(BOTTOM) || parts.some((part) => flat.has(not(part)))) return BOTTOM;
    if (parts.length < 2) return parts[0] ?? TOP;
    return this.intern(`&${parts}`, { kind: 'and', parts }, { kind: 'or', parts: parts.map(not) });
  }

  or(operands: readonly Concept[]): Concept {
    return not(this.and(operands.map(not)));
  }

  min(count: number, role: Role, filler: Concept): Concept {
    if (count <= 0) return TOP;
    if (filler === BOTTOM) return BOTTOM;
    const negative: Partial<Shape> =
      count === 1 ? { kind: 'all', role, filler: not(filler) } : { kind: 'max', role, filler, count: count - 1 };
    return this.intern(`>${count} ${role} ${filler}`, { kind: 'min', role, filler, count }, negative);
  }

  max(count: number, role: Role, filler: Concept): Concept {
    return not(this.min(count + 1, role, filler));
  }

  some(role: Role, filler: Concept = TOP): Concept {
    return this.min(1, role, filler);
  }

  only(role: Role, filler: Concept): Concept {
    return not(this.some(role, not(filler)));
  }
}
