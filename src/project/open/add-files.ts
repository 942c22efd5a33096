import type { ImportOptions } from '../../rail/exchange/source';
import { isBlankProject, type Project, type Shapes, stem, UNTITLED } from '../project';
import { addModules, type ModuleOptions } from './add-modules';
import { attach, attachmentOf } from './attachments';
import { exchangeFiles, notesOn, type ReadFile, sourceFileOf } from './content';
import type { Imported } from './import-sources';

export interface AddOptions extends ImportOptions, ModuleOptions {}

interface Added extends Imported {
  /** Those of the notes that are on modules and shapes, which the preview of an import does not show. */
  readonly moduleNotes: readonly string[];
}

/** A project file that is opened into a blank project becomes it, settings and all. */
export const projectFileAmong = (start: Project, files: readonly ReadFile[]): ReadFile | undefined =>
  isBlankProject(start) ? files.find(({ contents }) => contents[0]?.kind === 'project') : undefined;

/** The project with all that the files hold. Adding the same files again changes nothing. */
export async function addFiles(start: Project, files: readonly ReadFile[], options: AddOptions): Promise<Added> {
  const notes = notesOn(files);
  const whole = projectFileAmong(start, files);
  const others = files.filter((file) => file !== whole);
  let project = whole?.contents[0]?.kind === 'project' ? whole.contents[0].project : named(start, files);
  // The modules come first, since they tell what the data's own classes are.
  const added = await addModules(project.modules, others, options);
  const attached = attach(project.shapes, others.flatMap(shapesIn));
  project = { ...project, modules: added.modules, shapes: attached.shapes };
  const moduleNotes = [...added.notes, ...attached.notes];
  notes.push(...moduleNotes);
  for (const file of others) {
    for (const content of file.contents.filter(({ kind }) => kind === 'data' || kind === 'project')) {
      // It brings the railway code and the time zones, which an ontology does not need.
      const { withDataOf } = await import('./add-data');
      project = withDataOf(project, file, content, (note) => notes.push(`${file.name}: ${note}`));
    }
  }
  const exchanged = exchangeFiles(files);
  if (exchanged.length === 0) return { project, added: [], known: 0, badRows: [], notes, moduleNotes };
  const imported = (await import('./import-sources')).importSources(project, exchanged, options);
  return { ...imported, notes: [...notes, ...imported.notes], moduleNotes };
}

/** A blank project takes the name of the folder, or of the first file. */
function named(project: Project, files: readonly ReadFile[]): Project {
  const first = files.find(({ contents }) => contents.some(({ kind }) => kind !== 'catalog'));
  if (!first || !isBlankProject(project) || project.name !== UNTITLED) return project;
  return { ...project, name: first.inFolder ? first.name.replace(/\/.*/, '') : stem(first.name) };
}

function shapesIn(file: ReadFile): Shapes[] {
  const own = file.contents.length === 1 ? sourceFileOf(file) : undefined;
  return file.contents.flatMap((content) => {
    if (content.kind === 'project') return content.project.shapes;
    if (content.kind !== 'shapes') return [];
    return { ...attachmentOf(file.name, content.triples, content.prefixes), ...(own && { file: own }) };
  });
}
