import { Question } from '../rail/exchange/source';
import { wantedDays } from '../rail/exchange/wanted-days';
import { edit } from '../rail/graph/draft';
import { allRuns } from '../rail/journey/run';
import type { Days } from '../rail/series/calendar';
import { allSeries } from '../rail/series/derived';
import { keepDays } from '../rail/series/keep-days';
import { InputError } from './open/input-error';
import type { Project } from './project';
import { railGraph } from './rail-graph';

/** `FIRST..LAST`, as `--days` takes it. */
export function readDays(days: string): Days | undefined {
  try {
    return wantedDays({ days });
  } catch (failure) {
    throw failure instanceof Question ? new InputError(failure.message) : failure;
  }
}

/** The project with only the runs that leave on these days. */
export function onlyDays(project: Project, days: Days): Project {
  const change = edit(railGraph(project), project, (draft) => keepDays(draft, days));
  if (!change.ok) throw new InputError(change.reason);
  return { ...project, data: project.data.apply(change.value) };
}

export function hasRuns(project: Project): boolean {
  const graph = railGraph(project);
  return allSeries(graph).length > 0 || allRuns(graph).length > 0;
}
