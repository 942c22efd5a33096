import type { Finding } from '../../base/finding';
import { checkJourneysOnce } from '../../rail/check';
import type { CheckOptions } from '../api-types';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import { checkData } from './check-data';
import { checkModel } from './check-model';
import { checkShapes } from './check-shapes';
import { withoutEchoes } from './echoes';

/** Every check that applies to the project. */
export async function checkProject(whole: Project, { railway = true }: CheckOptions = {}): Promise<Finding[]> {
  const project = railway ? whole : { ...whole, modules: whole.modules.filter(({ kind }) => kind !== 'bundled') };
  const byRules = checkJourneysOnce(railGraph(project));
  return [
    ...(await checkModel(project)),
    ...byRules,
    ...withoutEchoes(await checkData(project), byRules, project.data),
    ...(await checkShapes(project)),
  ];
}
