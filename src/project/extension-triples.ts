import { byIdentity } from '../base/memo';
import type { Triple } from '../rdf/term';
import { triplesOf } from './module-content';
import { moduleGraph } from './modules';
import { type Module, ownModules, type Project } from './project';

let last: { readonly parts: readonly (readonly Triple[])[]; readonly triples: readonly Triple[] } = {
  parts: [],
  triples: [],
};

const triplesAmong = byIdentity((modules: readonly Module[]): readonly Triple[] => {
  const { standIns } = moduleGraph(modules);
  const parts = ownModules({ modules })
    .filter((module) => !standIns.includes(module))
    .map(triplesOf);
  const isSame = parts.length === last.parts.length && parts.every((part, index) => part === last.parts[index]);
  if (!isSame) last = { parts, triples: parts.flat() };
  return last.triples;
});

/** What the user's modules say, but for one that stands in for the railway model. Moving a node keeps the same list. */
export const extensionTriples = ({ modules }: Pick<Project, 'modules'>): readonly Triple[] => triplesAmong(modules);
