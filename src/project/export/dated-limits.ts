import type { TableKind } from '../../rail/exchange/tables/layout';
import { rg } from '../../rail/vocabulary';
import { rdf } from '../../rdf/vocabulary';
import { type Format, holds, type Part } from '../formats';
import type { Project } from '../project';

// What can be known of a project's dated runs without loading the railway code.

/** In one export or query, over all the runs that series give. A stop is some 20 triples. */
export const MAX_DATED_STOPS = 50_000;

/** With more, the app asks for the days, and saves the series alone. */
export const MANY_DATED_STOPS = 10_000;

/** The runs that series give on one date. */
export interface DatedRuns {
  readonly date: string;
  readonly runs: number;
  readonly stops: number;
}

export function totalOf(days: readonly DatedRuns[]): Omit<DatedRuns, 'date'> {
  const sum = (key: 'runs' | 'stops') => days.reduce((total, day) => total + day[key], 0);
  return { runs: sum('runs'), stops: sum('stops') };
}

export const hasSeries = ({ data }: Project): boolean => data.subjects(rdf('type'), rg('Series')).length > 0;

/** Whether that export has the dated runs of series in it. A project file has the series alone. */
export function holdsDatedRuns(project: Project, format: Format, part: Part, table: TableKind = 'timetable'): boolean {
  return (
    hasSeries(project) &&
    part !== 'ontology' &&
    table === 'timetable' &&
    !holds(format, 'diagrams') &&
    format !== 'railgraph'
  );
}
