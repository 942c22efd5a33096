import type { Graph } from '../../rdf/graph';
import { isLiteral, type Term, type Triple } from '../../rdf/term';
import type { Budget } from '../budget';
import type { Concept, Role } from '../compile/concepts';
import type { Prover } from '../prover';
import type { Completion } from '../tableau/completion';
import type { Node } from '../tableau/node';
import { type Likeness, type Star, type Stars, tripleAlong } from './stars';

/** What a neighbour forces on an individual, and the link that it came along. */
type Forced = Map<Concept, { readonly from: Term; readonly along: Triple }>;
type Fate = 'clash' | 'open' | ReadonlyMap<Role, readonly Concept[]>;

export interface Spread {
  /** The individuals whose stars clash. */
  readonly suspects: ReadonlyMap<Term, Likeness>;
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
  { starOf, likenessOf }: Stars,
  budget: Budget,
): Promise<Spread> {
  const fateOf = fates(prover);
  const known = new Map<Likeness, Fate>();
  const forced = new Map<Term, Forced>();
  const suspects = new Map<Term, Likeness>();
  const undecided = new Set<Term>();
  const again = new Set<Term>();
  let count = 0;
  for (const queue of [data.terms(), again]) {
    for (const individual of queue) {
      again.delete(individual);
      if (++count % 2000 === 0) await budget.pause();
      const gained = forced.size > 0 ? [...(forced.get(individual)?.keys() ?? [])] : [];
      const likeness = gained.length > 0 ? likenessOf(individual).and(`+${gained}`) : likenessOf(individual);
      let fate = known.get(likeness);
      if (!fate) {
        fate = await fateOf(individual, starOf(individual), gained);
        known.set(likeness, fate);
      }
      if (fate === 'open') undecided.add(individual);
      else if (fate === 'clash') suspects.set(individual, suspects.get(individual) ?? likeness);
      else if (fate.size > 0) for (const end of passOn(individual, starOf(individual), fate, forced)) again.add(end);
    }
  }
  return { suspects, undecided: [...undecided], forced };
}

/** Gives the neighbours that gained something. */
function passOn(
  from: Term,
  { rays }: Star,
  passed: ReadonlyMap<Role, readonly Concept[]>,
  forced: Map<Term, Forced>,
): Term[] {
  const changed: Term[] = [];
  for (const ray of rays) {
    for (const concept of passed.get(ray.role) ?? []) {
      for (const end of ray.ends) {
        const own: Forced = forced.get(end) ?? new Map();
        if (own.has(concept)) continue;
        forced.set(end, own.set(concept, { from, along: tripleAlong(from, ray, end) }));
        changed.push(end);
      }
    }
  }
  return changed;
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
