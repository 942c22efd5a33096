import fc from 'fast-check';
import { Graph } from '../../rdf/graph';
import { owl, rdf } from '../../rdf/vocabulary';
import { planOf } from './diagram-plan';
import { iri } from './graphs.fixture';
import { folded, hiddenLinks, neighbourhoodOf, unfoldingSteps } from './unfolding';

export const CENTRE = iri('a');

const individuals = fc.constantFrom(CENTRE, CENTRE, ...'bcdefghij'.split('').map(iri), '_:x', '_:y');
const values = fc.constantFrom('"1"', '"two\nlines"@en', `"${'long '.repeat(50)}"`, '"7"^^urn:x:unit', '""');
const properties = fc.constantFrom(iri('p'), iri('p'), iri('aPropertyWithALongName'));

/** Small and tangled: cycles, links to itself, parallel links, blank nodes, and properties that are used both ways. */
export const tangledTriples = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.tuple(individuals, properties, individuals) },
    { weight: 2, arbitrary: fc.tuple(individuals, properties, values) },
    fc.tuple(individuals, fc.constant(rdf('type')), fc.constantFrom(iri('C'), iri('D'), iri('b'))),
    fc.tuple(individuals, fc.constantFrom(owl('sameAs'), owl('differentFrom')), individuals),
  ),
  { maxLength: 70, size: 'max' },
);

/** Each number picks one of the things that the user can do at that moment. */
export const clicks = fc.array(fc.nat(), { maxLength: 8, size: 'max' });

/** The diagram of the centre after these steps. */
export function diagramOf(data, steps = [], schema = Graph.empty) {
  const sources = { data, schema };
  const neighbourhood = neighbourhoodOf(CENTRE, steps, sources);
  return { sources, steps, neighbourhood, plan: planOf(neighbourhood, sources) };
}

/** The diagram after the clicks: on a neighbour, on a gap, or on a link that was searched for. */
export function clickedThrough(data, picks) {
  let shown = diagramOf(data);
  for (const pick of picks) {
    const { sources, steps, neighbourhood, plan } = shown;
    const neighbours = [...neighbourhood.reachedBy.keys()].filter((term) => term !== CENTRE);
    const choices = [
      ...neighbours.map((term) =>
        neighbourhood.branches.has(term) ? folded(CENTRE, steps, term, sources) : [...steps, ...unfoldingSteps(term)],
      ),
      ...[...plan.gaps.values()].map(({ step }) => [...steps, step]),
      ...[...hiddenLinks(neighbours[0] ?? CENTRE, neighbourhood, sources)].slice(-2).map((step) => [...steps, step]),
    ];
    shown = diagramOf(data, choices[pick % choices.length] ?? steps);
  }
  return shown;
}
