import { holdsDatedRuns } from '../../project/export/dated-limits';
import { writeProjectFile } from '../../project/file/write';
import { FORMATS, type Format, holds } from '../../project/formats';
import { titleOf } from '../../project/project';
import type { Days } from '../../rail/series/calendar';
import { withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { currentProject } from '../store/project';
import { commitForSaving } from '../store/typing';
import { showDialog } from '../ui/dialog';
import { download } from '../ui/download';
import { runTask } from '../worker/run-task';
import type { ExportRequest } from './tasks';

export async function exportFile(request: ExportRequest): Promise<void> {
  commitForSaving();
  const { format, part, table } = request;
  if (!holdsDatedRuns(currentProject(), format, part, table)) return writeFile(request);
  const asking = await withProgress('Counting the runs', async (controls) => ({
    dated: await runTask('files', 'manyDatedRuns', undefined, controls),
    ...(await import('./dated-days')),
  }));
  if (!asking) return;
  const { dated, DatedDaysDialog } = asking;
  if (dated.length === 0) return writeFile(request);
  showDialog((close) => (
    <DatedDaysDialog
      title={`Export as ${FORMATS[format].title}`}
      action="Export"
      explanation={
        holds(format, 'data')
          ? 'Each series is also written whole, so Railgraph reads every day back.'
          : 'A table holds no series, so their other days are left out.'
      }
      dated={dated}
      onChoose={(days) => writeFile({ ...request, days })}
      onClose={close}
    />
  ));
}

async function daysNotice(name: string, format: Format, days: Days): Promise<string> {
  const period = (await import('../../rail/series/calendar')).periodText(days);
  return holds(format, 'data')
    ? `Exported ${name}, with each series whole and its dated runs of ${period}.`
    : `Exported ${name}, with the series’ runs of ${period}. Of their other days it has only those that are stored.`;
}

async function writeFile(request: ExportRequest): Promise<void> {
  const { format, table, days } = request;
  const { title, mediaType } = FORMATS[format];
  const project = currentProject();
  const module = project.modules.find(({ id }) => id === request.module);
  const isNamed = module && (module.kind !== 'drawn' || module.file || module.name);
  const name = `${isNamed ? titleOf(module) : project.name}${table ? ` ${table}` : ''}.${format}`;
  const written = await withProgress(`Writing ${title}`, (controls) => runTask('files', 'write', request, controls));
  if (!written) return;
  download(name, written.content, mediaType);
  const done = days ? await daysNotice(name, format, days) : `Exported ${name}.`;
  if (written.leftOut.length === 0) {
    if (days) notify(done, { tone: 'lasting' });
    return;
  }
  const lines = written.leftOut.map((line) => `• ${line.replace(/\.$/, '')}`);
  notify([`${done} That format cannot hold:`, ...lines].join('\n'), {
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
