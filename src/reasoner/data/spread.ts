import type { Graph } from '../../rdf/graph';
import { isLiteral, type Term, type Triple } from '../../rdf/term';
import type { Budget } from '../budget';
import type { Concept, Role } from '../compile/concepts';
import type { Prover } from '../prover';
import type { Completion } from '../tableau/completion';
import type { Node } from '../tableau/node';
import { type Star, tripleAlong } from './stars';

/** What a neighbour forces on an individual, and the link that it came along. */
type Forced = Map<Concept, { readonly from: Term; readonly along: Triple }>;
type Fate = 'clash' | 'open' | ReadonlyMap<Role, readonly Concept[]>;

export interface Spread {
  /** The individuals whose stars clash, with the stars' keys. */
  readonly suspects: ReadonlyMap<Term, string>;
  readonly undecided: readonly Term[];
  readonly forced: ReadonlyMap<Term, Forced>;
}

const certainOn = (node: Node) => [...node.label].filter(([, why]) => why.length === 0).map(([concept]) => concept);

/**
 * Tests each individual's star, and passes what it forces on its neighbours along until nothing changes. The tableau
 * runs once for each distinct star, and an individual gains each concept once, so the time is linear in the data.
 */
export async function spreadTypes(
  prover: Prover,
  data: Graph,
  starOf: (individual: Term) => Star,
  budget: Budget,
): Promise<Spread> {
  const fateOf = fates(prover);
  const known = new Map<string, Fate>();
  const forced = new Map<Term, Forced>();
  const suspects = new Map<Term, string>();
  const undecided = new Set<Term>();
  const waiting = new Set(Array.from(data.nodes(), ([subject]) => subject));
  const leaves = new Set<Term>();
  let count = 0;
  for (const individual of waiting) {
    waiting.delete(individual);
    if (++count % 500 === 0) await budget.pause();
    const star = starOf(individual);
    const gained = [...(forced.get(individual)?.keys() ?? [])];
    const key = gained.length > 0 ? `${star.key}+${gained}` : star.key;
    const fate = known.get(key) ?? (await fateOf(individual, star, gained));
    known.set(key, fate);
    if (fate === 'clash' && !suspects.has(individual)) suspects.set(individual, key);
    if (fate === 'open') undecided.add(individual);
    for (const ray of star.rays) {
      const passed = typeof fate === 'string' ? undefined : fate.get(ray.role);
      if (ray.backwards && !passed) continue;
      for (const end of ray.ends) {
        if (!ray.backwards && data.outgoing(end).size === 0 && leaves.size < leaves.add(end).size) waiting.add(end);
        for (const concept of passed ?? []) {
          const own: Forced = forced.get(end) ?? new Map();
          if (own.has(concept)) continue;
          forced.set(end, own.set(concept, { from: individual, along: tripleAlong(individual, ray, end) }));
          waiting.add(end);
        }
      }
    }
  }
  return { suspects, undecided: [...undecided], forced };
}

function fates(prover: Prover): (individual: Term, star: Star, gained: readonly Concept[]) => Promise<Fate> {
  const { kb } = prover;
  const obvious = new Map<Role, ReadonlySet<Concept>>();
  const link = (graph: Completion, from: Node, role: Role) => {
    const end = graph.newNode();
    graph.connect(from, role, end);
    return end;
  };
  return async (individual, { own, rays }, gained) => {
    // What the link alone implies, the neighbour's own star knows.
    for (const { role } of rays.filter((ray) => !obvious.has(ray.role))) {
      const bare = await prover.ask((graph) => link(graph, graph.newNode(), role));
      obvious.set(role, new Set(bare.kind === 'possible' ? certainOn(bare.asked) : []));
    }
    const answer = await prover.ask((graph) => {
      const centre = graph.newNode();
      const named = (term: Term) => kb.individuals.get(term) ?? [];
      const stated = own.map(([, predicate, object]) =>
        isLiteral(object) ? kb.concepts.some(kb.dataRole(predicate), kb.value(object)) : kb.concept(object),
      );
      const toNamed = rays.flatMap(({ role, ends }) =>
        ends.flatMap(named).map((nominal) => kb.concepts.some(role, nominal)),
      );
      for (const concept of [named(individual), stated, toNamed, gained].flat()) graph.add(centre, concept);
      return rays.map(({ role }) => [role, link(graph, centre, role)] as const);
    });
    if (answer.kind !== 'possible') return answer.kind === 'open' ? 'open' : 'clash';
    const news = answer.asked.map(
      ([role, end]) => [role, certainOn(end).filter((concept) => !obvious.get(role)?.has(concept))] as const,
    );
    return new Map(news.filter(([, concepts]) => concepts.length > 0));
  };
}
