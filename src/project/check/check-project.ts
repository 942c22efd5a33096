import { deriveAxioms } from '../../graphol/axioms/derive';
import { checkJourneys } from '../../rail/check';
import type { Finding } from '../../rdf/finding';
import type { Project } from '../project';
import { checkImports } from './imports';

export const checkModel = (project: Project): Finding[] => [
  ...deriveAxioms(project.model).findings,
  ...checkImports(project),
];

/** Every check that applies to the project. */
export async function checkProject(project: Project): Promise<Finding[]> {
  return [...checkModel(project), ...checkJourneys(project.data)];
}
