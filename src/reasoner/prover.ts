import type { Budget } from './budget';
import type { KnowledgeBase } from './compile/knowledge-base';
import { Completion } from './tableau/completion';
import { type Outcome, Search } from './tableau/search';

/** Adds what is to be tested to the graph, and gives whatever the caller needs to read the model by. */
export type Question<T> = (graph: Completion) => T;

/** The axioms, by number, that a proof drew on. */
export type UsedAxioms = Pick<ReadonlySet<number>, 'has'>;

export type Answer<T> =
  /** The graph is good until the next question. */
  | { readonly kind: 'possible'; readonly graph: Completion; readonly asked: T; readonly doubt: string | undefined }
  | { readonly kind: 'impossible'; readonly used: UsedAxioms }
  | { readonly kind: 'open' };

const SLICE = 50_000;

/** Asks whether something is possible under the axioms. Questions are put on top of one model of the stated facts. */
export class Prover {
  private base: Promise<Base | Answer<never>> | undefined;

  /** Without `withFacts`, individuals are left out, which is safe if they are consistent and no class names one. */
  constructor(
    readonly kb: KnowledgeBase,
    private readonly budget: Budget,
    private readonly withFacts = true,
  ) {}

  async ask<T>(question: Question<T>): Promise<Answer<T>> {
    this.base ??= this.buildBase();
    const base = await this.base;
    if (!('restore' in base)) return base;
    const { graph, depth, restore, used } = base;
    restore();
    const asked = question(graph);
    const outcome = await this.run(graph, new Search(graph, depth));
    return outcome === 'uprooted' ? this.askAfresh(question) : answerOf(outcome, graph, asked, used);
  }

  /** For a single question, or one that needs other choices about the facts than the base made. */
  async askAfresh<T>(question: Question<T>): Promise<Answer<T>> {
    const graph = this.stateFacts();
    const asked = question(graph);
    return answerOf(await this.run(graph, new Search(graph)), graph, asked);
  }

  private async buildBase(): Promise<Base | Answer<never>> {
    const graph = this.stateFacts();
    const search = new Search(graph);
    const outcome = await this.run(graph, search);
    if (outcome !== 'model') return outcome === 'clash' ? { kind: 'impossible', used: graph.used } : { kind: 'open' };
    const [mark, used, doubt] = [graph.mark(), new Set(graph.used), graph.doubt];
    const restore = () => {
      graph.undoTo(mark);
      graph.doubt = doubt;
      graph.used.clear();
    };
    return { graph, depth: search.depth, restore, used };
  }

  private stateFacts(): Completion {
    const graph = new Completion(this.kb);
    if (!this.withFacts) return graph;
    const nodeOf = (nominal: number) => graph.individual(nominal).node;
    for (const nominal of this.kb.individuals.values()) nodeOf(nominal);
    for (const fact of this.kb.facts) {
      if (graph.clash) break;
      graph.used.add(fact.axiom);
      if (fact.kind === 'member') graph.add(nodeOf(fact.individual), fact.concept);
      else if (fact.kind === 'link') graph.connect(nodeOf(fact.individual), fact.role, nodeOf(fact.target));
      else graph.separate(fact.individuals.map(nodeOf));
    }
    return graph;
  }

  private async run(graph: Completion, search: Search): Promise<Outcome> {
    const { budget } = this;
    const start = graph.work;
    const end = start + Math.min(budget.perQuestion, budget.left);
    let outcome: Outcome = 'paused';
    while (outcome === 'paused' && graph.work < end) {
      await budget.pause();
      outcome = search.run(Math.min(end, graph.work + SLICE));
    }
    budget.left -= graph.work - start;
    return outcome;
  }
}

interface Base {
  readonly graph: Completion;
  readonly depth: number;
  /** Kept apart from what a question uses, so that a question costs the same however many facts there are. */
  readonly used: UsedAxioms;
  /** Takes back the last question. */
  readonly restore: () => void;
}

function answerOf<T>(outcome: Outcome, graph: Completion, asked: T, usedByBase?: UsedAxioms): Answer<T> {
  if (outcome === 'model') return { kind: 'possible', graph, asked, doubt: graph.doubt };
  if (outcome !== 'clash') return { kind: 'open' };
  const own = new Set(graph.used);
  return { kind: 'impossible', used: { has: (axiom) => own.has(axiom) || !!usedByBase?.has(axiom) } };
}
