import { addTo } from '../../base/memo';
import { statementsOf } from '../../graphol/codes/statements';
import { namespaceOf } from '../../graphol/iri';
import type { Model } from '../../graphol/model';
import { LABELS } from '../../graphol/names';
import { entityOf, termsOf } from '../../graphol/terms/usage';
import type { Axiom } from '../../owl/axiom';
import { isBuiltIn } from '../../owl/signature';
import { type Iri, isIri, isLiteral, type Term } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { outlineOf } from '../module-content';
import { borrowedTerms } from '../module-look';
import type { ModuleGraph } from '../modules';
import { type Module, titleOf } from '../project';
import { textColumns } from './cells';
import type { RowKind, TermTable } from './table';

/** A module as a table reads it. `model` is its own, or one that was made of its triples. */
export interface OpenModule {
  readonly graph: ModuleGraph;
  readonly module: Module;
  readonly model: Model;
}

/** The kinds of each term that the module has or imports. Its own word on a term goes first. */
export function kindsInScope({ graph, module, model }: OpenModule): Map<Iri, RowKind[]> {
  const kinds = new Map<Iri, RowKind[]>();
  for (const { kind, iri } of termsOf(model)) addTo(kinds, iri, kind);
  for (const { subject } of statementsOf(model).pointingAt(rdf('type'), rdf('Property'))) {
    if (isIri(subject) && !kinds.has(subject)) kinds.set(subject, ['rdf-property']);
  }
  for (const other of graph.scopeOf(module).filter(({ id }) => id !== module.id)) {
    for (const { kind, iri } of outlineOf(other).terms) if (!kinds.has(iri)) kinds.set(iri, [kind]);
  }
  // A class or a property that is also used as an individual is listed as what it mainly is.
  for (const list of kinds.values()) list.sort((a, b) => Number(a === 'individual') - Number(b === 'individual'));
  return kinds;
}

/** Gives a value by the kind of axiom that the property's kind calls for. */
export function assertion(kind: RowKind | undefined, subject: Iri, property: Iri, value: Term): Axiom {
  if (kind === 'role' && !isLiteral(value)) return { kind: 'ObjectPropertyAssertion', property, subject, value };
  if (kind === 'attribute' && isLiteral(value)) return { kind: 'DataPropertyAssertion', property, subject, value };
  return { kind: 'AnnotationAssertion', property, subject, value };
}

function inclusion(kind: RowKind, sub: Iri, sup: Iri): Axiom {
  switch (kind) {
    case 'concept':
    case 'value-domain':
      return { kind: 'SubClassOf', sub, sup };
    case 'individual':
      return { kind: 'ClassAssertion', class: sup, individual: sub };
    case 'attribute':
      return { kind: 'SubDataPropertyOf', sub, sup };
    case 'annotation-property':
      return { kind: 'SubAnnotationPropertyOf', sub, sup };
    case 'role':
    case 'rdf-property':
      return { kind: 'SubObjectPropertyOf', sub, sup };
  }
}

/** The module's own terms, and those of others that it gives a text. `languages` get columns even while empty. */
export function moduleTable(open: OpenModule, languages: readonly string[] = []): TermTable {
  const { graph, module, model } = open;
  const statements = statementsOf(model);
  const kinds = kindsInScope(open);
  const kindsOf = (iri: Iri) => kinds.get(iri) ?? (iri === owl('Thing') ? (['concept'] as const) : []);
  const namespace = graph.namespaceOf(module);

  const borrowed = borrowedTerms(graph, module, model);
  const isDescribed = (iri: Iri) => statements.about(iri).some(({ value }) => isLiteral(value));
  // Using an annotation property declares it, which does not make it the module's own.
  const isStated = (iri: Iri) => statements.about(iri).some(({ value }) => value !== owl('AnnotationProperty'));
  const isKept = new Set(model.source?.kept.flatMap(({ axiom }) => (axiom.kind === 'Declaration' ? axiom.iri : [])));
  const isOwn = (iri: Iri) =>
    !borrowed.has(iri) && (namespaceOf(iri) === namespace || isStated(iri) || isKept.has(iri));
  const rows = [...kinds.keys()].filter((iri) => !isBuiltIn(iri) && (isDescribed(iri) || isOwn(iri)));

  const base = { statements, rows, labelProperties: LABELS, language: model.language };
  return {
    ...base,
    title: `${titleOf(module)} terms`,
    noun: 'term',
    module,
    columns: [
      { field: 'name' },
      { field: 'kind' },
      { field: 'parents' },
      ...textColumns(base, languages),
      { field: 'status' },
      { field: 'retired' },
    ],
    prefixes: model.prefixes,
    namespace,
    knownNamespaces: [module, ...graph.scopeOf(module)].map((each) => graph.namespaceOf(each)),
    codePrefix: '',
    candidates: [...new Set([...kinds.keys(), owl('Thing')])],
    isUndrawn: false,
    kindsOf,
    parentsOf(iri) {
      const [kind] = kindsOf(iri);
      const found =
        kind === 'individual'
          ? statements.about(iri, rdf('type')).filter(({ axiom }) => axiom?.kind === 'ClassAssertion')
          : statements.about(iri, rdfs(kind === 'concept' || kind === 'value-domain' ? 'subClassOf' : 'subPropertyOf'));
      return found.filter(({ value }) => isIri(value)).map((statement) => ({ iri: statement.value, statement }));
    },
    link: ({ iri, kind }, added, removed) => ({
      added: added.map((parent) =>
        inclusion(kind === 'rdf-property' ? (kindsOf(parent)[0] ?? kind) : kind, iri, parent),
      ),
      removed: removed.flatMap(({ statement }) => statement.axiom ?? []),
    }),
    create: (news) => ({
      added: news.map(({ iri, kind }) => ({
        kind: 'Declaration',
        entity: kind === 'rdf-property' ? 'ObjectProperty' : entityOf(kind),
        iri,
      })),
    }),
    assert: (subject, property, value) => assertion(kindsOf(property)[0], subject, property, value),
  };
}
