import { ok } from '../../../base/result';
import { listed } from '../../../base/wording';
import { writeProjectFile } from '../../../project/file/write';
import { FORMATS, type Format } from '../../../project/formats';
import { type OwnFile, ownFiles } from '../../../project/own-files';
import type { Project } from '../../../project/project';
import { useSaving } from '../../storage/autosave';
import { type JobControls, withProgress } from '../../store/jobs';
import { messageOf, notify } from '../../store/notices';
import { currentProject, editProject } from '../../store/project';
import { commitForSaving } from '../../store/typing';
import { showDialog } from '../../ui/dialog';
import { download } from '../../ui/download';
import { runTask } from '../../worker/run-task';
import { downloadProject } from '../export-file';
import { type Assignment, chooseDataFile, chooseModuleFile } from './choose-file';
import { askToWrite, digestOf, type FileOnDisk, findHandle, keepHandle, writeTo } from './handles';
import { followProject, markSaved, PROJECT_KEY, useMarks } from './marks';
import { SaveDialog } from './save-dialog';

/** A file that is ready to be written. */
export interface Draft {
  readonly file: OwnFile;
  readonly content: string | Uint8Array<ArrayBuffer>;
  /** Undefined where it can only be downloaded. */
  readonly onDisk: FileOnDisk | undefined;
  /** What the user must agree to first, a sentence each. */
  readonly warnings: readonly string[];
  readonly losesDiagrams: boolean;
  readonly hasSeriesAlone: boolean;
}

/** The files whose diagrams the user has agreed to leave out, for as long as the page is open. */
const savedWithoutDiagrams = new Set<string>();

const projectFile = ({ name }: Project): OwnFile => ({
  key: PROJECT_KEY,
  name: `${name}.railgraph`,
  format: 'railgraph',
  source: undefined,
});

/** Ctrl+S. A project whose parts have no files of their own is saved as one file, which loses nothing. */
export async function save(): Promise<void> {
  commitForSaving();
  const project = currentProject();
  followProject(useSaving.getState().id, project);
  const { saved, unchanged } = useMarks.getState();
  const files = ownFiles(project);
  const changed = files.filter(({ key }) => !unchanged.includes(key));
  const isFiled = ({ key, source }: OwnFile) => source?.key !== undefined || saved.has(key);
  if (saved.has(PROJECT_KEY) || !files.some(isFiled))
    return saveAll([projectFile(project), ...changed.filter(isFiled)]);
  if (changed.length > 0) return saveAll(changed);
  // The work is stored nowhere, and its settings are in no file.
  if (useSaving.getState().state === 'failed') return downloadProject();
  notify('Nothing has changed since the files were opened or saved.', {
    action: { label: 'Download the whole project', run: downloadProject },
  });
}

export const saveModuleAs = async (id: string, format?: Format): Promise<void> =>
  saveAs(await chooseModuleFile(id, format));

export const saveDataAs = async (): Promise<void> => saveAs(await chooseDataFile());

/** `isDue` tells the other files to save with it. */
async function saveAs(chosen: Assignment | undefined, isDue: (key: string) => boolean = () => false): Promise<void> {
  if (!chosen) return;
  commitForSaving();
  const files = ownFiles(chosen.apply(currentProject()));
  await saveAll(
    files.filter(({ key }) => key === chosen.file.key || isDue(key)),
    chosen,
  );
}

/** Writes each file that the browser lets it, and downloads the others. Nothing is written before a warning is answered. */
async function saveAll(files: readonly OwnFile[], assignment?: Assignment): Promise<void> {
  const { id = '' } = useSaving.getState();
  const project = assignment?.apply(currentProject()) ?? currentProject();
  const places = new Map<OwnFile, FileOnDisk | undefined>();
  const waiting: OwnFile[] = [];
  // Asked for first, while the key press still counts as the user's wish.
  for (const file of files) {
    const onDisk = await findHandle(id, file.key);
    const answer = onDisk ? await askToWrite(onDisk.handle) : 'no';
    if (answer === 'later') waiting.push(file);
    else places.set(file, answer === 'yes' ? onDisk : undefined);
  }
  const drafts = await withProgress('Saving', async (controls) => {
    try {
      return await Promise.all([...places].map(([file, onDisk]) => draftOf(project, file, onDisk, controls)));
    } catch (failure) {
      controls.signal.throwIfAborted();
      await downloadProject();
      throw new Error(`No file was saved, so the whole project was downloaded. ${messageOf(failure)}`);
    }
  });
  if (!drafts) return;
  function finish(chosen: readonly Draft[]) {
    if (assignment && chosen.some(({ file }) => file.key === assignment.file.key))
      editProject(`Save as ${assignment.file.name}`, (current) => ok(assignment.apply(current)));
    return write(id, chosen, waiting);
  }
  if (drafts.every(({ warnings }) => warnings.length === 0)) return finish(drafts);
  async function keepDiagrams(module: string) {
    // The module gets another file, so all that is unsaved is looked at again.
    await saveAs(await chooseModuleFile(module, 'graphol'), (key) => !useMarks.getState().unchanged.includes(key));
  }
  showDialog((close) => <SaveDialog drafts={drafts} onSave={finish} onKeepDiagrams={keepDiagrams} onClose={close} />);
}

