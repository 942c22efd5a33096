import { isLiteral, type Term } from '../../rdf/term';
import type { Concept, Role } from '../compile/concepts';
import type { Prover } from '../prover';
import type { Completion } from '../tableau/completion';
import type { Node } from '../tableau/node';
import type { Link, Star } from './stars';

/** What the tableau makes of a star. */
export interface Fate {
  readonly kind: 'possible' | 'impossible' | 'open';
  /** What is certain of its centre, if it is possible. */
  readonly held?: ReadonlySet<Concept>;
  /** What it forces on its neighbours, beyond what the link alone implies, which their own stars know. */
  readonly passes: readonly { readonly link: Link; readonly concepts: readonly Concept[] }[];
}

const certainOn = (node: Node) => [...node.label].filter(([, why]) => why.length === 0).map(([concept]) => concept);

function neighbour(graph: Completion, from: Node, role: Role): Node {
  const end = graph.newNode();
  graph.connect(from, role, end);
  return end;
}

/** `gained` is what neighbours have forced on the individual. */
export function fates(prover: Prover): (individual: Term, star: Star, gained: readonly Concept[]) => Promise<Fate> {
  const { kb } = prover;
  const obvious = new Map<Role, ReadonlySet<Concept>>();
  const named = (term: Term) => kb.individuals.get(term) ?? [];
  return async (individual, { own, rays }, gained) => {
    for (const { role } of rays.filter((ray) => !obvious.has(ray.role))) {
      const bare = await prover.ask((graph) => neighbour(graph, graph.newNode(), role));
      obvious.set(role, new Set(bare.kind === 'possible' ? certainOn(bare.asked) : []));
    }
    const answer = await prover.ask((graph) => {
      const centre = graph.newNode();
      const stated = own.map(([, predicate, object]) =>
        isLiteral(object) ? kb.concepts.some(kb.dataRole(predicate), kb.value(object)) : kb.concept(object),
      );
      const toNamed = rays.flatMap(({ role, ends, backwards }) =>
        (backwards ? [] : ends.flatMap(named)).map((nominal) => kb.concepts.some(role, nominal)),
      );
      for (const concept of [named(individual), stated, toNamed, gained].flat()) graph.add(centre, concept);
      return { centre, ends: rays.map((link) => ({ link, end: neighbour(graph, centre, link.role) })) };
    });
    if (answer.kind !== 'possible') return { kind: answer.kind, passes: [] };
    const { centre, ends } = answer.asked;
    const passes = ends.map(({ link, end }) => ({
      link,
      concepts: certainOn(end).filter((concept) => !obvious.get(link.role)?.has(concept)),
    }));
    return {
      kind: 'possible',
      held: new Set(certainOn(centre)),
      passes: passes.filter(({ concepts }) => concepts.length > 0),
    };
  };
}
