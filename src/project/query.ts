import { ReadError } from '../rdf/read-error';
import { type QueryResult, runQuery } from '../rdf/sparql/query';
import { type QueryStore, storeOf } from '../rdf/sparql/store';
import { graphOf } from './export/parts';
import { errorIn } from './open/input-error';
import type { Project } from './project';
import { queryPrefixes } from './query-prefixes';

let last: { readonly project: Project; readonly store: QueryStore } | undefined;

/** Runs SPARQL over all that the project states: its data, its ontologies and its shapes. Nothing is inferred. */
export async function queryProject(project: Project, sparql: string, source = 'The query'): Promise<QueryResult> {
  if (last?.project !== project) last = { project, store: await storeOf(graphOf(project, 'all')) };
  try {
    return runQuery(last.store, sparql, queryPrefixes(project));
  } catch (failure) {
    if (!(failure instanceof ReadError)) throw failure;
    throw errorIn(source, failure);
  }
}