async function draftOf(
  project: Project,
  file: OwnFile,
  onDisk: FileOnDisk | undefined,
  controls: JobControls,
): Promise<Draft> {
  const { content, leftOut, lostDiagrams, hasSeriesAlone } =
    file.key === PROJECT_KEY
      ? { content: writeProjectFile(project), leftOut: [], lostDiagrams: undefined, hasSeriesAlone: false }
      : await runTask('files', 'writeOwn', file.key, { ...controls, project });
  const diagrams = lostDiagrams && !savedWithoutDiagrams.has(file.key) ? [lostDiagrams] : [];
  const warnings = [
    ...((await hasChangedOnDisk(onDisk))
      ? ['Another program has changed it since it was opened. Saving overwrites that change.']
      : []),
    ...diagrams,
    ...leftOut.map((part) => `It leaves out: ${part.replace(/\.$/, '')}.`),
  ];
  return { file, content, onDisk, warnings, losesDiagrams: diagrams.length > 0, hasSeriesAlone };
}

async function hasChangedOnDisk(onDisk: FileOnDisk | undefined): Promise<boolean> {
  const file = await onDisk?.handle.getFile().catch(() => undefined);
  return !!onDisk && !!file && file.size > 0 && !onDisk.digests.includes(await digestOf(file));
}

async function write(id: string, drafts: readonly Draft[], waiting: readonly OwnFile[]): Promise<void> {
  const written: string[] = [];
  const downloaded: OwnFile[] = [];
  for (const { file, content, onDisk, losesDiagrams } of drafts) {
    if (onDisk && (await writeTo(onDisk.handle, content))) {
      const digests = [...onDisk.digests.slice(0, 1), await digestOf(new Blob([content]))];
      await keepHandle(id, file.key, { handle: onDisk.handle, digests });
      written.push(onDisk.handle.name);
    } else {
      download(file.name, content, FORMATS[file.format].mediaType);
      downloaded.push(file);
    }
    if (losesDiagrams) savedWithoutDiagrams.add(file.key);
    if (file.key !== PROJECT_KEY && id === useSaving.getState().id) markSaved([[file.key, file]]);
  }
  report(written, downloaded, waiting);
  if (drafts.some(({ hasSeriesAlone }) => hasSeriesAlone))
    notify('The series have many days, so they are saved whole, without a dated run for each. Export writes those.');
}

function report(written: readonly string[], downloaded: readonly OwnFile[], waiting: readonly OwnFile[]): void {
  const namesOf = (files: readonly OwnFile[]) => listed(files.map(({ name }) => name));
  const text = [
    written.length > 0 && `Saved ${listed(written)}.`,
    downloaded.length > 0 && `Downloaded ${namesOf(downloaded)}.`,
    waiting.length > 0 && `Not saved yet, since the browser asks for one file at a time: ${namesOf(waiting)}.`,
  ]
    .filter(Boolean)
    .join(' ');
  const parts = ownFiles(currentProject());
  const isWhole =
    downloaded.length === 1 && downloaded[0]?.key === PROJECT_KEY && !useMarks.getState().saved.has(PROJECT_KEY);
  if (waiting.length > 0) notify(text, { tone: 'lasting', action: { label: 'Save the rest', run: save } });
  else if (isWhole && parts.some(({ module }) => module)) {
    notify(text, {
      action: { label: 'Save each part to its own file', run: () => saveAll(ownFiles(currentProject())) },
    });
  } else if (text) notify(text);
}
