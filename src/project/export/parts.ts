import { modelTriples } from '../../graphol/export';
import { isEmptyModel } from '../../graphol/model';
import { railPrefixes } from '../../rail/vocabulary';
import { Graph } from '../../rdf/graph';
import { type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import type { Part } from '../formats';
import type { Project } from '../project';

export const hasModel = ({ model }: Project, part: Part) =>
  part === 'ontology' || (part === 'all' && !isEmptyModel(model));
export const hasData = ({ data }: Project, part: Part) => part === 'data' || (part === 'all' && data.size > 0);
export const attached = (project: Project, part: Part) =>
  part === 'all' ? [...project.imports, ...project.shapes] : [];

export function graphOf(project: Project, part: Part): Graph {
  const add = [
    ...(hasModel(project, part) ? modelTriples(project.model) : []),
    ...attached(project, part).flatMap(({ triples }) => triples),
  ];
  return (part === 'ontology' ? Graph.empty : project.data).apply({ remove: [], add });
}

/** The user's own names win, and no namespace gets a second one. */
export function prefixesOf(project: Project, part: Part): Prefixes {
  const offered = [
    hasModel(project, part) ? project.model.prefixes : {},
    part === 'ontology' ? {} : project.prefixes,
    ...attached(project, part).map(({ prefixes }) => prefixes),
    hasData(project, part) ? { ...standardPrefixes, ...railPrefixes, '': project.base } : {},
  ];
  const chosen = new Map<string, string>();
  for (const prefixes of offered) {
    const named = new Set(chosen.values());
    for (const [name, base] of Object.entries(prefixes))
      if (!chosen.has(name) && !named.has(base)) chosen.set(name, base);
  }
  return Object.fromEntries(chosen);
}
