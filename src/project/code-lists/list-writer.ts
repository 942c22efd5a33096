import { differingIn, withDiffering } from '../../graphol/codes/differences';
import { type CodeList, codeListsOf, definitionWith, membershipsOf } from '../../graphol/codes/lists';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { type Iri, isIri, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, skos } from '../../rdf/vocabulary';
import { closure } from '../forms/schema';
import { joinChanges } from '../terms-table/apply-change';
import { assertion } from '../terms-table/module-table';
import type { Change, NewRow, Parent, RowKind } from '../terms-table/table';
import type { Holder } from './holder';

/** The kinds that SKOS gives its properties, for a module that has yet to use them. */
const SKOS_KINDS = new Map<Iri, RowKind>([
  ...['inScheme', 'topConceptOf', 'hasTopConcept', 'broader', 'narrower'].map((name) => [skos(name), 'role'] as const),
  [skos('notation'), 'attribute'],
]);

/** Writes new statements as the list's present ones are written. */
export class ListWriter {
  private readonly codes: ReadonlySet<Term>;

  constructor(
    private readonly holder: Holder,
    private readonly list: CodeList,
  ) {
    this.codes = new Set(list.codes);
  }

  readonly assert = (subject: Iri, property: Iri, value: Term): Axiom => {
    const { kindsOf, statements } = this.holder;
    // A file that declares none of SKOS is read as annotations throughout.
    const isAnnotated = statements.using(skos('inScheme')).some(({ axiom }) => axiom?.kind === 'AnnotationAssertion');
    const [kind = isAnnotated ? undefined : SKOS_KINDS.get(property)] = kindsOf(property);
    return assertion(kind, subject, property, value);
  };

  private uses(property: Iri): boolean {
    const { statements } = this.holder;
    return statements.using(property).some(({ subject, value }) => this.codes.has(subject) || this.codes.has(value));
  }

  private hasType(type: Iri): boolean {
    return this.holder.statements.pointingAt(rdf('type'), type).some(({ subject }) => this.codes.has(subject));
  }

  private asTop(iri: Iri): Axiom[] {
    const scheme = this.list.iri;
    if (this.list.kind !== 'scheme') return [];
    return [
      ...(this.uses(skos('topConceptOf')) ? [this.assert(iri, skos('topConceptOf'), scheme)] : []),
      ...(this.uses(skos('hasTopConcept')) ? [this.assert(scheme, skos('hasTopConcept'), iri)] : []),
    ];
  }

  /** The classes that every code is of, so that what offers the members of one offers a new code too. */
  private sharedTypes(): Iri[] {
    const typesOf = (code: Term) => this.holder.statements.about(code, rdf('type')).map(({ value }) => value);
    const [first, ...others] = this.list.codes;
    const own = this.list.kind === 'scheme' ? skos('Concept') : this.list.iri;
    if (first === undefined) return [own];
    const shared = typesOf(first).filter((type) => isIri(type) && others.every((code) => typesOf(code).includes(type)));
    return [...new Set([...(this.hasType(own) ? [own] : []), ...shared])].filter(
      (type) => type !== owl('NamedIndividual'),
    );
  }

  /** The axiom that all the codes differ gains the new ones. A list of one code had no way to say so. */
  private keptApart(iris: readonly Iri[]): Change {
    const { codes } = this.list;
    const all = [...codes, ...iris];
    if (this.list.kind === 'class' && codes.length < 2) {
      return all.length > 1 ? { added: [{ kind: 'DifferentIndividuals', operands: all }] } : {};
    }
    const replaced = this.holder.axioms.flatMap((axiom): [Axiom, Axiom][] => {
      const differing = differingIn(axiom);
      if (!differing || codes.length < 2 || !codes.every((code) => differing.includes(code))) return [];
      return [[axiom, withDiffering(axiom, [...new Set([...differing, ...iris])])]];
    });
    return { replaced };
  }

  /** A list that lies within a closed one cannot have a code which that lacks. */
  readonly faultOfNew = (iri: Iri): string | undefined => {
    const { open, statements } = this.holder;
    const superclassesOf = (type: Term) => statements.about(type, rdfs('subClassOf')).map(({ value }) => value);
    const above = closure([this.list.iri, ...this.sharedTypes()], superclassesOf);
    const wider = (open ? codeListsOf(open.model) : []).find(
      (other) =>
        other.kind === 'class' && other.iri !== this.list.iri && above.has(other.iri) && !other.codes.includes(iri),
    );
    return (
      wider &&
      `These codes are all of the closed list ${localName(wider.iri)}. Add the code there first, then type its name here, under Name.`
    );
  };

  readonly create = (rows: readonly NewRow[]): Change => {
    const { list, holder } = this;
    const iris = rows.map(({ iri }) => iri);
    const isDeclared = this.hasType(owl('NamedIndividual')) || (holder.open !== undefined && list.codes.length === 0);
    const types = this.sharedTypes();
    const added = rows.flatMap(({ iri, hasParents }): Axiom[] => [
      ...(isDeclared ? [{ kind: 'Declaration', entity: 'NamedIndividual', iri } as const] : []),
      ...types.map((type): Axiom => ({ kind: 'ClassAssertion', class: type, individual: iri })),
      ...(list.kind === 'scheme' ? [this.assert(iri, skos('inScheme'), list.iri)] : []),
      ...(hasParents ? [] : this.asTop(iri)),
    ]);
    const defined: Change =
      list.kind === 'scheme'
        ? {}
        : { replaced: [[list.definition, definitionWith(list.definition, [...list.codes, ...iris])]] };
    return joinChanges([{ added }, defined, this.keptApart(iris)]);
  };

  /** A code that gets its first broader one is no longer a top concept, and one that loses its last becomes one. */
  private topChange({ iri, hasParents }: NewRow): Change {
    if (this.list.kind !== 'scheme' || !this.codes.has(iri)) return {};
    const memberships = membershipsOf(this.holder.statements, this.list.iri).filter(({ code }) => code === iri);
    const tops = memberships.filter(({ statement }) => statement.property !== skos('inScheme'));
    if (!hasParents) return { added: tops.length > 0 ? [] : this.asTop(iri) };
    return {
      removed: tops.flatMap(({ statement }) => statement.axiom ?? []),
      added: tops.length === memberships.length ? [this.assert(iri, skos('inScheme'), this.list.iri)] : [],
    };
  }

  link(row: NewRow, added: readonly Iri[], removed: readonly Parent[]): Change {
    const hasNarrower = this.uses(skos('narrower'));
    const links = added.flatMap((parent) => [
      this.assert(row.iri, skos('broader'), parent),
      ...(hasNarrower ? [this.assert(parent, skos('narrower'), row.iri)] : []),
    ]);
    const unlinked = removed.flatMap(({ statement }) => statement.axiom ?? []);
    return joinChanges([{ added: links, removed: unlinked }, this.topChange(row)]);
  }
}
