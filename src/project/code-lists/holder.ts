import { axiomsIn, type Statements, statementsOf } from '../../graphol/codes/statements';
import { lookOf } from '../../graphol/names';
import type { Axiom } from '../../owl/axiom';
import type { Prefixes } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import type { Project } from '../project';
import { kindsInScope, type OpenModule } from '../terms-table/module-table';
import type { RowKind } from '../terms-table/table';
import { skosStatements } from './data-statements';

/** What holds a list: a module, or else the project's data. */
export interface Holder {
  readonly open: OpenModule | undefined;
  readonly statements: Statements;
  readonly axioms: readonly Axiom[];
  readonly prefixes: Prefixes;
  readonly language: string;
  readonly kindsOf: (iri: Iri) => readonly RowKind[];
}

export function moduleHolder(open: OpenModule): Holder {
  const { model } = open;
  const kinds = kindsInScope(open);
  const { prefixes, language } = model;
  const kindsOf = (iri: Iri) => kinds.get(iri) ?? [];
  return { open, statements: statementsOf(model), axioms: axiomsIn(model), prefixes, language, kindsOf };
}

export const dataHolder = ({ data, prefixes }: Pick<Project, 'data' | 'prefixes'>): Holder => ({
  open: undefined,
  statements: skosStatements(data),
  axioms: [],
  prefixes,
  language: 'en',
  kindsOf: (iri) => (data.outgoing(iri).size > 0 ? ['individual'] : []),
});

export function listTitle({ statements, prefixes, language }: Holder, iri: Iri): string {
  const factsOf = () => ({ annotations: statements.about(iri) });
  return lookOf({ terms: {}, prefixes, language }, { by: 'label' }, factsOf).nameOf(iri);
}
