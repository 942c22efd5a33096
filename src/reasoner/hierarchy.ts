import { type Axiom, isLogical } from '../owl/axiom';
import { type Iri, isIri } from '../rdf/term';
import { Budget } from './budget';
import { classifierOf } from './classifier';
import { KnowledgeBase } from './compile/knowledge-base';

type Classes = Map<Iri, ReadonlySet<Iri>>;

/** All the named classes of each class that is not empty, itself included, and of each named individual. */
export interface Hierarchy {
  readonly superclasses: Classes;
  readonly types: Classes;
}

/** Direct superclasses and types that follow from the axioms, but that none of them states. */
export interface Inferred {
  readonly superclasses: Readonly<Record<Iri, readonly Iri[]>>;
  readonly types: Readonly<Record<Iri, readonly Iri[]>>;
}

/** Holds only what was proved: a question that runs out of budget adds nothing. */
export async function classify(axioms: readonly Axiom[], budget = new Budget()): Promise<Hierarchy> {
  const kb = new KnowledgeBase(axioms.filter(isLogical));
  const hierarchy: Hierarchy = { superclasses: new Map(), types: new Map() };
  const classifier = await classifierOf(kb, budget);
  if (typeof classifier === 'string') return hierarchy;
  for (const iri of [...kb.classes.keys()]) {
    const classes = await classifier.superclassesOf(iri);
    if (typeof classes !== 'string') hierarchy.superclasses.set(iri, classes);
  }
  for (const name of [...kb.individuals.keys()].filter(isIri))
    hierarchy.types.set(name, await classifier.typesOf(name));
  return hierarchy;
}

export function inferredOnly({ superclasses, types }: Hierarchy, axioms: readonly Axiom[]): Inferred {
  const stated = new Set(
    axioms.flatMap((axiom) => {
      if (axiom.kind === 'SubClassOf') return [`${axiom.sub} ${axiom.sup}`];
      if (axiom.kind === 'ClassAssertion') return [`${axiom.individual} ${axiom.class}`];
      return axiom.kind === 'EquivalentClasses'
        ? axiom.operands.flatMap((a) => axiom.operands.map((b) => `${a} ${b}`))
        : [];
    }),
  );
  const isBelow = (a: Iri, b: Iri) => !!superclasses.get(a)?.has(b) && !superclasses.get(b)?.has(a);
  const direct = (all: Classes) =>
    Object.fromEntries(
      [...all].flatMap(([term, classes]) => {
        const above = [...classes].filter((other) => all === types || !superclasses.get(other)?.has(term));
        const nearest = [...classes].filter(
          (other) => other !== term && !above.some((between) => isBelow(between, other)),
        );
        const news = nearest.filter((other) => !stated.has(`${term} ${other}`)).sort();
        return news.length > 0 ? [[term, news]] : [];
      }),
    );
  return { superclasses: direct(superclasses), types: direct(types) };
}
