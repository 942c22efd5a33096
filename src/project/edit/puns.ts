import { addTo } from '../../base/memo';
import type { Model } from '../../graphol/model';
import { kindTitle, type NamedKind, termsOf } from '../../graphol/terms/usage';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { outlineOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import type { DrawnModule } from '../project';

export interface Pun {
  readonly message: string;
  /** OWL 2 lets a class share its IRI with a property, but not with a datatype, nor one kind of property with another. */
  readonly isLegal: boolean;
}

const isClassLike = (kind: NamedKind) => kind === 'concept' || kind === 'value-domain';

/** The first term to which this version of a module's model gives a second kind. Individuals may share any name. */
export function newPun(graph: ModuleGraph, module: DrawnModule, after: Model): Pun | undefined {
  const before = termsOf(module.model);
  if (before === termsOf(after)) return undefined;
  const known = new Set(before.map(({ kind, iri }) => kind + iri));
  const news = termsOf(after).filter(({ kind, iri }) => kind !== 'individual' && !known.has(kind + iri));
  if (news.length === 0) return undefined;

  const imported = graph.scopeOf(module).flatMap((other) => (other === module ? [] : outlineOf(other).terms));
  const kinds = new Map<Iri, NamedKind[]>();
  for (const { kind, iri } of [...imported, ...termsOf(after).filter((term) => known.has(term.kind + term.iri))]) {
    if (kind !== 'individual') addTo(kinds, iri, kind);
  }
  for (const { kind, iri } of news) {
    const [other] = kinds.get(iri) ?? [];
    if (!other || kinds.get(iri)?.includes(kind)) continue;
    const [wanted, taken] = [kind, other].map((each) => kindTitle(each).toLowerCase());
    const isLegal = isClassLike(kind) !== isClassLike(other);
    const message = isLegal
      ? `The ${taken} ${localName(iri)} has that name. The ${wanted} would share its IRI, its annotations and any rename.`
      : `The ${taken} ${localName(iri)} has that name, and OWL does not let the ${wanted} share it.`;
    return { message, isLegal };
  }
  return undefined;
}
