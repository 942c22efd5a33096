import { byIdentity } from '../base/memo';
import { modelTriples } from '../graphol/export';
import { isEmptyModel } from '../graphol/model';
import type { Triple } from '../rdf/term';
import type { Project } from './project';

const triplesOf = byIdentity((imports: Project['imports']) =>
  byIdentity((model: Project['model']): readonly Triple[] => [
    ...(isEmptyModel(model) ? [] : modelTriples(model)),
    ...imports.flatMap(({ triples }) => triples),
  ]),
);

/** What the user's own ontologies say. It is the same list for as long as they stay the same. */
export const extensionTriples = ({ model, imports }: Project): readonly Triple[] => triplesOf(imports)(model);
