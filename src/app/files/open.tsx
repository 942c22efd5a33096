import { pacer } from '../../base/pace';
import { ok } from '../../base/result';
import type { InputFile } from '../../project/open/content';
import { refuseOversize } from '../../project/open/limits';
import { isBlankProject } from '../../project/project';
import { openSnapshot, rememberSnapshot } from '../../project/transfer';
import { loadedView, loadView, VIEWS } from '../shell/views';
import { useSaving } from '../storage/autosave';
import { startProject } from '../storage/projects';
import { identity, randomId } from '../store/identity';
import { type JobControls, withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject, editProject, undo } from '../store/project';
import { currentRoute, navigate } from '../store/route';
import { showDialog } from '../ui/dialog';
import { runTask } from '../worker/run-task';
import type { Placement } from './tasks';

export interface ChosenFile {
  readonly file: File;
  /** Where the browser gives one, Ctrl+S can write back to the file. */
  readonly handle?: FileSystemFileHandle | undefined;
  /** From the folder's name down, for a file that came with its folder. */
  readonly path?: string;
}

interface OpenOptions {
  /** To show with what reading the files has to say. */
  readonly notes?: readonly string[];
  /** The files are opened for an import, so there is nothing to ask. */
  readonly importedBy?: Placement['options']['importedBy'];
}

/** Whatever goes wrong is shown, and leaves the open project as it was. */
export async function openChosen(
  files: readonly ChosenFile[],
  { notes = [], importedBy }: OpenOptions = {},
): Promise<void> {
  const [first] = files;
  if (!first) return;
  const title = files.length === 1 ? first.file.name : `${files.length} files`;
  const chosen = new Map(files.map((file) => [randomId(), file]));
  const read = await withProgress(`Reading ${title}`, async (controls) => {
    const batch = { id: identity(files), files: await Promise.all([...chosen].map(inputOf)) };
    const { needsPreview, ...overlap } = await runTask('files', 'read', batch, controls);
    const ImportDialog = needsPreview && (await import('./import/import-dialog')).ImportDialog;
    const MergeDialog = overlap.overlaps && (await import('./merge-dialog')).MergeDialog;
    return { batch, overlap, ImportDialog, MergeDialog };
  });
  if (!read) return;
  const { batch, overlap, ImportDialog, MergeDialog } = read;
  const finish = (wanted: Placement['into'], options: Placement['options'] = {}) =>
    withProgress(`Opening ${title}`, async (controls) => {
      const into = useSaving.getState().id === undefined ? 'new' : wanted;
      const placed = await place(title, { batch, into, options: { ...options, importedBy } }, controls);
      const told = ImportDialog ? placed.moduleNotes : [...placed.notes, ...notes];
      if (told.length > 0) notify(told.join('\n'), { tone: 'lasting' });
      await (await import('./save/opened')).rememberOpened({ ...placed, chosen, hasImports: !!ImportDialog });
    });
  const { overlaps, twins } = overlap;
  if (ImportDialog)
    showDialog((close) => (
      <ImportDialog title={title} batch={batch} overlaps={overlaps} onChoose={finish} onClose={close} />
    ));
  else if (MergeDialog && (!importedBy || twins.length > 0))
    showDialog((close) => <MergeDialog title={title} overlap={overlap} onChoose={finish} onClose={close} />);
  else await finish('open');
}

async function inputOf([key, { file, path }]: [string, ChosenFile]): Promise<InputFile> {
  refuseOversize(file.name, file.size);
  return { name: path ?? file.name, key, inFolder: !!path, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Puts the files into the open project or a new one, and goes to what they brought. */
async function place(title: string, placement: Placement, controls: JobControls) {
  const before = currentProject();
  const { snapshot, view, module, ...told } = await runTask('files', 'add', placement, {
    ...controls,
    project: before,
  });
  // A view that is loaded shows at once; one that fails to load says so where it would show.
  const loading = Promise.allSettled(VIEWS.filter(({ name }) => name === view).map(loadView));
  const [project] = await Promise.all([openSnapshot(snapshot), loading]);
  if (view) await loadedView(view)?.prepare?.(project, pacer(controls.signal));
  rememberSnapshot(project, snapshot);
  controls.signal.throwIfAborted();
  if (placement.into === 'new') await startProject(project, view);
  else if (currentProject() !== before) throw new Error(`The project changed while ${title} was read. Open it again.`);
  else {
    editProject(`Open ${title}`, () => ok(project));
    if (!isBlankProject(before)) notify(`Added ${title} to this project.`, { action: { label: 'Undo', run: undo } });
    if (view === 'model' && !placement.options.importedBy) navigate(view, { module });
    else if (view && view !== currentRoute().view) navigate(view);
  }
  return { project, ...told };
}
