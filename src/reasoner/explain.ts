import type { Axiom } from '../owl/axiom';
import type { Entity } from '../owl/signature';
import type { Budget } from './budget';
import { KnowledgeBase } from './compile/knowledge-base';
import { Prover, type UsedAxioms } from './prover';
import { canExist } from './questions';

export interface Explanation {
  readonly axioms: readonly Axiom[];
  /** False if the budget ran out before each axiom was shown to be needed. */
  readonly minimal: boolean;
}

/** The axioms that may have had a part in a proof. */
export const involved = (kb: KnowledgeBase, used: UsedAxioms): Axiom[] =>
  kb.axioms.filter((_, number) => used.has(number) || kb.structural.has(number));

/** Whether these axioms alone leave the term empty or, without a term, are inconsistent. Undefined if undecided. */
export async function rulesOut(
  axioms: readonly Axiom[],
  term: Entity | undefined,
  budget: Budget,
): Promise<boolean | undefined> {
  const { kind } = await new Prover(new KnowledgeBase(axioms), budget).askAfresh(canExist(term));
  budget.left -= 40 * axioms.length;
  return kind === 'open' ? undefined : kind === 'impossible';
}

/** A subset of `suspects`, which rule the term out, that still does and from which no axiom can go (Junker's QuickXplain). */
export async function explain(
  suspects: readonly Axiom[],
  term: Entity | undefined,
  budget: Budget,
): Promise<Explanation> {
  let minimal = true;
  async function needed(given: readonly Axiom[], hasGrown: boolean, rest: readonly Axiom[]): Promise<readonly Axiom[]> {
    const suffices = hasGrown && (budget.left > 0 ? await rulesOut(given, term, budget) : undefined);
    if (suffices) return [];
    if (suffices === undefined) minimal = false;
    if (rest.length <= 1 || budget.left <= 0) return rest;
    const [front, back] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const fromBack = await needed([...given, ...front], true, back);
    return [...(await needed([...given, ...fromBack], fromBack.length > 0, front)), ...fromBack];
  }
  const axioms = await needed([], false, suspects);
  return { axioms, minimal: minimal && budget.left > 0 };
}
