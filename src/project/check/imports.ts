import { type Finding, info, warning } from '../../base/finding';
import { addTo } from '../../base/memo';
import { counted } from '../../base/wording';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { outlineOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type Module, titleOf } from '../project';

/** One finding for each import that no module answers, however many modules state it. */
function missingImports(graph: ModuleGraph): Finding[] {
  const importers = new Map<Iri, Module[]>();
  for (const module of graph.inForce) {
    for (const entry of graph.importsOf(module)) if (!entry.module) addTo(importers, entry.iri, module);
  }
  return [...importers].map(([iri, modules]) => {
    const who = `${modules.map(titleOf).join(' and ')} ${modules.length === 1 ? 'imports' : 'import'}`;
    const message = `${who} ${iri}, which is not open. Open its file too; nothing is fetched.`;
    return { ...warning('import-missing', iri, message), module: modules[0]?.id };
  });
}

function unstatedImports(module: Module, graph: ModuleGraph): Finding[] {
  const checked = graph.checkedWith(module);
  const apart = [...graph.unimportedTermsOf(module)].filter(([owner]) => !checked.includes(owner));
  return apart.map(([owner, [first = '', ...more]]) => {
    const terms = more.length === 0 ? localName(first) : `${localName(first)} and ${counted(more.length, 'more term')}`;
    const message = `${titleOf(module)} uses ${terms} of ${titleOf(owner)} and does not import it, so the two were not checked together.`;
    return { ...info('import-unstated', outlineOf(module).iri ?? '_:ontology', message), module: module.id };
  });
}

export const checkImports = (graph: ModuleGraph): Finding[] => [
  ...missingImports(graph),
  ...graph.inForce.filter(({ kind }) => kind === 'drawn').flatMap((module) => unstatedImports(module, graph)),
];
