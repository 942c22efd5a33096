import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { carriedAt, formedAt } from '../../rail/fleet/aboard';
import { readStock } from '../../rail/fleet/stock';
import { shiftRun } from '../../rail/journey/reshape';
import { allRuns } from '../../rail/journey/run';
import { workbench } from '../../rail/run.fixture';
import { HOUR, MINUTE } from '../../rail/time/stamp';
import { textFile } from '../files.fixture';
import { openFiles } from '../open/open-files';

// The project has no ties to calls. The text beside it is what the release that wrote it showed.
const sample = (extension) => readFileSync(`src/project/file/samples/version-2-trains.${extension}`, 'utf8');
const opened = async () => workbench((await openFiles([textFile('p.railgraph', sample('railgraph'))])).project.data);

/** The vehicles and loads of each run, a minute after each departure. */
function shown({ graph, view }) {
  const loadText = ({ unit, wagon, load: { goods } }) =>
    `${unit.label} on ${wagon.label}${goods.unNumber ? ` UN ${goods.unNumber}` : ''}`;
  return allRuns(graph).flatMap(({ id }) => {
    const run = view(id);
    return run.rows.slice(0, -1).map(({ name, departure }) => {
      const ms = (departure.Actual ?? departure.Planned).ms + MINUTE;
      const vehicles = formedAt(run, ms)?.slots.map(({ vehicle }) => readStock(graph, vehicle).label) ?? [];
      const loads = carriedAt(graph, run, ms).map(loadText).sort();
      return `${run.numbers[0]} ${run.date} from ${name}: ${vehicles.join(', ')}; ${loads.join(', ')}`.trim();
    });
  });
}

test('a project from before ties shows the same trains and loads', async () => {
  expect(shown(await opened())).toEqual(sample('txt').trim().split('\n'));
});

test('it still does after its first run is moved', async () => {
  const bench = await opened();
  bench.do((draft) => shiftRun(draft, allRuns(bench.graph)[0].id, -2 * HOUR));
  expect(shown(bench)).toEqual(sample('txt').trim().split('\n'));
});
