import type { Iri, Term } from '../rdf/term';

// The OWL 2 structural model. Kinds have their functional-syntax names; a named entity is just its IRI.

/** An IRI or a blank node. */
export type Individual = Term;
export type Literal = Term;

interface Of<K extends string> {
  readonly kind: K;
}
type Operands<K extends string, T> = Of<K> & { readonly operands: readonly T[] };
type Restriction<K extends string, P, F> = Of<K> & { readonly property: P; readonly filler: F };
/** Without a filler it is unqualified. */
type Cardinality<K extends string, P, F> = Of<K> & {
  readonly cardinality: number;
  readonly property: P;
  readonly filler?: F;
};

export type ObjectProperty = Iri | (Of<'ObjectInverseOf'> & { readonly property: Iri });
export type PropertyChain = Operands<'ObjectPropertyChain', ObjectProperty>;

export interface Facet {
  readonly facet: Iri;
  readonly value: Literal;
}

export type DataRange =
  | Iri
  | (Of<'DataIntersectionOf' | 'DataUnionOf'> & { readonly operands: readonly DataRange[] })
  | (Of<'DataComplementOf'> & { readonly operand: DataRange })
  | Operands<'DataOneOf', Literal>
  | (Of<'DatatypeRestriction'> & { readonly datatype: Iri; readonly facets: readonly Facet[] });

export type ClassExpression =
  | Iri
  | (Of<'ObjectIntersectionOf' | 'ObjectUnionOf'> & { readonly operands: readonly ClassExpression[] })
  | (Of<'ObjectComplementOf'> & { readonly operand: ClassExpression })
  | Operands<'ObjectOneOf', Individual>
  | (Of<'ObjectSomeValuesFrom' | 'ObjectAllValuesFrom'> & {
      readonly property: ObjectProperty;
      readonly filler: ClassExpression;
    })
  | (Of<'ObjectHasValue'> & { readonly property: ObjectProperty; readonly value: Individual })
  | (Of<'ObjectHasSelf'> & { readonly property: ObjectProperty })
  | (Of<'ObjectMinCardinality' | 'ObjectMaxCardinality' | 'ObjectExactCardinality'> & {
      readonly cardinality: number;
      readonly property: ObjectProperty;
      readonly filler?: ClassExpression;
    })
  | Restriction<'DataSomeValuesFrom' | 'DataAllValuesFrom', Iri, DataRange>
  | (Of<'DataHasValue'> & { readonly property: Iri; readonly value: Literal })
  | Cardinality<'DataMinCardinality' | 'DataMaxCardinality' | 'DataExactCardinality', Iri, DataRange>;

export type EntityKind =
  'Class' | 'ObjectProperty' | 'DataProperty' | 'AnnotationProperty' | 'Datatype' | 'NamedIndividual';

export type Characteristic =
  | 'FunctionalObjectProperty'
  | 'InverseFunctionalObjectProperty'
  | 'ReflexiveObjectProperty'
  | 'IrreflexiveObjectProperty'
  | 'SymmetricObjectProperty'
  | 'AsymmetricObjectProperty'
  | 'TransitiveObjectProperty';

export interface Annotation {
  readonly property: Iri;
  readonly value: Term;
  readonly annotations?: readonly Annotation[];
}

type Inclusion<K extends string, Sub, Super = Sub> = Of<K> & { readonly sub: Sub; readonly sup: Super };
type Domain<K extends string, P, D> = Of<K> & { readonly property: P; readonly domain: D };
type Range<K extends string, P, R> = Of<K> & { readonly property: P; readonly range: R };
type Assertion<K extends string, P> = Of<K> & { readonly property: P; readonly subject: Term; readonly value: Term };

export type Axiom = { readonly annotations?: readonly Annotation[] } & (
  | (Of<'Declaration'> & { readonly entity: EntityKind; readonly iri: Iri })
  | Inclusion<'SubClassOf', ClassExpression>
  | Operands<'EquivalentClasses' | 'DisjointClasses', ClassExpression>
  | (Operands<'DisjointUnion', ClassExpression> & { readonly class: Iri })
  | Inclusion<'SubObjectPropertyOf', ObjectProperty | PropertyChain, ObjectProperty>
  | Operands<'EquivalentObjectProperties' | 'DisjointObjectProperties' | 'InverseObjectProperties', ObjectProperty>
  | Domain<'ObjectPropertyDomain', ObjectProperty, ClassExpression>
  | Range<'ObjectPropertyRange', ObjectProperty, ClassExpression>
  | (Of<Characteristic> & { readonly property: ObjectProperty })
  | Inclusion<'SubDataPropertyOf', Iri>
  | Operands<'EquivalentDataProperties' | 'DisjointDataProperties', Iri>
  | Domain<'DataPropertyDomain', Iri, ClassExpression>
  | Range<'DataPropertyRange', Iri, DataRange>
  | (Of<'FunctionalDataProperty'> & { readonly property: Iri })
  | (Of<'DatatypeDefinition'> & { readonly datatype: Iri; readonly range: DataRange })
  | (Of<'HasKey'> & {
      readonly class: ClassExpression;
      readonly objectProperties: readonly ObjectProperty[];
      readonly dataProperties: readonly Iri[];
    })
  | Operands<'SameIndividual' | 'DifferentIndividuals', Individual>
  | (Of<'ClassAssertion'> & { readonly class: ClassExpression; readonly individual: Individual })
  | Assertion<'ObjectPropertyAssertion' | 'NegativeObjectPropertyAssertion', ObjectProperty>
  | Assertion<'DataPropertyAssertion' | 'NegativeDataPropertyAssertion', Iri>
  | Assertion<'AnnotationAssertion', Iri>
  | Inclusion<'SubAnnotationPropertyOf', Iri>
  | Domain<'AnnotationPropertyDomain', Iri, Iri>
  | Range<'AnnotationPropertyRange', Iri, Iri>
);

export interface OntologyHeader {
  readonly iri?: Iri;
  readonly version?: Iri;
  readonly imports: readonly Iri[];
  readonly annotations: readonly Annotation[];
}

export interface Ontology extends OntologyHeader {
  readonly axioms: readonly Axiom[];
}

const NOT_LOGICAL: ReadonlySet<Axiom['kind']> = new Set([
  'Declaration',
  'AnnotationAssertion',
  'SubAnnotationPropertyOf',
  'AnnotationPropertyDomain',
  'AnnotationPropertyRange',
]);

export const isLogical = (axiom: Axiom): boolean => !NOT_LOGICAL.has(axiom.kind);
