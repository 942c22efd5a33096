import { pacer } from '../../base/pace';
import { ok } from '../../base/result';
import type { InputFile } from '../../project/open/content';
import { refuseOversize } from '../../project/open/limits';
import { isBlankProject } from '../../project/project';
import { openSnapshot, rememberSnapshot } from '../../project/transfer';
import type { ImportOptions } from '../../rail/exchange/source';
import { loadedView, loadView, VIEWS } from '../shell/views';
import { useSaving } from '../storage/autosave';
import { startProject } from '../storage/projects';
import { identity } from '../store/identity';
import { type JobControls, withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject, editProject, undo } from '../store/project';
import { currentRoute, navigate } from '../store/route';
import { showDialog } from '../ui/dialog';
import { runTask } from '../worker/run-task';
import { MergeDialog } from './merge-dialog';
import { rememberHandle } from './save-file';
import type { Placement } from './tasks';

export interface ChosenFile {
  readonly file: File;
  /** Where the browser gives one, Ctrl+S can write back to the file. */
  readonly handle?: FileSystemFileHandle | undefined;
}

/** Whatever goes wrong is shown, and leaves the open project as it was. */
export async function openChosen(chosen: readonly ChosenFile[]): Promise<void> {
  const [first] = chosen;
  if (!first) return;
  const title = chosen.length === 1 ? first.file.name : `${chosen.length} files`;
  const read = await withProgress(`Reading ${title}`, async (controls) => {
    const batch = { id: identity(chosen), files: await Promise.all(chosen.map(({ file }) => inputOf(file))) };
    const { overlaps, needsPreview } = await runTask('files', 'read', batch, controls);
    return { batch, overlaps, ImportDialog: needsPreview && (await import('./import/import-dialog')).ImportDialog };
  });
  if (!read) return;
  const { batch, overlaps, ImportDialog } = read;
  const finish = (wanted: Placement['into'], options: ImportOptions = {}) =>
    withProgress(`Opening ${title}`, async (controls) => {
      const into = useSaving.getState().id === undefined ? 'new' : wanted;
      const isWhole = into === 'new' || isBlankProject(currentProject());
      const notes = await place(title, { batch, into, options }, controls);
      // An imported file holds more than an export of it would, so it is never written back to.
      if (isWhole && chosen.length === 1 && !ImportDialog) rememberHandle(first.handle);
      if (notes.length > 0 && !ImportDialog) notify(notes.join('\n'), { tone: 'lasting' });
    });
  if (ImportDialog)
    showDialog((close) => (
      <ImportDialog title={title} batch={batch} overlaps={overlaps} onChoose={finish} onClose={close} />
    ));
  else if (overlaps) showDialog((close) => <MergeDialog title={title} onChoose={finish} onClose={close} />);
  else await finish('open');
}

async function inputOf(file: File): Promise<InputFile> {
  refuseOversize(file.name, file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function place(title: string, placement: Placement, controls: JobControls): Promise<readonly string[]> {
  const before = currentProject();
  const { snapshot, view, notes } = await runTask('files', 'add', placement, { ...controls, project: before });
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
    if (view && view !== currentRoute().view) navigate(view);
  }
  return notes;
}
