import { expect, test } from 'vitest';
import { file } from '../open/imports.fixture';
import { openFiles } from '../open/open-files';
import { BERLIN, table } from '../open/series.fixture';
import { checkProject } from './check-project';

const shapes = (constraint) =>
  file(
    'shapes.ttl',
    `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix t: <https://cdm.ovh/taf/tafp5#> .
    @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
    <urn:x:shape> a sh:NodeShape ; sh:targetClass t:TrainRun ; sh:property [ ${constraint} ] .`,
  );

async function findings(last, constraint, trains = 1) {
  const rows = Array.from({ length: trains }, (_, i) => [
    `${i};daily;2027-03-01;${last};;Avik;;08:00`,
    ';;;;;Corve;09:00;',
  ]);
  const { project } = await openFiles([table(...rows.flat()), shapes(constraint)], BERLIN);
  return checkProject(project);
}

test('a shape on dates finds the very days of a series that break it', async () => {
  const found = await findings('2027-03-12', 'sh:path t:trainDepartureDate ; sh:maxInclusive "2027-03-10"^^xsd:date');
  expect(found.map(({ focus }) => focus.slice(-10))).toEqual(['2027-03-11', '2027-03-12']);
});

test('a shape that every day breaks alike gives a finding that names them', async () => {
  const found = await findings('2027-03-12', 'sh:path t:trainLeadRU ; sh:minCount 1');
  expect(found.map(({ message }) => message)).toEqual([expect.stringContaining('This holds on 12 days')]);
});

test('too many days for the shapes are said to be sampled', async () => {
  const found = await findings('2036-03-01', 'sh:path t:trainDepartureDate ; sh:minCount 1', 2);
  expect(found).toMatchObject([{ rule: 'shapes-sampled', severity: 'info' }]);
});
