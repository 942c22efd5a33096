import type { TableKind } from '../../rail/exchange/tables/layout';
import type { Days } from '../../rail/series/calendar';
import { FORMATS, type Format, type Part } from '../formats';
import type { Project } from '../project';
import { holdsDatedRuns } from './dated-limits';
import type { Exported } from './exported';
import * as writers from './writers';

/** The same project always gives the same bytes. Series come with their dated runs: all, or those of `days`. */
export async function exportProject(
  project: Project,
  format: Format,
  part: Part = 'all',
  table?: TableKind,
  days?: Days,
): Promise<Exported> {
  if (!holdsDatedRuns(project, format, part, table)) return writeAsItIs(project, format, part, table);
  const { withDatedRuns } = await import('./dated-runs');
  return writeAsItIs(withDatedRuns(project, days), format, part, table);
}

/** With no run but those that are stored. */
export async function writeAsItIs(project: Project, format: Format, part: Part, table?: TableKind): Promise<Exported> {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table of formats uses every one
  return writers[FORMATS[format].writer](project, part, table);
}
