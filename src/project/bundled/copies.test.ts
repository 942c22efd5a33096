import { expect, test } from 'vitest';
import { allRuns } from '../../rail/journey/run';
import { workbench } from '../../rail/run.fixture';
import { allSeries, withDays } from '../../rail/series/derived';
import { computableDays } from '../../rail/series/expand';
import { makeSeriesOfCopies } from '../../rail/series/make-series';
import { observed } from '../../rail/train-oracle.fixture';
import { rg } from '../../rail/vocabulary';
import { rdf } from '../../rdf/vocabulary';
import { CORRECT_EXAMPLES, graphOf } from './bundle.fixture';

function allShown(stored) {
  const graph = withDays(stored, computableDays(stored));
  const { view, lines } = workbench(graph);
  return allRuns(graph).map(({ id, numbers, date, cancelled }) => ({
    numbers,
    date,
    cancelled,
    lines: lines(id),
    train: observed(graph, id),
    states: view(id).states.length,
  }));
}

test.each(CORRECT_EXAMPLES)('the groups of copies in %s become series that show the same runs', (path) => {
  const bench = workbench(graphOf(path));
  const before = allShown(bench.graph);
  const groups = bench.graph.subjects(rdf('type'), rg('Series'));
  for (const group of groups) bench.do((draft) => makeSeriesOfCopies(draft, group));
  expect(allSeries(bench.graph)).toHaveLength(groups.length);
  expect(allShown(bench.graph)).toEqual(before);
  expect(bench.findings()).toEqual([]);
});
