import type { Iri } from '../../rdf/term';
import { owl, rdfs } from '../../rdf/vocabulary';
import type { Characteristic, EntityKind } from '../axiom';

// The tables that the mapping to RDF and the mapping from it share.

export const ENTITY_TYPES: Readonly<Record<EntityKind, Iri>> = {
  Class: owl('Class'),
  ObjectProperty: owl('ObjectProperty'),
  DataProperty: owl('DatatypeProperty'),
  AnnotationProperty: owl('AnnotationProperty'),
  Datatype: rdfs('Datatype'),
  NamedIndividual: owl('NamedIndividual'),
};

export const CHARACTERISTIC_TYPES: Readonly<Record<Characteristic, Iri>> = {
  FunctionalObjectProperty: owl('FunctionalProperty'),
  InverseFunctionalObjectProperty: owl('InverseFunctionalProperty'),
  ReflexiveObjectProperty: owl('ReflexiveProperty'),
  IrreflexiveObjectProperty: owl('IrreflexiveProperty'),
  SymmetricObjectProperty: owl('SymmetricProperty'),
  AsymmetricObjectProperty: owl('AsymmetricProperty'),
  TransitiveObjectProperty: owl('TransitiveProperty'),
};

export const BOUNDS = {
  Min: { plain: owl('minCardinality'), qualified: owl('minQualifiedCardinality') },
  Max: { plain: owl('maxCardinality'), qualified: owl('maxQualifiedCardinality') },
  Exact: { plain: owl('cardinality'), qualified: owl('qualifiedCardinality') },
} as const;

export const inverted = <K extends string>(table: Readonly<Record<K, Iri>>): Map<Iri, K> =>
  new Map(Object.entries<Iri>(table).map(([key, iri]) => [iri, key as K]));
