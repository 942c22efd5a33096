import { withRidOnStock } from '../../rail/fleet/rid-on-stock';
import { railPrefixes } from '../../rail/vocabulary';
import { Graph } from '../../rdf/graph';
import { type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import type { Part } from '../formats';
import { prefixesIn, triplesOf } from '../module-content';
import { isUnused, type Module, ownModules, type Project, type Shapes } from '../project';

/** The bundled module is never among them. An export of the ontology has at least a header. */
export function modulesIn(project: Project, part: Part): readonly Module[] {
  if (part === 'data') return [];
  const own = ownModules(project);
  return part === 'ontology' && own.length === 0 ? project.modules.filter(isUnused) : own;
}

export const hasData = ({ data }: Project, part: Part): boolean => part === 'data' || (part === 'all' && data.size > 0);

export const shapesIn = ({ shapes }: Project, part: Part): readonly Shapes[] => (part === 'all' ? shapes : []);

export function graphOf(project: Project, part: Part): Graph {
  const add = [
    ...modulesIn(project, part).flatMap(triplesOf),
    ...shapesIn(project, part).flatMap(({ triples }) => triples),
  ];
  return (part === 'ontology' ? Graph.empty : withRidOnStock(project.data)).apply({ remove: [], add });
}

/** The user's own names win, and no namespace gets a second one. */
export function prefixesOf(project: Project, part: Part): Prefixes {
  const modules = modulesIn(project, part);
  const offered = [
    ...modules.filter(({ kind }) => kind === 'drawn').map(prefixesIn),
    part === 'ontology' ? {} : project.prefixes,
    ...modules.filter(({ kind }) => kind !== 'drawn').map(prefixesIn),
    ...shapesIn(project, part).map(({ prefixes }) => prefixes),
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
