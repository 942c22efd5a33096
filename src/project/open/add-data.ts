import { counted } from '../../base/wording';
import { amend } from '../../graphol/optional';
import { mergedInto } from '../../rail/exchange/merge';
import { withVersionsMerged } from '../../rail/exchange/series/merge-versions';
import { withoutRepeatedRid } from '../../rail/fleet/rid-on-stock';
import { settleDays } from '../../rail/series/settle';
import type { Graph } from '../../rdf/graph';
import type { Prefixes } from '../../rdf/prefixes';
import type { Triple } from '../../rdf/term';
import type { Project, SourceFile } from '../project';
import { railGraph } from '../rail-graph';
import { type Content, type ReadFile, sourceFileOf } from './content';

export function withDataOf(project: Project, file: ReadFile, content: Content, note: (text: string) => void): Project {
  if (content.kind === 'data') return addData(project, content, sourceFileOf(file), note);
  if (content.kind !== 'project') return project;
  const { data, prefixes } = content.project;
  return addData(project, { triples: data.triples(), prefixes }, undefined, note);
}

/** Data from several files is saved to none of them, since each would get what the others held. */
function addData(
  project: Project,
  { triples, prefixes }: { readonly triples: readonly Triple[]; readonly prefixes: Prefixes },
  file: SourceFile | undefined,
  note: (text: string) => void,
): Project {
  const merged = mergedInto(railGraph(project), withoutRepeatedRid(triples, note));
  if (merged.matched > 0)
    note(`${counted(merged.matched, 'place')} matched what the project has, whose names, codes and zones stay.`);
  const read = (data: Graph) => railGraph({ ...project, data });
  const { data: whole, notes } = withVersionsMerged(project.data, merged.add, { base: project.base, read });
  for (const text of notes) note(text);
  const settled = whole.apply(settleDays(read(whole), project.data));
  const isUnchanged = settled.size === project.data.size && project.data.changeTo(settled).add.length === 0;
  const data = isUnchanged ? project.data : settled;
  const next = { ...project, data, prefixes: { ...prefixes, ...project.prefixes } };
  if (isUnchanged) return next;
  return amend(next, { dataFile: project.data.size === 0 ? file : undefined });
}
