import { checkJourneys } from '../../rail/check';
import type { Finding } from '../../rdf/finding';
import type { Project } from '../project';
import { checkData } from './check-data';
import { checkModel } from './check-model';
import { checkShapes } from './check-shapes';

/** Every check that applies to the project. */
export async function checkProject(project: Project): Promise<Finding[]> {
  return [
    ...(await checkModel(project)),
    ...checkJourneys(project.data),
    ...(await checkData(project)),
    ...(await checkShapes(project)),
  ];
}
