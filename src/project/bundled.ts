import type { Project } from './project';

export type Ontologies = Pick<Project, 'model' | 'imports'>;

/** What the project's data is read against. */
export async function ontologiesFor(project: Ontologies): Promise<Ontologies> {
  return project;
}
