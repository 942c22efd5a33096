import { isEmptyModel } from '../graphol/model';
import { railPrefixes } from '../rail/vocabulary';
import { type Prefixes, standardPrefixes } from '../rdf/prefixes';
import type { Project } from './project';

/** The prefixes that a query may use without declaring them. */
export const queryPrefixes = ({ base, model, imports, prefixes }: Project): Prefixes =>
  Object.assign(
    { '': base },
    standardPrefixes,
    railPrefixes,
    ...imports.map((file) => file.prefixes),
    isEmptyModel(model) ? {} : model.prefixes,
    prefixes,
  );
