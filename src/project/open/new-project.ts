import { extensionOf, NO_EXTENSION } from '../../rail/extension/extension';
import { blankProject, type Module, type Project } from '../project';
import { exchangeFiles, type ReadFile } from './content';

/** A copy must not be saved over the file of the project that it came from. */
function unfiled(module: Module): Module {
  if (!module.file) return module;
  const { name, format } = module.file;
  return { ...module, file: { name, format } };
}

/** What the files go into, away from the open project. A spreadsheet takes along the modules that define its own columns. */
export async function newProjectFor(files: readonly ReadFile[], open: Project): Promise<Project> {
  const blank = blankProject(open.zone);
  if (!exchangeFiles(files).some(({ source }) => source.kind === 'sheets')) return blank;
  const { railGraph } = await import('../rail-graph');
  const isExtended = extensionOf(railGraph(open)) !== NO_EXTENSION;
  return isExtended ? { ...blank, modules: open.modules.map(unfiled) } : blank;
}
