import { hash } from '../../../base/hash';
import { byIdentity } from '../../../base/memo';
import { namespaceOf } from '../../../graphol/iri';
import { DATATYPES, type Look, labelsOf } from '../../../graphol/names';
import { termFacts } from '../../../graphol/terms/facts';
import { type NamedKind, type NamedTerm, termsOf } from '../../../graphol/terms/usage';
import { factsIn, outlineOf, prefixesIn, triplesOf } from '../../../project/module-content';
import { borrowedTerms, lookAmong } from '../../../project/module-look';
import type { ModuleGraph } from '../../../project/modules';
import { type Module, titleOf } from '../../../project/project';
import { t } from '../../../rail/vocabulary';
import { compact, localName } from '../../../rdf/prefixes';
import { type Iri, isIri, lexicalOf } from '../../../rdf/term';
import { owl, rdfs } from '../../../rdf/vocabulary';
import { identity } from '../../store/identity';
import { bestMatches } from '../../ui/matching';
import { currentGraph, currentModel, currentModule, modelOf, useGraph, useModule } from './open-module';
import { useEditor } from './session';

export const currentLook = (): Look =>
  lookAmong(currentGraph(), currentModule(), currentModel(), useEditor.getState().style);

let last: { readonly key: string; readonly look: Look } | undefined;

const borrowedKey = byIdentity((graph: ModuleGraph) =>
  byIdentity((module: Module) =>
    [...borrowedTerms(graph, module, modelOf(module))].map(([iri, owner]) => `${iri} ${titleOf(owner)}`).join(),
  ),
);

/** Drawing a term can give another a namesake. */
const termsKey = byIdentity((terms: readonly NamedTerm[]) =>
  hash(
    terms
      .map(({ iri }) => iri)
      .sort()
      .join(),
  ),
);

/** The same object for as long as no name, flag or owner changes, so that moving a node redraws that node alone. */
export function useLook(): Look {
  const graph = useGraph();
  const module = useModule();
  const style = useEditor((editor) => editor.style);
  const model = modelOf(module);
  const parts = [termFacts(model), model.prefixes, style, ...graph.all.map(factsIn)].map(identity);
  const key = `${parts} ${model.language} ${borrowedKey(graph)(module)} ${termsKey(termsOf(model))}`;
  if (last?.key !== key) last = { key, look: lookAmong(graph, module, model, style) };
  return last.look;
}

/** What tells a term from the module's own of the same name: its module, else its prefix, else its namespace. */
export function homeOf(iri: Iri, graph: ModuleGraph, module: Module): string | undefined {
  const owner = module.kind === 'bundled' ? module : graph.ownerOf(iri, module);
  if (owner && owner !== module) return titleOf(owner);
  const usual = module.kind === 'bundled' ? t() : graph.namespaceOf(module);
  if (namespaceOf(iri) === usual) return undefined;
  return compact(iri, prefixesIn(module))?.split(':')[0] ?? namespaceOf(iri).replace(/^\w+:\/\/(www\.)?|[#/]$/g, '');
}

const BUILT_IN: readonly NamedTerm[] = [
  ...DATATYPES.map((iri): NamedTerm => ({ kind: 'value-domain', iri })),
  { kind: 'concept', iri: owl('Thing') },
  { kind: 'concept', iri: owl('Nothing') },
];

/**
 * Among the terms of these modules: by name, prefixed name, or label in any language.
 * With a kind, OWL's own terms of that kind are offered too.
 */
export function findTerms<K extends NamedKind>(
  modules: readonly Module[],
  text: string,
  limit: number,
  kind?: K,
): (NamedTerm & { readonly kind: K })[] {
  const { prefixes } = currentModel();
  const all = [...modules.flatMap((module) => outlineOf(module).terms), ...(kind ? BUILT_IN : [])].filter(
    (term): term is NamedTerm & { readonly kind: K } => !kind || term.kind === kind,
  );
  const spellings = ({ iri }: NamedTerm) => [
    ...modules.flatMap((module) => labelsOf(factsIn(module)[iri])).map(lexicalOf),
    text.includes(':') ? `${compact(iri, prefixes) ?? ''} ${iri}` : '',
  ];
  const found = [
    ...bestMatches(all, text, ({ iri }) => localName(iri), limit),
    ...bestMatches(all, text, (term) => spellings(term).join(' '), limit),
  ];
  return [...new Map(found.map((term) => [term.kind + term.iri, term])).values()].slice(0, limit);
}

export const isLabelled = (iri: Iri, text: string): boolean =>
  currentScope()
    .flatMap((module) => labelsOf(factsIn(module)[iri]))
    .some((label) => lexicalOf(label).toLowerCase() === text.toLowerCase());

/** The domains that a property has already. */
export const domainsOf = (iri: Iri): Iri[] =>
  currentScope()
    .flatMap(triplesOf)
    .flatMap(([subject, predicate, object]) =>
      subject === iri && predicate === rdfs('domain') && isIri(object) ? [object] : [],
    );

/** The open module and what it imports: where the terms that it can draw come from. */
export const currentScope = (): readonly Module[] => currentGraph().scopeOf(currentModule());
