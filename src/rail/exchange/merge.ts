import { Graph } from '../../rdf/graph';
import type { Term, Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { extendGraph } from '../extension/graph';
import { subpropertiesOf } from '../extension/subproperties';
import { allPlaces } from '../places/place';
import { era, geo, t } from '../vocabulary';
import { PlaceMatcher } from './place-matcher';

const IDENTIFYING = [t('locationName'), t('hasPrimaryCode'), era('opName'), era('uopid')];

/**
 * The triples to add for another file's data. A place that is here already stands in for its twin, and keeps its own
 * facts. The file is read with the extension that `data` has.
 */
export function mergedInto(data: Graph, triples: readonly Triple[]): { add: readonly Triple[]; matched: number } {
  const known = data.size > 0 ? allPlaces(data) : [];
  if (known.length === 0) return { add: triples, matched: 0 };
  const extension = extensionOf(data);
  const incoming = extendGraph(Graph.of(triples), extension);
  // A place that the file itself names is not the twin of another in it.
  const matcher = new PlaceMatcher(known.filter(({ id }) => incoming.outgoing(id).size === 0));
  const twins = new Map<Term, Term>();
  const taken = new Set<Term>();
  for (const place of allPlaces(incoming)) {
    if (data.outgoing(place.id).size > 0 || !IDENTIFYING.some((predicate) => incoming.object(place.id, predicate)))
      continue;
    const [twin, rival] = matcher.candidates(place);
    if (twin && !rival && taken.size < taken.add(twin).size) twins.set(place.id, twin);
  }
  const isSettled = ([subject, predicate]: Triple) =>
    predicate !== rdf('type') &&
    [predicate, ...subpropertiesOf(extension).above(predicate)].some((each) =>
      data.object(twins.get(subject) ?? '', each),
    );
  const spare = new Set(
    triples.filter((triple) => triple[1] === geo('hasGeometry') && isSettled(triple)).map((triple) => triple[2]),
  );
  const add = triples
    .filter((triple) => !isSettled(triple) && !spare.has(triple[0]))
    .map(
      ([subject, predicate, object]): Triple => [twins.get(subject) ?? subject, predicate, twins.get(object) ?? object],
    );
  return { add, matched: twins.size };
}
