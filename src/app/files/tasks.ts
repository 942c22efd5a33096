import { MANY_DATED_STOPS, totalOf } from '../../project/export/dated-limits';
import { exportProject } from '../../project/export/export-project';
import { onlyModule } from '../../project/export/one-module';
import { writeOwnFile } from '../../project/export/own-file';
import { type Format, holds, type Part } from '../../project/formats';
import { addFiles, projectFileAmong } from '../../project/open/add-files';
import type { ModuleOptions } from '../../project/open/add-modules';
import { exchangeFiles, type InputFile, type ReadFile } from '../../project/open/content';
import { newProjectFor } from '../../project/open/new-project';
import { overlapOf } from '../../project/open/overlap';
import { readFiles } from '../../project/open/read-file';
import { isBlankProject } from '../../project/project';
import { takeSnapshot } from '../../project/transfer';
import type { ImportOptions } from '../../rail/exchange/source';
import type { TableKind } from '../../rail/exchange/tables/layout';
import type { TextSheet } from '../../rail/exchange/tables/write-xlsx';
import type { Days } from '../../rail/series/calendar';
import type { TaskContext } from '../worker/task';
import { moduleOfNews, viewOfNews } from './view-of-news';

/** Files that were chosen together. Their bytes come with each call, since cancelling one can end the worker. */
export interface Batch {
  readonly id: number;
  readonly files: readonly InputFile[];
}

export interface Placement {
  readonly batch: Batch;
  readonly into: 'open' | 'new';
  readonly options: ImportOptions & Omit<ModuleOptions, 'toModel'>;
}

const CARRIED = 'The new project has a copy of the other one’s model, for its own kinds and fields.';

let last: { readonly id: number; readonly files: readonly ReadFile[] } | undefined;

async function readOnce({ id, files }: Batch, { onProgress }: TaskContext): Promise<readonly ReadFile[]> {
  if (last?.id !== id) last = { id, files: await readFiles(files, (name) => onProgress(`Reading ${name}`)) };
  return last.files;
}

const startOf = async ({ into }: Placement, files: readonly ReadFile[], { project }: TaskContext) =>
  into === 'open' ? project : newProjectFor(files, project);

export async function read(batch: Batch, context: TaskContext) {
  const files = await readOnce(batch, context);
  return { ...overlapOf(context.project, files), needsPreview: exchangeFiles(files).length > 0 };
}

export async function preview(placement: Placement, context: TaskContext) {
  const files = await readOnce(placement.batch, context);
  return (await import('../../project/open/preview')).previewImport(
    await startOf(placement, files, context),
    files,
    placement.options,
  );
}

/** Adds the files to the open project, or to a new one. */
export async function add(placement: Placement, context: TaskContext) {
  const files = await readOnce(placement.batch, context);
  const start = await startOf(placement, files, context);
  const isCarried = placement.into === 'new' && !isBlankProject(start);
  const { project, notes, moduleNotes } = await addFiles(start, files, {
    ...placement.options,
    ...(isCarried && { replace: true }),
    async toModel(ontology) {
      const { drawWithListsFolded } = await import('../../graphol/codes/draw-lists');
      return drawWithListsFolded(ontology, (done, total) => context.onProgress('Drawing the diagrams', done / total));
    },
  });
  last = undefined;
  return {
    snapshot: await takeSnapshot(project),
    view: viewOfNews(start, project),
    module: moduleOfNews(start, project),
    notes,
    moduleNotes: isCarried ? [CARRIED, ...moduleNotes] : moduleNotes,
    projectKey: projectFileAmong(start, files)?.key,
  };
}

export interface ExportRequest {
  readonly format: Format;
  readonly part: Part;
  readonly table?: TableKind | undefined;
  /** The id of the one module to write. */
  readonly module?: string | undefined;
  /** Series give their dated runs for these days only. */
  readonly days?: Days | undefined;
}

export async function write({ format, part, table, module: id, days }: ExportRequest, { project }: TaskContext) {
  const module = project.modules.find((each) => each.id === id);
  const wanted = module ? await onlyModule(project, module, holds(format, 'diagrams')) : project;
  return exportProject(wanted, format, part, table, days);
}

/** The dated runs that the series give, if they are so many that the user should choose the days. Else none. */
export async function manyDatedRuns(_: undefined, { project }: TaskContext) {
  const dated = (await import('../../project/export/dated-runs')).datedRunsOf(project);
  return totalOf(dated).stops > MANY_DATED_STOPS ? dated : [];
}

export const workbook = async (sheets: readonly TextSheet[]) =>
  (await import('../../rail/exchange/tables/write-xlsx')).writeXlsx(sheets);

export const writeOwn = (key: string, { project }: TaskContext) => writeOwnFile(project, key);

export async function warmUp(_: undefined): Promise<void> {
  await import('../../graphol/file/read');
}
