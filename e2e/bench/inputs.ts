import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Real files, for the rows that name one. Those rows say so where the file is not beside the project. */
export const corpus = (name) => [`../shared/corpus/${name}`].find((path) => existsSync(path));

export function onDisk(name, text) {
  const folder = join(tmpdir(), 'railgraph-bench');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const PLACES = 300;
const SECTIONS = 20;

function run(number) {
  const start = Date.UTC(2026, 4, 1 + (number % 28), 5) + (number % 300) * 60_000;
  const place = (index) => `:p${(number * 7 + index) % PLACES}`;
  const id = (noun, index = '') => `:r${number}${noun}${index}`;
  const stamp = (minutes) =>
    `"${new Date(start + minutes * 60_000).toISOString().slice(0, 19)}+02:00"^^xsd:dateTimeStamp`;
  const instant = (node, minutes) => `${node} a t:OperationalInstant ; time:inXSDDateTimeStamp ${stamp(minutes)} .`;
  const each = Array.from({ length: SECTIONS }, (_, index) => index);
  const parts = [...each.map((index) => id('s', index)), ...each.slice(1).map((index) => id('stop', index))];
  const section = (
    index,
  ) => `${id('s', index)} a t:JourneySection ; t:hasOrigin ${place(index)} ; t:hasDestination ${place(index + 1)} ;
  t:hasDepartureTime ${id('d', index)} ; t:hasArrivalTime ${id('a', index + 1)} ; t:hasIM :infra${index + 1 < SECTIONS ? ` ; t:nextSection ${id('s', index + 1)}` : ''} .
${instant(id('d', index), index * 15)}
${instant(id('a', index + 1), index * 15 + 12)}`;
  const stop = (
    index,
  ) => `${id('stop', index)} a t:StaticSection ; t:hasOperationalLocation ${place(index)} ; rg:followsSection ${id('s', index - 1)} ; t:atTime ${id('i', index)} .
${id('i', index)} a t:OperationalInterval ; t:hasBeginning ${id('a', index)} ; t:hasEnd ${id('d', index)} .`;
  return `${id('')} a t:TrainRun ; t:hasOTN ${id('otn')} ; t:trainDepartureDate "${new Date(start).toISOString().slice(0, 10)}"^^xsd:date ; t:hasPlannedJourney ${id('plan')} .
${id('otn')} a t:OTN ; t:name "${40_000 + number}" .
${id('plan')} a t:PlannedJourney ; t:hasJourneySchedule ${id('all')} .
${id('all')} a t:JourneySchedule ; t:hasOrigin ${place(0)} ; t:hasDestination ${place(SECTIONS)} ; t:hasDepartureTime ${id('d', 0)} ;
  t:hasArrivalTime ${id('a', SECTIONS)} ; t:hasSchedulePart ${parts.join(' , ')} .
${[...each.map(section), ...each.slice(1).map(stop)].join('\n')}`;
}

/** Runs of 20 sections with a stop between each two: about 400 triples a run. */
export const runsTurtle = (count) =>
  [
    '@prefix : <https://example.org/rail/> . @prefix t: <https://cdm.ovh/taf/tafp5#> . @prefix rg: <https://w3id.org/railgraph/ns#> .',
    '@prefix time: <http://www.w3.org/2006/time#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .',
    ':infra a t:OperationsStakeholder ; t:name "Example Infra" .',
    ...Array.from(
      { length: PLACES },
      (_, index) =>
        `:p${index} a t:OperationalLocation ; t:locationName "Place ${index}" ; rg:timeZone "Europe/Berlin" .`,
    ),
    ...Array.from({ length: count }, (_, number) => run(number)),
  ].join('\n');

/** A project with one diagram: a grid of classes, each a subclass of its left neighbour. */
export function gridProject(count) {
  const columns = Math.ceil(Math.sqrt(count));
  const nodes = Array.from({ length: count }, (_, index) => ({
    id: `n${index}`,
    kind: 'concept',
    iri: `https://example.org/grid#Class${index}`,
    x: (index % columns) * 180,
    y: Math.floor(index / columns) * 110,
    width: 110,
    height: 50,
  }));
  const edges = nodes
    .filter((_, index) => index % columns > 0)
    .map(({ id }) => ({ id: `e${id}`, kind: 'inclusion', source: id, target: `n${id.slice(1) - 1}` }));
  const model = {
    name: 'Grid',
    language: 'en',
    imports: [],
    annotations: [],
    prefixes: {},
    terms: {},
    diagrams: [{ id: 'd1', name: 'Grid', nodes, edges }],
  };
  return JSON.stringify({
    railgraph: 1,
    name: 'Grid',
    base: 'https://example.org/rail/',
    zone: 'UTC',
    model,
    data: [],
    prefixes: {},
    imports: [],
    shapes: [],
  });
}

const ZONES = ['Europe/Amsterdam', 'Europe/Berlin', 'Europe/Zurich'];

/**
 * A table of 100 trains of 20 stops. They leave round the clock, so a fifth run overnight and through the clock changes,
 * and each has a day off of its own. With `date` it is that one day, and without it the whole of 2027.
 */
function trainsTable(date) {
  const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16);
  const rows = Array.from({ length: 100 }, (_, train) => {
    const dayOff = new Date(Date.UTC(2027, 6, 1 + train)).toISOString().slice(0, 10);
    const days = date ?? `daily,2027-01-01,2027-12-31,${dayOff}`;
    return Array.from({ length: 20 }, (_, stop) => {
      const place = (train * 7 + stop) % PLACES;
      const leaves = 5 * 60 + train * 14 + stop * 15;
      const times = [stop > 0 ? clock(leaves - 3) : '', stop < 19 ? clock(leaves) : ''];
      return [40_000 + train, days, `Place ${place}`, ZONES[place % 3], ...times, stop % 4 || ''].join();
    });
  });
  const when = date ? 'date' : 'days,valid from,valid until,except';
  return [`train,${when},location,zone,arrival,departure,platform`, ...rows.flat()].join('\n');
}

/** Those trains as a project file. */
export function trainsProject(date) {
  const name = `trains-${date ?? 'year'}`;
  const path = onDisk(`${name}.railgraph`, '');
  const table = onDisk(`${name}.csv`, trainsTable(date));
  execFileSync(process.execPath, ['lib/railgraph.js', 'convert', table, '--clock-change', 'running-times', '-o', path]);
  return path;
}
