import { drawOntology } from '../../graphol/import/draw-ontology';
import { exportProject } from '../../project/export/export-project';
import type { Format, Part } from '../../project/export/formats';
import { addFiles } from '../../project/open/add-files';
import type { InputFile, ReadFile } from '../../project/open/content';
import { overlaps } from '../../project/open/overlap';
import { readFiles } from '../../project/open/read-file';
import { blankProject } from '../../project/project';
import { takeSnapshot } from '../../project/transfer';
import type { TaskContext } from '../worker/task';
import { viewOfNews } from './view-of-news';

/** Kept here while the user decides what to do with it. */
let lastRead: readonly ReadFile[] = [];

export async function read(files: readonly InputFile[], { project, onProgress }: TaskContext) {
  lastRead = await readFiles(files, (name) => onProgress(`Reading ${name}`));
  return {
    overlaps: overlaps(project, lastRead),
    notes: lastRead.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)),
  };
}

/** Adds what was read last to the open project, or to a new one. */
export async function add(into: 'open' | 'new', { project, onProgress }: TaskContext) {
  const start = into === 'open' ? project : blankProject(project.zone);
  const files = lastRead;
  if (files.length === 0) throw new Error('Nothing in the files could be added.');
  lastRead = [];
  const added = await addFiles(start, files, {
    toModel: (ontology) => drawOntology(ontology, (done, total) => onProgress('Drawing the diagrams', done / total)),
  });
  return { snapshot: await takeSnapshot(added), view: viewOfNews(start, added) };
}

export const write = ({ format, part }: { format: Format; part: Part }, { project }: TaskContext) =>
  exportProject(project, format, part);

export async function warmUp(_: undefined): Promise<void> {
  await import('../../graphol/file/read');
}
