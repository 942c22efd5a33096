import type { InputFile } from '../../project/open/content';
import { refuseOversize } from '../../project/open/limits';
import { isBlankProject } from '../../project/project';
import { openSnapshot, rememberSnapshot } from '../../project/transfer';
import { ok } from '../../rdf/result';
import { useSaving } from '../storage/autosave';
import { startProject } from '../storage/projects';
import { type JobControls, withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject, editProject, undo } from '../store/project';
import { currentRoute, navigate } from '../store/route';
import { showDialog } from '../ui/dialog';
import { runTask } from '../worker/run-task';
import { MergeDialog } from './merge-dialog';
import { rememberHandle } from './save-file';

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
  const read = await withProgress(`Reading ${title}`, async (controls) =>
    runTask('files', 'read', await Promise.all(chosen.map(({ file }) => inputOf(file))), controls),
  );
  if (!read) return;
  const finish = (into: 'open' | 'new') =>
    withProgress(`Opening ${title}`, async (controls) => {
      const isWhole = into === 'new' || isBlankProject(currentProject());
      await addRead(title, into, controls);
      if (isWhole && chosen.length === 1) rememberHandle(first.handle);
      if (read.notes.length > 0) notify(read.notes.join('\n'), { tone: 'lasting' });
    });
  if (read.overlaps) showDialog((close) => <MergeDialog title={title} onChoose={finish} onClose={close} />);
  else await finish(useSaving.getState().id === undefined ? 'new' : 'open');
}

async function inputOf(file: File): Promise<InputFile> {
  refuseOversize(file.name, file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function addRead(title: string, into: 'open' | 'new', controls: JobControls): Promise<void> {
  const before = currentProject();
  const { snapshot, view } = await runTask('files', 'add', into, { ...controls, project: before });
  const project = await openSnapshot(snapshot);
  rememberSnapshot(project, snapshot);
  controls.signal.throwIfAborted();
  if (into === 'new') await startProject(project);
  else if (currentProject() !== before) throw new Error(`The project changed while ${title} was read. Open it again.`);
  else {
    editProject(`Open ${title}`, () => ok(project));
    if (!isBlankProject(before)) notify(`Added ${title} to this project.`, { action: { label: 'Undo', run: undo } });
  }
  if (view && view !== currentRoute().view) navigate(view);
}
