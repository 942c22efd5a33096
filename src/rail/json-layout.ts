import contextText from '../../ontology/context.jsonld?raw';
import type { Graph } from '../rdf/graph';
import type { JsonLdContext } from '../rdf/jsonld-context';
import type { JsonLdLayout } from '../rdf/jsonld-writer';
import { type Iri, isIri, type Term } from '../rdf/term';
import { slotNodes } from './fleet/composition';
import { membersOf, type Reader, union } from './graph/reader';
import { versionsOf } from './journey/run';
import { readTimetable } from './journey/timetable';
import { inOrder, PATTERN_LINKS } from './series/pattern-triples';
import { isSeries, readSeries } from './series/series';
import { readStates } from './states/state';
import { dul, era, geo, rg, t } from './vocabulary';

const { '@context': context }: { '@context': JsonLdContext } = JSON.parse(contextText);

const terms = (names: string) => names.split(' ').map((name) => t(name));
/** Small things that several parts share are written out in each, so that a reader need not look them up. */
const ALWAYS = new Set(
  terms(
    'hasOrigin hasDestination hasOperationalLocation atOperationalLocation hasDepartureTime hasArrivalTime hasBeginning hasEnd hasOperationalInstant hasRU hasIM trainLeadRU',
  ),
);
const ONCE = new Set([
  ...terms(
    'hasOTN hasPlannedJourney hasJourneySchedule hasSchedulePart atTime hasOperationalInterval hasTrain hasTrainState hasTrainRunState hasSubProcess hasComposition hasJourney hasPayload hasImageContent',
  ),
  rg('hasPattern'),
  ...PATTERN_LINKS,
  rg('hasSlot'),
  rg('vehicle'),
  rg('image'),
  rg('hasLeg'),
  rg('operatingMode'),
  ...['hasPart', 'contactLineSystem', 'currentRegistration', 'currentAuthorisation', 'authorisationStatus'].map(
    (name) => era(name),
  ),
  dul('isSettingFor'),
  geo('hasGeometry'),
]);

function naturalOrder(
  g: Reader,
  subject: Term,
  predicate: Iri,
  objects: readonly Term[],
): readonly (Term | undefined)[] {
  if (predicate === rg('hasSlot')) return slotNodes(g, subject);
  if (predicate === rg('hasPattern')) return readSeries(g, subject).periods.map(({ node }) => node);
  if (PATTERN_LINKS.includes(predicate)) return inOrder(g, objects);
  if (predicate === t('hasJourneySchedule')) return versionsOf(g, subject).reverse();
  if (predicate === t('hasTrainState') || predicate === t('isStateOfTrainRun'))
    return readStates(g, objects).map(({ id }) => id);
  if (predicate !== t('hasSchedulePart')) return [];
  const { joints, stops } = readTimetable(g, subject);
  return joints.flatMap((joint, i) => [stops[i], ...joint.departure.map(({ id }) => id)]);
}

/** With those whose class only an ontology that is not in the graph makes a run. */
function runsIn(graph: Graph): readonly Term[] {
  const planned = [...graph.nodes()].flatMap(([node, links]) => (links.has(t('hasPlannedJourney')) ? [node] : []));
  return union(membersOf(graph, t('TrainRun')), planned.filter(isIri).sort());
}

/** A run or a series is one nested object with plain keys, its sections, stops and calls in travel order. */
export const railLayout: JsonLdLayout = {
  context,
  roots: (graph) => [
    ...membersOf(graph, t('TransportCollaborationMessage')),
    ...membersOf(graph, rg('Series')).filter((node) => isSeries(graph, node)),
    ...runsIn(graph),
  ],
  nests: (predicate) => (ALWAYS.has(predicate) ? 'always' : ONCE.has(predicate) ? 'once' : undefined),
  order(graph, subject, predicate, objects) {
    if (objects.length < 2) return objects;
    const rank = new Map(naturalOrder(graph, subject, predicate, objects).map((term, i) => [term, i]));
    return objects.toSorted((a, b) => (rank.get(a) ?? rank.size) - (rank.get(b) ?? rank.size));
  },
};
