import type { Finding } from '../../base/finding';
import type { CheckOptions } from '../api-types';
import type { Project } from '../project';
import { checkModel } from './check-model';
import { checkShapes } from './check-shapes';
import { withoutEchoes } from './echoes';

/** Every check that applies to the project. */
export async function checkProject(whole: Project, { railway = true }: CheckOptions = {}): Promise<Finding[]> {
  const project = railway ? whole : { ...whole, modules: whole.modules.filter(({ kind }) => kind !== 'bundled') };
  const onData = project.data.size > 0 ? await dataFindings(project) : [];
  return [...(await checkModel(project)), ...onData, ...(await checkShapes(project))];
}

/** The railway code loads only here, so that checking an ontology starts sooner. */
async function dataFindings(project: Project): Promise<Finding[]> {
  const { checkJourneysOnce } = await import('../../rail/check');
  const { railGraph } = await import('../rail-graph');
  const { checkData } = await import('./check-data');
  const byRules = checkJourneysOnce(railGraph(project));
  return [...byRules, ...withoutEchoes(await checkData(project), byRules, project.data)];
}
