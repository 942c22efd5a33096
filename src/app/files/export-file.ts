import { writeProjectFile } from '../../project/file/write';
import { FORMATS } from '../../project/formats';
import { titleOf } from '../../project/project';
import { withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject } from '../store/project';
import { commitForSaving } from '../store/typing';
import { download } from '../ui/download';
import { runTask } from '../worker/run-task';
import type { ExportRequest } from './tasks';

export async function exportFile(request: ExportRequest): Promise<void> {
  commitForSaving();
  const { format, table } = request;
  const { title, mediaType } = FORMATS[format];
  const project = currentProject();
  const module = project.modules.find(({ id }) => id === request.module);
  const isNamed = module && (module.kind !== 'drawn' || module.file || module.name);
  const name = `${isNamed ? titleOf(module) : project.name}${table ? ` ${table}` : ''}.${format}`;
  const written = await withProgress(`Writing ${title}`, (controls) => runTask('files', 'write', request, controls));
  if (!written) return;
  download(name, written.content, mediaType);
  if (written.leftOut.length === 0) return;
  const lines = written.leftOut.map((line) => `• ${line.replace(/\.$/, '')}`);
  notify([`Exported ${name}. That format cannot hold:`, ...lines].join('\n'), {
    tone: 'lasting',
    action: { label: 'Download the whole project', run: downloadProject },
  });
}

/** Runs in the page, so that it works when the worker does not. */
export async function downloadProject(): Promise<void> {
  commitForSaving();
  await withProgress('Writing the project', async () => {
    const project = currentProject();
    download(`${project.name}.railgraph`, writeProjectFile(project), FORMATS.railgraph.mediaType);
  });
}
