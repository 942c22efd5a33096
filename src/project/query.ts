import type { Days } from '../rail/series/calendar';
import { ReadError } from '../rdf/read-error';
import { type QueryResult, runQuery } from '../rdf/sparql/query';
import { type QueryStore, storeOf } from '../rdf/sparql/store';
import { hasSeries } from './export/dated-limits';
import { graphOf } from './export/parts';
import { errorIn } from './open/input-error';
import type { Project } from './project';
import { queryPrefixes } from './query-prefixes';

let last: { readonly project: Project; readonly days: string; readonly store: QueryStore } | undefined;

/**
 * Runs SPARQL over all that the project states: its data, its ontologies and its shapes. Nothing is inferred. Series
 * come with their dated runs: all, or those of `days`. Where those are too many, it asks for the days.
 */
export async function queryProject(
  project: Project,
  sparql: string,
  source = 'The query',
  days?: Days,
): Promise<QueryResult> {
  if (last?.project !== project || last.days !== JSON.stringify(days ?? null)) {
    const dated = hasSeries(project) ? (await import('./export/dated-runs')).withDatedRuns(project, days) : project;
    last = { project, days: JSON.stringify(days ?? null), store: await storeOf(graphOf(dated, 'all')) };
  }
  try {
    return runQuery(last.store, sparql, queryPrefixes(project));
  } catch (failure) {
    if (!(failure instanceof ReadError)) throw failure;
    throw errorIn(source, failure);
  }
}
