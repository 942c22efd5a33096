import { railPrefixes } from '../rail/vocabulary';
import { type Prefixes, standardPrefixes } from '../rdf/prefixes';
import { prefixesIn } from './module-content';
import { ownModules, type Project } from './project';

/** The prefixes that a query may use without declaring them. */
export const queryPrefixes = (project: Project): Prefixes =>
  Object.assign(
    { '': project.base },
    standardPrefixes,
    railPrefixes,
    ...ownModules(project).map(prefixesIn).reverse(),
    project.prefixes,
  );
