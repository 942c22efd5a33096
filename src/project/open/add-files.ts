import { counted } from '../../base/wording';
import { amend } from '../../graphol/optional';
import { mergedInto } from '../../rail/exchange/merge';
import type { ImportOptions } from '../../rail/exchange/source';
import type { Prefixes } from '../../rdf/prefixes';
import type { Triple } from '../../rdf/term';
import { isBlankProject, type Project, type Shapes, type SourceFile, stem, UNTITLED } from '../project';
import { railGraph } from '../rail-graph';
import { addModules, type ModuleOptions } from './add-modules';
import { attach, attachmentOf } from './attachments';
import { type Content, exchangeFiles, notesOn, type ReadFile, sourceFileOf } from './content';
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
    for (const content of file.contents)
      project = withDataOf(project, file, content, (note) => notes.push(`${file.name}: ${note}`));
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

function withDataOf(project: Project, file: ReadFile, content: Content, note: (text: string) => void): Project {
  if (content.kind === 'data') return addData(project, content, sourceFileOf(file), note);
  if (content.kind !== 'project') return project;
  const { data, prefixes } = content.project;
  return addData(project, { triples: data.triples(), prefixes }, undefined, note);
}

function shapesIn(file: ReadFile): Shapes[] {
  const own = file.contents.length === 1 ? sourceFileOf(file) : undefined;
  return file.contents.flatMap((content) => {
    if (content.kind === 'project') return content.project.shapes;
    if (content.kind !== 'shapes') return [];
    return { ...attachmentOf(file.name, content.triples, content.prefixes), ...(own && { file: own }) };
  });
}

/** Data from several files is saved to none of them, since each would get what the others held. */
function addData(
  project: Project,
  { triples, prefixes }: { readonly triples: readonly Triple[]; readonly prefixes: Prefixes },
  file: SourceFile | undefined,
  note: (text: string) => void,
): Project {
  const merged = mergedInto(railGraph(project), triples);
  if (merged.matched > 0)
    note(`${counted(merged.matched, 'place')} matched what the project has, whose names, codes and zones stay.`);
  const data = project.data.apply({ remove: [], add: merged.add });
  const next = { ...project, data, prefixes: { ...prefixes, ...project.prefixes } };
  if (data.size === project.data.size) return next;
  return amend(next, { dataFile: project.data.size === 0 ? file : undefined });
}
