import { ok } from '../../../base/result';
import { amend } from '../../../graphol/optional';
import { FORMATS, type Format, formatOf, formatsHolding, type Holding } from '../../../project/formats';
import { type OwnFile, ownFiles } from '../../../project/own-files';
import { moduleAt, type Project, type SourceFile, stem, titleOf, withModule } from '../../../project/project';
import { useSaving } from '../../storage/autosave';
import { randomId } from '../../store/identity';
import { notify } from '../../store/notices';
import { currentProject, editProject } from '../../store/project';
import { digestOf, keepHandle } from './handles';

interface PickerType {
  readonly description: string;
  readonly accept: Readonly<Record<string, readonly string[]>>;
}

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string; types: PickerType[] }) => Promise<FileSystemFileHandle>;
  }
}

export function chooseModuleFile(id: string, format?: Format): Promise<OwnFile[]> {
  const module = moduleAt(currentProject().modules, id);
  const wanted = format ?? module.file?.format ?? (module.kind === 'drawn' ? 'graphol' : 'ttl');
  const assign = (project: Project, file: SourceFile) => {
    // Data that shared the old file would overwrite the ontology in it, so it gets a file of its own too.
    const dataFile = module.file?.mixed && project.dataFile?.mixed ? undefined : project.dataFile;
    return amend(withModule(project, { ...moduleAt(project.modules, id), file }), { dataFile });
  };
  return chooseFile(module.file ? stem(module.file.name) : titleOf(module), wanted, 'ontology', assign);
}

export function chooseDataFile(): Promise<OwnFile[]> {
  const { name, dataFile } = currentProject();
  const title = dataFile && !dataFile.mixed ? stem(dataFile.name) : `${name} data`;
  return chooseFile(title, dataFile?.format ?? 'ttl', 'data', (project, file) => ({ ...project, dataFile: file }));
}

/** Gives a part of the project a file, which Ctrl+S writes from now on. Gives that file, or none if the user cancels. */
async function chooseFile(
  title: string,
  wanted: Format,
  holding: Holding,
  assign: (project: Project, file: SourceFile) => Project,
): Promise<OwnFile[]> {
  const formats = [...new Set([wanted, ...formatsHolding(holding)])];
  const types = formats.map((format) => ({
    description: FORMATS[format].title,
    accept: { [FORMATS[format].mediaType]: [`.${format}`] },
  }));
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = await window.showSaveFilePicker?.({ suggestedName: `${title}.${wanted}`, types });
  } catch (failure) {
    if (failure instanceof DOMException && failure.name === 'AbortError') return [];
  }
  const name = handle?.name ?? `${title}.${wanted}`;
  const format = formatOf(name) ?? wanted;
  if (!formats.includes(format)) {
    notify(`${FORMATS[format].title} cannot hold that. Nothing was saved.`);
    return [];
  }

  const key = randomId();
  if (handle)
    await keepHandle(useSaving.getState().id ?? '', key, { handle, digests: [await digestOf(await handle.getFile())] });
  editProject(`Save as ${name}`, (project) => ok(assign(project, { name, format, key })));
  return ownFiles(currentProject()).filter((file) => file.key === key);
}
