import { type Axiom, isLogical } from '../owl/axiom';
import { type Entity, isBuiltIn, signature } from '../owl/signature';
import { compareText, type Iri } from '../rdf/term';
import { asArgument, mainIndividual, termsOf } from './argument';
import { Budget, OUT_OF_BUDGET } from './budget';
import { type Gap, KnowledgeBase } from './compile/knowledge-base';
import { type Explanation, explain, involved, rulesOut } from './explain';
import { Prover } from './prover';
import { canExist } from './questions';

export interface EmptyTerm extends Entity, Explanation {
  /** The empty term that this one only follows from. */
  readonly follows?: Iri;
}

/** All that it holds follows from the axioms. It is complete if there are no gaps and no open questions. */
export interface Verdict {
  readonly inconsistency?: Explanation;
  readonly empty: readonly EmptyTerm[];
  readonly gaps: readonly Gap[];
  /** Without a term, the question was whether the whole is consistent. */
  readonly open: readonly { readonly term?: Entity; readonly cause: string }[];
}

const TESTED: readonly Entity['entity'][] = ['Class', 'ObjectProperty', 'DataProperty'];

/** The classes and properties that the axioms name, in a set order. */
function termsToTest(axioms: readonly Axiom[]): Entity[] {
  const terms = axioms.flatMap(signature).filter(({ entity, iri }) => TESTED.includes(entity) && !isBuiltIn(iri));
  const distinct = new Map(terms.map((term) => [`${term.iri} ${term.entity}`, term]));
  return [...distinct].sort(([a], [b]) => compareText(a, b)).map(([, term]) => term);
}

/** Consistency, and then each empty class and property, with explanations. */
export async function judge(given: readonly Axiom[], budget = new Budget()): Promise<Verdict> {
  const kb = new KnowledgeBase(given.filter(isLogical));
  const { gaps } = kb;
  const withFacts = new Prover(kb, budget);
  const whole = await withFacts.ask(canExist());
  if (whole.kind === 'impossible') {
    const { axioms, minimal } = await explain(involved(kb, whole.used), undefined, budget);
    return {
      inconsistency: { axioms: asArgument(axioms, mainIndividual(axioms)), minimal },
      empty: [],
      gaps,
      open: [],
    };
  }
  if (whole.kind === 'open') return { empty: [], gaps, open: [{ cause: OUT_OF_BUDGET }] };

  const open: Verdict['open'][number][] = whole.doubt ? [{ cause: whole.doubt }] : [];
  const prover = kb.hasNominals ? withFacts : new Prover(kb, budget, false);
  const found: [Entity, Axiom[]][] = [];
  for (const term of termsToTest(kb.axioms)) {
    const answer = await prover.ask(canExist(term));
    if (answer.kind === 'impossible') found.push([term, involved(kb, answer.used)]);
    else if (answer.kind === 'open') open.push({ term, cause: OUT_OF_BUDGET });
    else if (answer.doubt && answer.doubt !== whole.doubt) open.push({ term, cause: answer.doubt });
  }
  const empty: EmptyTerm[] = [];
  for (const [term, suspects] of found) {
    const { axioms, minimal } = await explain(suspects, term, budget);
    empty.push({ ...term, axioms: asArgument(axioms, term.iri), minimal });
  }
  return { empty: await withRoots(empty, budget), gaps, open };
}

/** A term follows from another if its explanation names that one and leaves it empty too. The shortest explanation leads. */
async function withRoots(terms: readonly EmptyTerm[], budget: Budget): Promise<EmptyTerm[]> {
  const placed: EmptyTerm[] = [];
  for (const term of terms.toSorted((a, b) => a.axioms.length - b.axioms.length)) {
    const named = new Set(term.axioms.flatMap(termsOf));
    let follows: Iri | undefined;
    for (const earlier of placed.filter(({ iri }) => named.has(iri) && iri !== term.iri)) {
      if (follows === undefined && (await rulesOut(term.axioms, earlier, budget)))
        follows = earlier.follows ?? earlier.iri;
    }
    placed.push(follows === undefined ? term : { ...term, follows });
  }
  return placed;
}
