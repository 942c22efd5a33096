import { counted } from '../../base/wording';
import { Graph } from '../../rdf/graph';
import { FORMATS, holds } from '../formats';
import { InputError } from '../open/input-error';
import { ownFiles } from '../own-files';
import type { Project } from '../project';
import { hasSeries, MANY_DATED_STOPS } from './dated-limits';
import { writeAsItIs } from './export-project';
import type { Exported } from './exported';

export interface WrittenFile extends Exported {
  /** That the format has no room for the module's diagrams, as a sentence. */
  readonly lostDiagrams: string | undefined;
  /** Its series are written without their dated runs, since those are many. */
  readonly hasSeriesAlone: boolean;
}

/** The content of one of the project's own files: its parts, and nothing of the others. */
export async function writeOwnFile(project: Project, key: string): Promise<WrittenFile> {
  const file = ownFiles(project).find((each) => each.key === key);
  if (!file) throw new InputError('That part is no longer in the project.');
  const { module, data, shapes, format, source } = file;
  // The dated runs are a service to other readers. Without them the file still holds everything.
  const dated =
    data && hasSeries(project) ? (await import('./dated-runs')).withDatedRunsUpTo(project, MANY_DATED_STOPS) : project;
  const parts: Project = {
    ...project,
    modules: module ? [module] : [],
    data: data ? (dated ?? project).data : Graph.empty,
    prefixes: data ? project.prefixes : {},
    shapes: shapes ? [shapes] : [],
  };
  const { content, leftOut } = await writeAsItIs(parts, format, data && !module ? 'data' : 'all');

  const isSplit = source?.mixed && !(module && data);
  const split = module
    ? 'The data that was in this file, which now has one of its own'
    : 'The ontology that was in this file';
  const diagrams = module?.kind === 'drawn' ? module.model.diagrams.filter(({ nodes }) => nodes.length > 0).length : 0;
  const lostDiagrams =
    diagrams > 0 && !holds(format, 'diagrams')
      ? `${FORMATS[format].title} cannot hold its ${counted(diagrams, 'diagram')}. The axioms are all saved, and the drawing stays in this browser.`
      : undefined;
  return { content, leftOut: isSplit ? [...leftOut, split] : leftOut, lostDiagrams, hasSeriesAlone: !dated };
}
