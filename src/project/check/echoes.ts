import type { Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import { writeIri } from '../../rdf/ntriples-writer';

/** One fault gives one finding: what the reasoner says of a node is left out where a railway rule has an error on it. */
export function withoutEchoes(
  general: readonly Finding[],
  byRules: readonly Finding[],
  data: Graph,
): readonly Finding[] {
  if (general.length === 0) return general;
  const faulty = byRules.filter(({ severity }) => severity === 'error').map(({ focus }) => focus);
  const near = new Set(faulty.flatMap((node) => [node, ...data.about(node).map((triple) => triple[2])]));
  const written = new Set(faulty.map(writeIri));
  const names = ({ axiom }: { axiom: string }) => axiom.match(/<[^>]*>/g)?.some((iri) => written.has(iri));
  return general.filter(
    ({ rule, focus, because = [] }) =>
      ['unknown-term', 'unchecked-terms'].includes(rule) || (!near.has(focus) && !because.some(names)),
  );
}
