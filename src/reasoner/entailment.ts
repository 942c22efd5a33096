import { type Axiom, type ClassExpression, isLogical } from '../owl/axiom';
import type { Entity } from '../owl/signature';
import type { Term } from '../rdf/term';
import { asArgument, termsOf } from './argument';
import { Budget } from './budget';
import { KnowledgeBase } from './compile/knowledge-base';
import { type Explanation, explain, involved } from './explain';
import { Prover } from './prover';
import { canExist } from './questions';

/** What the reasoner can say of classes and individuals. Each is an axiom. */
export type Fact =
  | { readonly kind: 'SubClassOf'; readonly sub: ClassExpression; readonly sup: ClassExpression }
  | { readonly kind: 'EquivalentClasses'; readonly operands: readonly [ClassExpression, ClassExpression] }
  | { readonly kind: 'ClassAssertion'; readonly class: ClassExpression; readonly individual: Term };

export type Entailment =
  | ({ readonly kind: 'follows' } & Explanation)
  /** It follows only as everything does, from these axioms that contradict each other. */
  | ({ readonly kind: 'inconsistent' } & Explanation)
  | { readonly kind: 'does-not-follow' }
  | { readonly kind: 'open' };

const COUNTEREXAMPLE: Entity = { entity: 'Class', iri: 'urn:railgraph:counterexample' };

const butNot = (one: ClassExpression, other: ClassExpression): ClassExpression => ({
  kind: 'ObjectIntersectionOf',
  operands: [one, { kind: 'ObjectComplementOf', operand: other }],
});

function counterexampleTo(fact: Fact): ClassExpression {
  switch (fact.kind) {
    case 'SubClassOf':
      return butNot(fact.sub, fact.sup);
    case 'ClassAssertion':
      return butNot({ kind: 'ObjectOneOf', operands: [fact.individual] }, fact.class);
    case 'EquivalentClasses': {
      const [one, other] = fact.operands;
      return { kind: 'ObjectUnionOf', operands: [butNot(one, other), butNot(other, one)] };
    }
  }
}

/** A fact follows if there can be no counterexample, and what explains that empty class explains the fact. */
export async function explainFact(fact: Fact, given: readonly Axiom[], budget = new Budget()): Promise<Entailment> {
  const probe: Axiom = { kind: 'SubClassOf', sub: COUNTEREXAMPLE.iri, sup: counterexampleTo(fact) };
  const kb = new KnowledgeBase([probe, ...given.filter(isLogical)]);
  const answer = await new Prover(kb, budget).askAfresh(canExist(COUNTEREXAMPLE));
  if (answer.kind === 'open') return answer;
  if (answer.kind === 'possible') return { kind: answer.doubt || kb.gaps.length > 0 ? 'open' : 'does-not-follow' };
  const { axioms, minimal } = await explain(involved(kb, answer.used), COUNTEREXAMPLE, budget);
  const causes = axioms.filter((axiom) => axiom !== probe);
  return {
    kind: axioms.includes(probe) ? 'follows' : 'inconsistent',
    axioms: asArgument(causes, termsOf(fact)[0]),
    minimal,
  };
}
