import { drawOntology } from '../../graphol/import/draw-ontology';
import { keepOntology } from '../../graphol/import/keep-ontology';
import { blankProject, type Project } from '../project';
import { addFiles } from './add-files';
import type { InputFile } from './content';
import { readFiles } from './read-file';

export interface OpenOptions {
  /** Lays an OWL ontology out as diagrams, which checking it and writing it as RDF do not need. */
  readonly draw?: boolean;
}

export interface Opened {
  readonly project: Project;
  /** What the user should know about how the files were read. */
  readonly notes: readonly string[];
}

/** One new project of all these files. Throws an `InputError` that names the file, the line and the cause. */
export async function openFiles(files: readonly InputFile[], options: OpenOptions = {}): Promise<Opened> {
  const read = await readFiles(files);
  const project = await addFiles(blankProject(), read, { toModel: options.draw ? drawOntology : keepOntology });
  return { project, notes: read.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)) };
}
