import { keepOntology } from '../../graphol/import/keep-ontology';
import { allSeries } from '../../rail/series/derived';
import { railGraph } from '../rail-graph';
import { addFiles } from './add-files';
import { file, zipOf } from './imports.fixture';
import { readFiles } from './read-file';

export const BERLIN = { zone: 'Europe/Berlin' };

/** Each line has the columns train, days, valid from, valid until, except, location, arrival and departure. */
export const table = (...lines) =>
  file('plan.csv', ['train;days;valid from;valid until;except;location;arrival;departure', ...lines].join('\n'));

const WEEK = 'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date';

/** `trips` are `[number, service, 'A 10:00', 'B 11:00', …]`. Stop P keeps no summer time. */
export function feedOf(services, trips, more = {}) {
  const stopTimes = trips.flatMap(([, , ...calls], trip) =>
    calls.map((call, at) => call.replace(/(\S+) (\S+)/, `t${trip},$2:00,$2:00,$1,${at}`)),
  );
  const files = {
    'agency.txt': 'agency_name,agency_timezone\nExample,Europe/Berlin',
    'stops.txt': 'stop_id,stop_name,stop_timezone\nA,Aa,\nB,Bb,\nC,Cc,\nL,Ll,Europe/London\nP,Pp,Africa/Tunis',
    'trips.txt': ['trip_id,trip_short_name,service_id', ...trips.map(([number, id], at) => `t${at},${number},${id}`)],
    'calendar.txt': [WEEK, ...services],
    'stop_times.txt': ['trip_id,arrival_time,departure_time,stop_id,stop_sequence', ...stopTimes],
    ...more,
  };
  const texts = Object.entries(files).map(([name, lines]) => [name, [lines].flat().join('\n')]);
  return file('feed.zip', zipOf(Object.fromEntries(texts)));
}

export const added = async (project, files, options = BERLIN) =>
  addFiles(project, await readFiles([files].flat()), { ...options, toModel: keepOntology });

export const seriesIn = (project) => allSeries(railGraph(project));

/** A shuttle at intervals, and a night train that has two periods and runs through a clock change. */
export const variedFeed = feedOf(
  ['march,1,1,1,1,1,1,1,20260326,20260331', 'april,1,1,1,1,1,1,1,20260401,20260403'],
  [
    ['S', 'march', 'A 10:00', 'B 10:10'],
    ['7', 'march', 'A 23:00', 'B 24:30', 'L 28:00'],
    ['7', 'april', 'A 22:00', 'L 27:00'],
  ],
  { 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nt0,06:00:00,07:30:00,1800' },
);
