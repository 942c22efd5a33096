import { useMemo } from 'react';
import { addTo, byIdentity } from '../../../base/memo';
import { defaultNamespace, namespaceOf } from '../../../graphol/iri';
import type { Model, TermKind } from '../../../graphol/model';
import { DATATYPES, type Look, labelsOf, lookOf, type NameStyle } from '../../../graphol/names';
import { termsIn } from '../../../graphol/terms/imported';
import { type NamedTerm, termsOf } from '../../../graphol/terms/usage';
import type { Attachment, Project } from '../../../project/project';
import { compact, localName } from '../../../rdf/prefixes';
import { type Iri, lexicalOf } from '../../../rdf/term';
import { owl } from '../../../rdf/vocabulary';
import { useProject } from '../../store/project';
import { bestMatches } from '../../ui/matching';
import { useEditor } from './session';

/** The terms of the opened imports, which can be drawn and read but not edited. */
export const importedBy = byIdentity((imports: readonly Attachment[]) =>
  termsIn(imports.flatMap(({ triples }) => triples)),
);

function lookWith(model: Parameters<typeof lookOf>[0], imports: readonly Attachment[], style: NameStyle): Look {
  return lookOf({ ...model, terms: { ...importedBy(imports).facts, ...model.terms } }, style);
}

export const lookFor = ({ model, imports }: Project): Look => lookWith(model, imports, useEditor.getState().style);

/** The same object for as long as no name or flag changes, so that moving a node redraws that node alone. */
export function useLook(): Look {
  const terms = useProject(({ model }) => model.terms);
  const prefixes = useProject(({ model }) => model.prefixes);
  const language = useProject(({ model }) => model.language);
  const imports = useProject((project) => project.imports);
  const style = useEditor((editor) => editor.style);
  return useMemo(
    () => lookWith({ terms, prefixes, language }, imports, style),
    [terms, prefixes, language, imports, style],
  );
}

/** The default namespace or, where a file declares one and uses another, that of most terms. */
const usualNamespace = byIdentity((model: Model) => {
  const groups = new Map<Iri, Iri[]>();
  for (const { iri } of termsOf(model)) addTo(groups, namespaceOf(iri), iri);
  const own = defaultNamespace(model);
  return groups.has(own) ? own : [...groups].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
});

/** What tells a borrowed term from the model's own of the same name: its prefix, or else its namespace. */
export function homeOf(iri: Iri, model: Model): string | undefined {
  if (namespaceOf(iri) === usualNamespace(model)) return undefined;
  return compact(iri, model.prefixes)?.split(':')[0] ?? namespaceOf(iri).replace(/^\w+:\/\/(www\.)?|[#/]$/g, '');
}

const BUILT_IN: readonly NamedTerm[] = [
  ...DATATYPES.map((iri): NamedTerm => ({ kind: 'value-domain', iri })),
  { kind: 'concept', iri: owl('Thing') },
  { kind: 'concept', iri: owl('Nothing') },
];

/** By name, prefixed name, or label in any language. With a kind, OWL's own terms of that kind are offered too. */
export function findTerms(project: Project, text: string, limit: number, kind?: TermKind): NamedTerm[] {
  const { model, imports } = project;
  const imported = importedBy(imports);
  const all = [...termsOf(model), ...imported.terms, ...(kind ? BUILT_IN : [])].filter(
    (term) => !kind || term.kind === kind,
  );
  const spellings = ({ iri }: NamedTerm) => [
    ...labelsOf(model.terms[iri] ?? imported.facts[iri]).map(lexicalOf),
    text.includes(':') ? `${compact(iri, model.prefixes) ?? ''} ${iri}` : '',
  ];
  const found = [
    ...bestMatches(all, text, ({ iri }) => localName(iri), limit),
    ...bestMatches(all, text, (term) => spellings(term).join(' '), limit),
  ];
  return [...new Map(found.map((term) => [term.kind + term.iri, term])).values()].slice(0, limit);
}
