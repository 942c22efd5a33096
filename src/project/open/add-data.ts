import { counted } from '../../base/wording';
import { amend } from '../../graphol/optional';
import { mergedInto } from '../../rail/exchange/merge';
import { withoutRepeatedRid } from '../../rail/fleet/rid-on-stock';
import { settleDays } from '../../rail/series/settle';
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
  const merged = mergedInto(railGraph(project), withoutRepeatedRid(triples));
  if (merged.matched > 0)
    note(`${counted(merged.matched, 'place')} matched what the project has, whose names, codes and zones stay.`);
  const whole = project.data.apply({ remove: [], add: merged.add });
  const settled = whole.apply(settleDays(railGraph({ ...project, data: whole }), project.data));
  const data = settled.size === project.data.size ? project.data : settled;
  const next = { ...project, data, prefixes: { ...prefixes, ...project.prefixes } };
  if (data.size === project.data.size) return next;
  return amend(next, { dataFile: project.data.size === 0 ? file : undefined });
}
