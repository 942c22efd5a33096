import { type Format, formatOf, WRITABLE } from '../project/formats';
import { InputError } from '../project/open/input-error';
import type { Project } from '../project/project';
import type { TableKind } from '../rail/exchange/tables/layout';
import { writeOutput } from './files';

export const EXTENSIONS = WRITABLE.map((format) => `.${format}`).join(', ');

export function outputFormat(path: string): Format {
  const format = formatOf(path);
  if (!format) throw new InputError(`${path}: Its extension must be one of ${EXTENSIONS}.`);
  return format;
}

/** In the format that the extension names. What that cannot hold is listed on standard error. */
export async function writeProject(path: string, project: Project, table?: TableKind): Promise<void> {
  const { exportProject } = await import('../project/export/export-project');
  const { content, leftOut } = await exportProject(project, outputFormat(path), 'all', table);
  await writeOutput(path, content);
  for (const part of leftOut) console.error(`${path} leaves out: ${part}`);
}
