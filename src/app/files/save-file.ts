import { writeProjectFile } from '../../project/file/write';
import { FORMATS, type Format, formatOf, type Part } from '../../project/formats';
import type { TableKind } from '../../rail/exchange/tables/layout';
import { useSaving } from '../storage/autosave';
import { withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject } from '../store/project';
import { download } from '../ui/download';
import { runTask } from '../worker/run-task';

/** The file that each project was opened from, for as long as the page is open. */
const handles = new Map<string | undefined, FileSystemFileHandle | undefined>();

export function rememberHandle(handle: FileSystemFileHandle | undefined): void {
  handles.set(useSaving.getState().id, handle);
}

function reportLeftOut(done: string, leftOut: readonly string[]): void {
  notify(`${done} That format cannot hold: ${leftOut.join('; ')}.`, {
    tone: 'lasting',
    action: { label: 'Download the whole project', run: downloadProject },
  });
}

export async function exportFile(format: Format, part: Part, table?: TableKind): Promise<void> {
  const { title, mediaType } = FORMATS[format];
  const name = `${currentProject().name}${table ? ` ${table}` : ''}.${format}`;
  const written = await withProgress(`Writing ${title}`, (controls) =>
    runTask('files', 'write', { format, part, table }, controls),
  );
  if (!written) return;
  download(name, written.content, mediaType);
  if (written.leftOut.length > 0) reportLeftOut(`Exported ${name}.`, written.leftOut);
}

/** Runs in the page, so that it works when the worker does not. */
export async function downloadProject(): Promise<void> {
  await withProgress('Writing the project', async () => {
    const project = currentProject();
    download(`${project.name}.railgraph`, writeProjectFile(project), FORMATS.railgraph.mediaType);
  });
}

/** Writes to the file that was opened where the browser allows it, and downloads the project otherwise. */
export async function saveFile(): Promise<void> {
  const handle = handles.get(useSaving.getState().id);
  const format = handle && formatOf(handle.name);
  if (!handle || !format) return downloadProject();
  // Asked for first, while the key press still counts as the user's wish. The file is replaced only by `close`.
  const stream = await handle.createWritable().catch(() => undefined);
  if (!stream) return downloadProject();
  const leftOut = await withProgress(`Saving ${handle.name}`, async (controls) => {
    const written = await runTask('files', 'write', { format, part: 'all' }, controls);
    await stream.write(written.content);
    await stream.close();
    return written.leftOut;
  });
  if (!leftOut) await stream.abort().catch(() => undefined);
  else if (leftOut.length > 0) reportLeftOut(`Saved ${handle.name}.`, leftOut);
  else notify(`Saved ${handle.name}.`);
}
