import { amend } from '../../../graphol/optional';
import { FORMATS, type Format, formatOf, formatsHolding, type Holding } from '../../../project/formats';
import { type OwnFile, ownFiles } from '../../../project/own-files';
import { moduleAt, type Project, type SourceFile, stem, titleOf, withModule } from '../../../project/project';
import { useSaving } from '../../storage/autosave';
import { randomId } from '../../store/identity';
import { notify } from '../../store/notices';
import { currentProject } from '../../store/project';
import { digestOf, findHandle, keepHandle } from './handles';
import { markSaved } from './marks';

interface PickerType {
  readonly description: string;
  readonly accept: Readonly<Record<string, readonly string[]>>;
}

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string; types: PickerType[] }) => Promise<FileSystemFileHandle>;
  }
}

/** A file that was chosen for a part of the project. It becomes that part's file only once it is written. */
export interface Assignment {
  readonly file: SourceFile;
  readonly apply: (project: Project) => Project;
}

export function chooseModuleFile(id: string, format?: Format): Promise<Assignment | undefined> {
  const module = moduleAt(currentProject().modules, id);
  const wanted = format ?? module.file?.format ?? (module.kind === 'drawn' ? 'graphol' : 'ttl');
  const assign = (project: Project, file: SourceFile) => {
    // Data that shared the old file would overwrite the ontology in it, so it gets a file of its own too.
    const dataFile = module.file?.mixed && project.dataFile?.mixed ? undefined : project.dataFile;
    return amend(withModule(project, { ...moduleAt(project.modules, id), file }), { dataFile });
  };
  const title = module.file ? stem(module.file.name) : titleOf(module);
  return chooseFile(title, wanted, 'ontology', (file) => file.module?.id === module.id, assign);
}

export function chooseDataFile(): Promise<Assignment | undefined> {
  const { name, dataFile } = currentProject();
  const title = dataFile && !dataFile.mixed ? stem(dataFile.name) : `${name} data`;
  const assign = (project: Project, file: SourceFile) => ({ ...project, dataFile: file });
  return chooseFile(title, dataFile?.format ?? 'ttl', 'data', (file) => !!file.data && !file.module, assign);
}

/** Undefined if the user cancels. `isPart` tells the part's present file, which may be chosen again. */
async function chooseFile(
  title: string,
  wanted: Format,
  holding: Holding,
  isPart: (file: OwnFile) => boolean,
  assign: (project: Project, file: SourceFile) => Project,
): Promise<Assignment | undefined> {
  const formats = [...new Set([wanted, ...formatsHolding(holding)])];
  const types = formats.map((format) => ({
    description: FORMATS[format].title,
    accept: { [FORMATS[format].mediaType]: [`.${format}`] },
  }));
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = await window.showSaveFilePicker?.({ suggestedName: `${title}.${wanted}`, types });
  } catch (failure) {
    if (failure instanceof DOMException && failure.name === 'AbortError') return undefined;
  }
  const name = handle?.name ?? `${title}.${wanted}`;
  const format = formatOf(name) ?? wanted;
  if (!formats.includes(format)) {
    notify(`${FORMATS[format].title} cannot hold that. Nothing was saved.`);
    return undefined;
  }

  const owner = handle && (await fileAt(handle));
  if (owner) {
    // A browser may empty the file as soon as it is chosen.
    markSaved([[owner.key, undefined]]);
    if (!isPart(owner)) {
      const text = `${name} is the file of another part of this project, so nothing was saved. Press Ctrl+S to be sure that it is whole.`;
      notify(text, { tone: 'failure' });
      return undefined;
    }
  }

  const file = { name, format, key: randomId() };
  if (handle)
    await keepHandle(useSaving.getState().id ?? '', file.key, {
      handle,
      digests: [await digestOf(await handle.getFile())],
    });
  return { file, apply: (project) => assign(project, file) };
}

async function fileAt(handle: FileSystemFileHandle): Promise<OwnFile | undefined> {
  for (const file of ownFiles(currentProject())) {
    const known = await findHandle(useSaving.getState().id ?? '', file.key);
    if (await known?.handle.isSameEntry(handle)) return file;
  }
  return undefined;
}
