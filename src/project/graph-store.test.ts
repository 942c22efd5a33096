import { afterEach, expect, test, vi } from 'vitest';
import { allRuns } from '../rail/journey/run';
import { exportProject } from './export/export-project';
import { loadRuns } from './graph-store';
import { A, opened, RAILWAY_IMPORT } from './modules.fixture';
import { railGraph } from './rail-graph';

afterEach(() => vi.unstubAllGlobals());

test('runs that are only of the user’s own kind are loaded by their day too', async () => {
  const { project } = await opened(
    {
      'a.ttl': `<urn:a> a owl:Ontology; ${RAILWAY_IMPORT} . a:Shuttle a owl:Class; rdfs:subClassOf t:TrainRun .`,
      'runs.csv':
        'Train,Date,Station,Arrival,Departure\n1,2026-05-04,Avik,,08:00\n1,2026-05-04,Dalen,09:00,\n2,2026-05-05,Avik,,08:00\n2,2026-05-05,Dalen,09:00,',
    },
    { zone: 'UTC' },
  );
  const { content } = await exportProject(project, 'nt', 'data');
  vi.stubGlobal(
    'fetch',
    async () => new Response(content.replaceAll('https://cdm.ovh/taf/tafp5#TrainRun>', `${A}Shuttle>`)),
  );
  const { data } = await loadRuns({ address: 'http://127.0.0.1/store' }, { from: '2026-05-05' }, project.modules);
  expect(allRuns(railGraph({ ...project, data })).map(({ date }) => date)).toEqual(['2026-05-05']);
});
