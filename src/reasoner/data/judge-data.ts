import { type Axiom, isLogical } from '../../owl/axiom';
import type { Graph } from '../../rdf/graph';
import { compareText, compareTriples, type Term, type Triple, tripleKey } from '../../rdf/term';
import { asArgument, mainIndividual } from '../argument';
import { Budget } from '../budget';
import { KnowledgeBase } from '../compile/knowledge-base';
import { explain, involved, rulesOut } from '../explain';
import { Prover } from '../prover';
import { canExist } from '../questions';
import { assertionOf } from './assertions';
import { type Spread, spreadTypes } from './spread';
import { type Likeness, type Stars, starsOf, tripleAlong } from './stars';

/** Up to this many triples the data is also reasoned over as a whole, which finds every contradiction. */
export const WHOLE_DATA_LIMIT = 10_000;
const MAX_EXPLAINED = 200;

export interface DataToJudge {
  readonly ontology: readonly Axiom[];
  readonly data: Graph;
  /** Axioms that the data states in OWL's own terms: its subclasses, identities and so on. */
  readonly stated: readonly Axiom[];
  readonly illTyped: ReadonlySet<Term>;
}

export interface DataVerdict {
  readonly clashes: readonly { readonly individual: Term | undefined; readonly axioms: readonly Axiom[] }[];
  readonly open: readonly { readonly individual?: Term | undefined; readonly cause: string }[];
}

/** Contradictions between data and an ontology. One that the ontology has by itself is not the data's, and is left out. */
export async function judgeData(
  { ontology, data, stated, illTyped }: DataToJudge,
  budget = new Budget(),
): Promise<DataVerdict> {
  const kb = new KnowledgeBase([...ontology, ...stated].filter(isLogical));
  const prover = new Prover(kb, budget);
  const clashOf = (axioms: readonly Axiom[]) => ({
    individual: mainIndividual(axioms),
    axioms: asArgument(axioms, mainIndividual(axioms)),
  });
  const assertions = (triples: readonly Triple[]) =>
    triples.toSorted(compareTriples).flatMap((triple) => assertionOf(triple, kb) ?? []);
  const contradiction = async (facts: readonly Axiom[]) => {
    const whole = new KnowledgeBase([...kb.axioms, ...facts]);
    const answer = await new Prover(whole, budget).askAfresh(canExist());
    return answer.kind === 'impossible'
      ? (await explain(involved(whole, answer.used), undefined, budget)).axioms
      : answer.kind;
  };

  const alone = await prover.ask(canExist());
  if (alone.kind === 'open')
    return { clashes: [], open: [{ cause: 'the search ran out of its budget on the ontology alone' }] };
  if (alone.kind === 'impossible') {
    const found = (await rulesOut(ontology, undefined, budget)) ? 'possible' : await contradiction([]);
    return { clashes: typeof found === 'string' ? [] : [clashOf(found)], open: [] };
  }

  const stars = starsOf(kb, data, illTyped);
  const spread = await spreadTypes(prover, data, stars, budget);
  const suspects = [...spread.suspects].sort(([a], [b]) => compareText(a, b));
  const clashes = new Map<string, DataVerdict['clashes'][number]>();
  const causesByStar = new Map<Likeness, Axiom[]>();
  for (const [individual, likeness] of suspects.slice(0, MAX_EXPLAINED)) {
    const facts = assertions(triplesBehind(individual, spread, stars));
    // A star like one before it most likely clashes for the same reasons, which spares compiling the ontology again.
    const likely = [...(causesByStar.get(likeness) ?? []), ...facts];
    const found = (await rulesOut(likely, undefined, budget))
      ? (await explain(likely, undefined, budget)).axioms
      : await contradiction(facts);
    if (typeof found === 'string') continue;
    causesByStar.set(
      likeness,
      found.filter((axiom) => !facts.includes(axiom)),
    );
    const clash = clashOf(found);
    if (!clashes.has(clash.individual ?? individual)) clashes.set(clash.individual ?? individual, clash);
  }

  const open: DataVerdict['open'][number][] = [];
  const [unexplained] = suspects[MAX_EXPLAINED] ?? [];
  if (unexplained)
    open.push({
      individual: unexplained,
      cause: `${suspects.length - MAX_EXPLAINED} more individuals seem to clash; only the first ${MAX_EXPLAINED} are explained`,
    });
  if (clashes.size === 0 && data.size <= WHOLE_DATA_LIMIT) {
    const found = await contradiction(assertions(data.triples()));
    if (typeof found !== 'string') return { clashes: [clashOf(found)], open };
    if (found === 'open') open.push({ cause: 'the search ran out of its budget' });
  } else if (spread.undecided.length > 0)
    open.push({ individual: spread.undecided[0], cause: 'the search ran out of its budget' });
  else if (clashes.size === 0 && kb.keys.length > 0) {
    open.push({ cause: `keys are applied only to data of up to ${WHOLE_DATA_LIMIT.toLocaleString('en')} triples` });
  }
  return { clashes: [...clashes.values()], open };
}

/** The star of the individual, and of each one that forced a type on it. */
function triplesBehind(start: Term, { forced }: Spread, { starOf }: Stars): Triple[] {
  const triples: Triple[] = [];
  const individuals = new Set([start]);
  for (const individual of individuals) {
    const { own, rays } = starOf(individual);
    triples.push(
      ...own,
      ...rays.flatMap((ray) => ray.ends.slice(0, 5).map((end) => tripleAlong(individual, ray, end))),
    );
    for (const { from, along } of forced.get(individual)?.values() ?? []) {
      individuals.add(from);
      triples.push(along);
    }
  }
  return [...new Map(triples.map((triple) => [tripleKey(triple), triple])).values()];
}
