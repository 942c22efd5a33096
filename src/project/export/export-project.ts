import type { TableKind } from '../../rail/exchange/tables/layout';
import { FORMATS, type Format, type Part } from '../formats';
import type { Project } from '../project';
import type { Exported } from './exported';
import * as writers from './writers';

/** The same project always gives the same bytes. */
export async function exportProject(
  project: Project,
  format: Format,
  part: Part = 'all',
  table?: TableKind,
): Promise<Exported> {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table of formats uses every one
  return writers[FORMATS[format].writer](project, part, table);
}
