import { isEmptyModel } from '../graphol/model';
import { attachmentOf } from './open/attachments';
import type { Project } from './project';

export type Ontologies = Pick<Project, 'model' | 'imports'>;

async function load(): Promise<Project['imports']> {
  const [{ default: text }, { readTurtle }] = await Promise.all([
    import('../../ontology/railway.ttl?raw'),
    import('../rdf/turtle-reader'),
  ]);
  const { triples, prefixes } = readTurtle(text);
  return [attachmentOf('railway.ttl', triples, prefixes)];
}

/** One list for all projects, so that what is worked out from it is remembered. */
let railway: Project['imports'] | undefined;

/** What the project's data is read against: its own ontologies, or else the bundled railway model. */
export async function ontologiesFor(project: Ontologies): Promise<Ontologies> {
  if (!isEmptyModel(project.model) || project.imports.length > 0) return project;
  railway ??= await load();
  return { model: project.model, imports: railway };
}
