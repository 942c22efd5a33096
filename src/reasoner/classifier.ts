import type { Iri, Term } from '../rdf/term';
import { type Budget, OUT_OF_BUDGET } from './budget';
import { type Concept, not } from './compile/concepts';
import type { KnowledgeBase } from './compile/knowledge-base';
import { type Answer, Prover, type Question } from './prover';
import { canExist } from './questions';
import type { Completion } from './tableau/completion';
import type { Node } from './tableau/node';

/** Finds the named classes that a class or an individual is in. With `among`, it looks at those classes alone. */
export interface Classifier {
  /** The class itself is one. */
  superclassesOf(iri: Iri, among?: ReadonlySet<Iri>): Promise<Set<Iri> | 'empty' | 'open'>;
  typesOf(individual: Term, among?: ReadonlySet<Iri>): Promise<Set<Iri>>;
  /** Why the answers so far may lack something. What they hold is proved. */
  readonly doubts: ReadonlySet<string>;
}

interface Candidates {
  readonly certain: readonly Concept[];
  readonly possible: readonly Concept[];
}

/** Gives no classifier where the axioms are inconsistent, or are not known to be consistent. */
export async function classifierOf(kb: KnowledgeBase, budget: Budget): Promise<Classifier | 'inconsistent' | 'open'> {
  const names = new Map([...kb.classes].map(([iri, concept]) => [concept, iri]));
  const withFacts = new Prover(kb, budget);
  const forClasses = kb.hasNominals ? withFacts : new Prover(kb, budget, false);
  const doubts = new Set<string>();

  async function ask<T>(prover: Prover, question: Question<T>): Promise<Answer<T>> {
    const answer = await prover.ask(question);
    if (answer.kind === 'open') doubts.add(OUT_OF_BUDGET);
    if (answer.kind === 'possible' && answer.doubt) doubts.add(answer.doubt);
    return answer;
  }

  /** One model shows which classes are certain and which are out; each of the rest takes a question of its own. */
  function candidatesAt(graph: Completion, start: Node): Candidates {
    const { node, why } = start.current();
    const held = [...node.label.keys()].filter((concept) => names.has(concept));
    const certain = why.length > 0 ? [] : held.filter((concept) => node.why(concept)?.length === 0);
    const possible = new Set([...held, ...[...kb.definitions.keys()].filter((name) => mayHold(graph, node, name))]);
    return { certain, possible: [...possible].filter((concept) => !certain.includes(concept)) };
  }

  async function classesOf(prover: Prover, subject: Question<Node>, candidates: Candidates, among?: ReadonlySet<Iri>) {
    const isWanted = (concept: Concept) => !among || among.has(names.get(concept) ?? '');
    const proved = candidates.certain.filter(isWanted);
    for (const concept of candidates.possible.filter(isWanted)) {
      const answer = await ask(prover, (graph) => {
        const { node, why } = subject(graph).current();
        graph.add(node, not(concept), why);
      });
      if (answer.kind === 'impossible') proved.push(concept);
    }
    return new Set(proved.flatMap((concept) => names.get(concept) ?? []));
  }

  const whole = await ask(withFacts, canExist());
  if (whole.kind !== 'possible') return whole.kind === 'open' ? 'open' : 'inconsistent';
  // Read now, since the next question changes the model.
  const individuals = new Map(
    [...kb.individuals].map(([name, nominal]) => {
      const subject = (graph: Completion) => graph.individuals.get(nominal) ?? graph.individual(nominal).node;
      return [name, { subject, candidates: candidatesAt(whole.graph, subject(whole.graph)) }];
    }),
  );

  return {
    doubts,
    async superclassesOf(iri, among) {
      const subject = canExist({ entity: 'Class', iri });
      const answer = await ask(forClasses, subject);
      if (answer.kind !== 'possible') return answer.kind === 'open' ? 'open' : 'empty';
      return classesOf(forClasses, subject, candidatesAt(answer.graph, answer.asked), among);
    },
    async typesOf(individual, among) {
      const known = individuals.get(individual);
      return known ? classesOf(withFacts, known.subject, known.candidates, among) : new Set();
    },
  };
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
