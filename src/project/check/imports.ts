import { type Finding, warning } from '../../base/finding';
import type { Iri } from '../../rdf/term';
import { importKey, importsIn } from '../open/attachments';
import type { Project } from '../project';

/** The imports, of the model and of the attached ontologies, that no opened file answers. */
export function missingImports({ model, imports }: Project): { iri: Iri; by: string }[] {
  const own = [model.iri, model.version].filter((iri) => iri !== undefined);
  const present = new Set([...own, ...imports.flatMap(({ iris }) => iris)].map(importKey));
  const wanted = [
    ...imports.flatMap(({ name, triples }) => importsIn(triples).map((iri) => ({ iri, by: name }))),
    ...model.imports.map(({ iri }) => ({ iri, by: 'The ontology' })),
  ];
  const distinct = new Map(wanted.map((entry) => [importKey(entry.iri), entry]));
  return [...distinct].filter(([key]) => !present.has(key)).map(([, entry]) => entry);
}

export const checkImports = (project: Project): Finding[] =>
  missingImports(project).map(({ iri, by }) =>
    warning('import-missing', iri, `${by} imports ${iri}, which is not open. Open its file too; nothing is fetched.`),
  );
