import type { Graph } from '../../rdf/graph';
import { isLiteral, type Term, type Triple } from '../../rdf/term';
import type { Budget } from '../budget';
import type { Concept } from '../compile/concepts';
import type { Prover } from '../prover';
import { type Fate, fates } from './fates';
import { type Likeness, type Stars, tripleAlong } from './stars';

/** What a neighbour forces on an individual, and the link that it came along. */
type Forced = Map<Concept, { readonly from: Term; readonly along: Triple }>;

export interface Spread {
  /** The individuals whose stars clash. */
  readonly suspects: ReadonlyMap<Term, Likeness>;
  readonly undecided: readonly Term[];
  readonly forced: ReadonlyMap<Term, Forced>;
}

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
  const testStar = fates(prover);
  const known = new Map<Likeness, Fate>();
  const fateOf = new Map<Term, Fate>();
  const forced = new Map<Term, Forced>();
  const suspects = new Map<Term, Likeness>();
  const undecided = new Set<Term>();
  let count = 0;

  function passOn(from: Term, { passes }: Fate, changed: Set<Term>): void {
    for (const { link, concepts } of passes) {
      for (const end of link.backwards ? data.subjects(link.predicate, from) : data.objects(from, link.predicate)) {
        const held = isLiteral(end) ? undefined : fateOf.get(end)?.held;
        for (const concept of held ? concepts : []) {
          if (held?.has(concept) || forced.get(end)?.has(concept)) continue;
          forced.set(end, (forced.get(end) ?? new Map()).set(concept, { from, along: tripleAlong(from, link, end) }));
          changed.add(end);
        }
      }
    }
  }

  for (let round: Iterable<Term> | undefined = data.terms(); round; ) {
    const passing: [Term, Fate][] = [];
    for (const individual of round) {
      if (++count % 2000 === 0) await budget.pause();
      const gained = forced.size > 0 ? [...(forced.get(individual)?.keys() ?? [])] : [];
      const likeness = gained.length > 0 ? likenessOf(individual).and(`+${gained}`) : likenessOf(individual);
      let fate = known.get(likeness);
      if (!fate) {
        fate = await testStar(individual, starOf(individual), gained);
        known.set(likeness, fate);
      }
      fateOf.set(individual, fate);
      if (fate.kind === 'open') undecided.add(individual);
      if (fate.kind === 'impossible') suspects.set(individual, likeness);
      if (fate.passes.length > 0) passing.push([individual, fate]);
    }
    const changed = new Set<Term>();
    for (const [individual, fate] of passing) passOn(individual, fate, changed);
    round = changed.size > 0 ? changed : undefined;
  }
  return { suspects, undecided: [...undecided], forced };
}
