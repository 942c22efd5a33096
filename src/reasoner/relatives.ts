import { type Axiom, type ClassExpression, isLogical } from '../owl/axiom';
import { isBuiltIn, signature } from '../owl/signature';
import { compareText, type Iri, type Term } from '../rdf/term';
import { owl } from '../rdf/vocabulary';
import { Budget } from './budget';
import { classifierOf } from './classifier';
import { type Gap, KnowledgeBase } from './compile/knowledge-base';

export interface Relative {
  readonly term: Term;
  /** No named class lies between it and the expression. */
  readonly isDirect: boolean;
}

/** All that it lists follows from the axioms. The lists are complete if there are no gaps and no doubts. */
export interface Relatives {
  readonly kind: 'found';
  readonly equivalents: readonly Relative[];
  readonly superclasses: readonly Relative[];
  /** Without the empty classes, which are below every class. */
  readonly subclasses: readonly Relative[];
  readonly individuals: readonly Relative[];
  readonly emptyClasses: readonly Iri[];
  readonly gaps: readonly Gap[];
  readonly doubts: readonly string[];
}

/** The axioms contradict each other, the expression can have no member, or the search ran out before that was known. */
type NoRelatives = { readonly kind: 'inconsistent' } | { readonly kind: 'empty' } | { readonly kind: 'open' };

/** The name that the expression has for the length of the question. */
export const ASKED = 'urn:railgraph:question';

/** A term that is only declared is in no logical axiom, but it too is a Thing. */
function declaredOnly(axioms: readonly Axiom[]): Axiom[] {
  const keyOf = ({ entity, iri }: { entity: string; iri: Iri }) => `${entity} ${iri}`;
  const used = new Set(axioms.filter(isLogical).flatMap(signature).map(keyOf));
  return axioms.flatMap((axiom): Axiom[] => {
    if (axiom.kind !== 'Declaration' || used.has(keyOf(axiom)) || isBuiltIn(axiom.iri)) return [];
    if (axiom.entity === 'Class') return [{ kind: 'SubClassOf', sub: axiom.iri, sup: owl('Thing') }];
    return axiom.entity === 'NamedIndividual'
      ? [{ kind: 'ClassAssertion', class: owl('Thing'), individual: axiom.iri }]
      : [];
  });
}

/** The named classes and the individuals that stand above, beside, below and in a class expression. */
export async function relativesOf(
  expression: ClassExpression,
  axioms: readonly Axiom[],
  budget = new Budget(),
  onProgress: (fraction: number) => void = () => undefined,
): Promise<Relatives | NoRelatives> {
  const definition: Axiom = { kind: 'EquivalentClasses', operands: [ASKED, expression] };
  const kb = new KnowledgeBase([...axioms.filter(isLogical), ...declaredOnly(axioms), definition]);
  const classifier = await classifierOf(kb, budget);
  if (typeof classifier === 'string') return { kind: classifier };
  const above = await classifier.superclassesOf(ASKED);
  if (typeof above === 'string') return { kind: above };
  above.delete(ASKED);

  const classes = [...kb.classes.keys()].filter((iri) => iri !== ASKED).sort(compareText);
  const everyone = [...kb.individuals.keys()].sort(compareText);
  const asked = new Set([ASKED]);
  let done = 0;
  const step = () => onProgress(++done / (classes.length + everyone.length));

  const below = new Set<Iri>();
  const emptyClasses: Iri[] = [];
  for (const iri of classes) {
    const found = await classifier.superclassesOf(iri, asked);
    if (found === 'empty') emptyClasses.push(iri);
    else if (found !== 'open' && found.has(ASKED)) below.add(iri);
    step();
  }

  const equivalents = [...below].filter((iri) => above.has(iri));
  for (const iri of equivalents) {
    above.delete(iri);
    below.delete(iri);
  }

  // Which are direct depends on how the classes on each side stand to each other.
  const within = new Map<Iri, ReadonlySet<Iri>>();
  for (const side of [above, below]) {
    for (const iri of side) {
      const found = await classifier.superclassesOf(iri, side);
      if (typeof found !== 'string') within.set(iri, found);
    }
  }
  const isUnder = (sub: Iri, sup: Iri) => !!within.get(sub)?.has(sup) && !within.get(sup)?.has(sub);
  const isLowest = (iri: Iri) => ![...above].some((other) => isUnder(other, iri));
  const isHighest = (iri: Iri) => ![...(within.get(iri) ?? [])].some((other) => isUnder(iri, other));

  const individuals: Relative[] = [];
  for (const term of everyone) {
    await budget.pause();
    const isMember = (await classifier.typesOf(term, asked)).has(ASKED);
    if (isMember) individuals.push({ term, isDirect: (await classifier.typesOf(term, below)).size === 0 });
    step();
  }

  return {
    kind: 'found',
    equivalents: equivalents.filter((term) => term !== expression).map((term) => ({ term, isDirect: true })),
    superclasses: [...above].sort(compareText).map((term) => ({ term, isDirect: isLowest(term) })),
    subclasses: [...below].map((term) => ({ term, isDirect: isHighest(term) })),
    individuals,
    emptyClasses,
    gaps: kb.gaps,
    doubts: [...classifier.doubts],
  };
}
