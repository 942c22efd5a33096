import type { Axiom, EntityKind } from '../axiom';
import { type Entity, signature } from '../signature';
import { entriesOf, writeEntry } from './entries';
import { ExpressionWriter } from './expression-writer';
import type { GroupKeyword, SectionKeyword } from './keywords';
import type { NameWriter } from './names';

/** A heading under which a term's axioms are listed and typed. */
export interface TermSection {
  readonly title: string;
  /** Without one it holds whole axioms. */
  readonly keyword?: SectionKeyword | GroupKeyword;
  readonly example: string;
  /** It is shown only where it has an axiom already. */
  readonly isRare?: boolean;
}

export interface AxiomRow {
  readonly axiom: Axiom;
  readonly keyword: TermSection['keyword'];
  readonly text: string;
}

const section = (title: string, keyword: SectionKeyword | GroupKeyword, example: string): TermSection => ({
  title,
  keyword,
  example,
});
const rare = (title: string, keyword: GroupKeyword): TermSection => ({
  title,
  keyword,
  example: 'a, b, c',
  isRare: true,
});
const general = (example: string, isRare = false): TermSection => ({ title: 'General axioms', example, isRare });

const RELATED_PROPERTIES = [
  section('Subproperty of', 'SubPropertyOf', 'A property'),
  section('Equivalent to', 'EquivalentTo', 'A property'),
  section('Disjoint with', 'DisjointWith', 'A property'),
  rare('All equivalent', 'EquivalentProperties'),
  rare('All disjoint', 'DisjointProperties'),
];

export const TERM_SECTIONS: Readonly<Record<EntityKind, readonly TermSection[]>> = {
  Class: [
    section('Equivalent to', 'EquivalentTo', 'Wagon and carries some Load'),
    section('Subclass of', 'SubClassOf', 'carries max 2 Load'),
    section('Disjoint with', 'DisjointWith', 'A class'),
    section('Disjoint union of', 'DisjointUnionOf', 'Wagon, Coach'),
    section('Key', 'HasKey', 'keeper, number'),
    rare('All equivalent', 'EquivalentClasses'),
    rare('All disjoint', 'DisjointClasses'),
    general('carries some Load SubClassOf Wagon'),
  ],
  ObjectProperty: [
    section('Domain', 'Domain', 'Wagon or Coach'),
    section('Range', 'Range', 'A class'),
    section('Inverse of', 'InverseOf', 'A property'),
    ...RELATED_PROPERTIES,
    section('Chain', 'SubPropertyChain', 'hauls o carries'),
    section('Characteristics', 'Characteristics', 'Functional, Transitive'),
    general('inverse carries SubPropertyOf: isOn'),
  ],
  DataProperty: [
    section('Domain', 'Domain', 'Wagon or Coach'),
    section('Range', 'Range', 'xsd:integer[>= 1]'),
    ...RELATED_PROPERTIES,
    section('Characteristics', 'Characteristics', 'Functional'),
    general('axles value 2 SubClassOf Wagon'),
  ],
  AnnotationProperty: [
    section('Subproperty of', 'SubPropertyOf', 'rdfs:comment'),
    section('Domain', 'Domain', 'A class'),
    section('Range', 'Range', 'A class or a datatype'),
  ],
  Datatype: [section('Equivalent to', 'EquivalentTo', 'xsd:integer[>= 0, <= 100]'), general('', true)],
  NamedIndividual: [
    section('Types', 'Types', 'Wagon and carries some Load'),
    section('Facts', 'Facts', 'axles 4, not carries load1'),
    section('Same as', 'SameAs', 'An individual'),
    section('Different from', 'DifferentFrom', 'An individual'),
    rare('All the same', 'SameIndividual'),
    rare('All different', 'DifferentIndividuals'),
    general('DifferentIndividuals: a, b, c'),
  ],
};

/** Those of the axioms that are about the term, and those that name it and are about no term of their own. */
export function rowsAbout(term: Entity, axioms: readonly Axiom[], name: NameWriter): AxiomRow[] {
  const write = new ExpressionWriter(name);

  function rowOf(axiom: Axiom): AxiomRow[] {
    const entries = entriesOf(axiom, write);
    const subjectsOf = (entry: (typeof entries)[number]) => ('members' in entry ? entry.members : [entry.subject]);
    const own = entries.find((entry) => entry.entity === term.entity && subjectsOf(entry).includes(term.iri));
    if (own) return [{ axiom, keyword: own.keyword, text: own.text }];

    const [first] = entries;
    const hasOwner = entries.flatMap(subjectsOf).some((each) => typeof each === 'string' && !each.startsWith('_:'));
    const namesIt = signature(axiom).some(({ entity, iri }) => entity === term.entity && iri === term.iri);
    return first && namesIt && !hasOwner ? [{ axiom, keyword: undefined, text: writeEntry(first, write) }] : [];
  }

  const size = ({ axiom }: AxiomRow) => Math.min(signature(axiom).length, 3);
  return axioms.flatMap(rowOf).sort((a, b) => size(a) - size(b) || a.text.localeCompare(b.text));
}
