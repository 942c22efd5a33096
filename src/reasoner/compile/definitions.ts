import { type Concept, type Concepts, not } from './concepts';
import type { Statement } from './statements';

export interface Definition {
  readonly meaning: Concept;
  readonly statement: Statement;
}

/**
 * The named classes that are mere abbreviations: one equivalence, not circular, and no subclass axiom of their own.
 * They unfold on demand, negated too, where their axiom would otherwise put a choice on many nodes.
 */
export function abbreviations(statements: readonly Statement[], concepts: Concepts): Map<Concept, Definition> {
  const found = new Map<Concept, Definition>();
  const constrained = new Set<Concept>();
  const isAtom = (concept: Concept) => concepts.shape(concept).kind === 'atom';
  for (const statement of statements) {
    if (statement.kind === 'subclass') constrained.add(statement.sub);
    if (statement.kind !== 'equivalent') continue;
    const { sub, sup } = statement;
    const [name, meaning] = isAtom(sub) && !(found.has(sub) && isAtom(sup)) ? [sub, sup] : [sup, sub];
    if (found.has(name)) constrained.add(name);
    else if (isAtom(name)) found.set(name, { meaning, statement });
  }
  for (const name of constrained) found.delete(name);

  const [entered, left] = [new Set<Concept>(), new Set<Concept>()];
  const visit = (either: Concept) => {
    const concept = either & ~1;
    if (left.has(concept)) return;
    const { parts, filler } = concepts.shape(concept);
    const definition = found.get(concept);
    if (definition && entered.has(concept)) found.delete(concept);
    else {
      entered.add(concept);
      for (const inner of definition ? [definition.meaning] : [...parts, ...(filler > not(0) ? [filler] : [])])
        visit(inner);
      left.add(concept);
    }
  };
  for (const name of [...found.keys()]) visit(name);
  return found;
}
