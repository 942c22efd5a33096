import type { Concept } from '../compile/concepts';
import { enforceLimit } from './at-most';
import { type Choice, type Completion, either, type Mark } from './completion';
import { checkDistinctValues } from './data-values';
import { expand, MAX_NODES } from './expand';
import { enforceKeys } from './keys';
import { narrow, unfold } from './unfold';

/** `uprooted`: the clash rests on a choice that was made before this search began. */
export type Outcome = 'model' | 'clash' | 'uprooted' | 'too-large' | 'paused';

/** What adds least to a model is tried first. */
const COST: Readonly<Record<string, number>> = {
  'not-atom': 0,
  'not-nominal': 0,
  'not-self': 0,
  all: 1,
  max: 2,
  min: 4,
};

/** A tableau for SROIQ(D): depth first, with backjumping. Every choice is between a statement and its negation. */
export class Search {
  private readonly open: { readonly mark: Mark; readonly choice: Choice }[] = [];
  private readonly failures = new Map<Concept, number>();

  /** `floor` is the number of choices that stand in the graph already. */
  constructor(
    private readonly graph: Completion,
    private readonly floor = 0,
  ) {}

  get depth(): number {
    return this.floor + this.open.length;
  }

  /** Goes on until there is an answer, or the graph's work count reaches `until`. */
  run(until: number): Outcome {
    const { graph } = this;
    while (graph.work++ < until) {
      if (graph.nodes.length > MAX_NODES) return 'too-large';
      const { clash } = graph;
      if (clash) {
        const depth = clash.at(-1);
        if (depth === undefined) return 'clash';
        const [culprit] = depth < this.floor ? [] : this.open.splice(depth - this.floor);
        if (!culprit) return 'uprooted';
        graph.undoTo(culprit.mark);
        culprit.choice.second(clash.slice(0, -1));
        continue;
      }
      const step = this.step();
      if (step === 'met') return 'model';
      if (step === 'changed') continue;
      const guess = [this.depth];
      this.open.push({ mark: graph.mark(), choice: step });
      graph.work += 5;
      step.first(guess);
    }
    return 'paused';
  }

  private step(): 'met' | 'changed' | Choice {
    const { graph } = this;
    const { fresh, limits, disjunctions } = graph;
    if (fresh.node) {
      const { node, concept } = fresh;
      fresh.advance();
      if (node.active) unfold(graph, node, concept);
      return 'changed';
    }
    if (disjunctions.node) return this.choosePart();
    if (limits.node) {
      const step = limits.node.active ? enforceLimit(graph, limits.node, limits.concept) : 'met';
      if (step !== 'met') return step;
      limits.advance();
      return 'changed';
    }
    if (expand(graph)) return 'changed';
    checkDistinctValues(graph);
    return graph.clash ? 'changed' : enforceKeys(graph);
  }

  private choosePart(): 'changed' | Choice {
    const { graph, failures } = this;
    const { node, concept } = graph.disjunctions;
    const open = node?.active ? narrow(graph, node, concept) : undefined;
    if (!node || !open) {
      graph.disjunctions.advance();
      return 'changed';
    }
    const cost = (part: Concept) => (COST[graph.kb.concepts.shape(part).kind] ?? 3) + (failures.get(part) ?? 0);
    const part = open.reduce((best, other) => (cost(other) < cost(best) ? other : best));
    const { first, second } = either(graph, node, part);
    return {
      first,
      second(why) {
        failures.set(part, (failures.get(part) ?? 0) + 1);
        second(why);
      },
    };
  }
}
