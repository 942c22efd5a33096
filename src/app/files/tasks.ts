import { exportProject } from '../../project/export/export-project';
import type { Format, Part } from '../../project/formats';
import { addFiles } from '../../project/open/add-files';
import { exchangeFiles, type InputFile, type ReadFile } from '../../project/open/content';
import { overlaps } from '../../project/open/overlap';
import { readFiles } from '../../project/open/read-file';
import { blankProject } from '../../project/project';
import { takeSnapshot } from '../../project/transfer';
import type { ImportOptions } from '../../rail/exchange/source';
import type { TableKind } from '../../rail/exchange/tables/layout';
import type { TaskContext } from '../worker/task';
import { viewOfNews } from './view-of-news';

/** Files that were chosen together. Their bytes come with each call, since cancelling one can end the worker. */
export interface Batch {
  readonly id: number;
  readonly files: readonly InputFile[];
}

export interface Placement {
  readonly batch: Batch;
  readonly into: 'open' | 'new';
  readonly options: ImportOptions;
}

let last: { readonly id: number; readonly files: readonly ReadFile[] } | undefined;

async function readOnce({ id, files }: Batch, { onProgress }: TaskContext): Promise<readonly ReadFile[]> {
  if (last?.id !== id) last = { id, files: await readFiles(files, (name) => onProgress(`Reading ${name}`)) };
  return last.files;
}

const startOf = ({ into }: Placement, { project }: TaskContext) =>
  into === 'open' ? project : blankProject(project.zone);

export async function read(batch: Batch, context: TaskContext) {
  const files = await readOnce(batch, context);
  return { overlaps: overlaps(context.project, files), needsPreview: exchangeFiles(files).length > 0 };
}

export async function preview(placement: Placement, context: TaskContext) {
  const files = await readOnce(placement.batch, context);
  return (await import('../../project/open/preview')).previewImport(
    startOf(placement, context),
    files,
    placement.options,
  );
}

/** Adds the files to the open project, or to a new one. */
export async function add(placement: Placement, context: TaskContext) {
  const start = startOf(placement, context);
  const { project, notes } = await addFiles(start, await readOnce(placement.batch, context), {
    ...placement.options,
    async toModel(ontology) {
      const { drawOntology } = await import('../../graphol/import/draw-ontology');
      return drawOntology(ontology, (done, total) => context.onProgress('Drawing the diagrams', done / total));
    },
  });
  last = undefined;
  return { snapshot: await takeSnapshot(project), view: viewOfNews(start, project), notes };
}

export const write = (
  { format, part, table }: { format: Format; part: Part; table?: TableKind | undefined },
  { project }: TaskContext,
) => exportProject(project, format, part, table);

export async function warmUp(_: undefined): Promise<void> {
  await import('../../graphol/file/read');
}
