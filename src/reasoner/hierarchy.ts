import { type Axiom, isLogical } from '../owl/axiom';
import { type Iri, isIri } from '../rdf/term';
import { Budget } from './budget';
import { type Concept, not } from './compile/concepts';
import { KnowledgeBase } from './compile/knowledge-base';
import { Prover, type Question } from './prover';
import { canExist } from './questions';
import type { Completion } from './tableau/completion';
import type { Node } from './tableau/node';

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
  const names = new Map([...kb.classes].map(([iri, concept]) => [concept, iri]));
  const withFacts = new Prover(kb, budget);

  /** One model shows which classes are certain and which are out; each of the rest takes a question of its own. */
  function candidatesAt(graph: Completion, start: Node) {
    const { node, why } = start.current();
    const held = [...node.label.keys()].filter((concept) => names.has(concept));
    const certain = why.length > 0 ? [] : held.filter((concept) => node.why(concept)?.length === 0);
    const possible = new Set([...held, ...[...kb.definitions.keys()].filter((name) => mayHold(graph, node, name))]);
    return { certain, possible: [...possible].filter((concept) => !certain.includes(concept)) };
  }

  async function classesOf(
    prover: Prover,
    subject: Question<Node>,
    { certain, possible }: ReturnType<typeof candidatesAt>,
  ) {
    const proved = [...certain];
    for (const concept of possible) {
      const answer = await prover.ask((graph) => {
        const { node, why } = subject(graph).current();
        graph.add(node, not(concept), why);
      });
      if (answer.kind === 'impossible') proved.push(concept);
    }
    return new Set(proved.flatMap((concept) => names.get(concept) ?? []));
  }

  const whole = await withFacts.ask(canExist());
  if (whole.kind !== 'possible') return hierarchy;
  const individuals = [...kb.individuals]
    .filter(([name]) => isIri(name))
    .map(([name, nominal]) => {
      const subject = (graph: Completion) => graph.individuals.get(nominal) ?? graph.individual(nominal).node;
      return { name, subject, candidates: candidatesAt(whole.graph, subject(whole.graph)) };
    });
  const prover = kb.hasNominals ? withFacts : new Prover(kb, budget, false);
  for (const iri of names.values()) {
    const subject = canExist({ entity: 'Class', iri });
    const answer = await prover.ask(subject);
    if (answer.kind === 'possible')
      hierarchy.superclasses.set(iri, await classesOf(prover, subject, candidatesAt(answer.graph, answer.asked)));
  }
  for (const { name, subject, candidates } of individuals)
    hierarchy.types.set(name, await classesOf(withFacts, subject, candidates));
  return hierarchy;
}

/** False only where the model shows that the node is not in the concept. Abbreviations leave no mark in a label. */
function mayHold(graph: Completion, node: Node, concept: Concept): boolean {
  const { concepts, definitions, roles } = graph.kb;
  if (node.why(concept)) return true;
  if (node.why(not(concept))) return false;
  const meaning = definitions.get(concept & ~1)?.meaning;
  if (meaning !== undefined) return mayHold(graph, node, meaning ^ (concept & 1));
  const { kind, parts, role, filler, count } = concepts.shape(concept);
  if (kind === 'atom' || kind === 'nominal') return node.isData;
  if (kind === 'and') return parts.every((part) => mayHold(graph, node, part));
  if (kind === 'or') return parts.some((part) => mayHold(graph, node, part));
  if (kind !== 'min' || node.parent || roles.chainsInto(role).length > 0) return true;
  const fitting = [...graph.neighbours(node, role).keys()].filter((other) =>
    other.parent || other !== node ? mayHold(graph, other, filler) : true,
  );
  return fitting.length >= count || fitting.some((other) => other.parent && other.parent !== node);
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
