import {
  datatypeOf,
  type Iri,
  isBlank,
  isIri,
  isLiteral,
  languageOf,
  lexicalOf,
  literal,
  type Term,
} from '../rdf/term';
import { owl, rdf, rdfs, xsd } from '../rdf/vocabulary';
import type { Annotation, EntityKind } from './axiom';
import { type Construct, fieldsOf, type Part, partsOf, type Sort } from './structure';

export interface Entity {
  readonly entity: EntityKind;
  readonly iri: Iri;
}

/** Calls back on each term and each nested construct, outermost first. Annotations are not entered. */
export function walk(construct: Construct, visit: (part: Term | Construct, sort: Sort) => void): void {
  for (const field of fieldsOf(construct)) {
    for (const part of partsOf(construct, field)) {
      if (typeof part === 'number') continue;
      if (typeof part === 'object' && 'facet' in part) visit(part.value, 'literal');
      else {
        visit(part, field[1]);
        if (typeof part === 'object') walk(part, visit);
      }
    }
  }
}

const isEntityKind = (sort: Sort): sort is EntityKind => /^[A-Z]/.test(sort);

/** The entities that it names, each once, in order of appearance. */
export function signature(construct: Construct): Entity[] {
  const found = new Map<string, Entity>();
  walk(construct, (part, sort) => {
    if (typeof part === 'string' && isIri(part) && isEntityKind(sort))
      found.set(sort + part, { entity: sort, iri: part });
  });
  return [...found.values()];
}

/** Whether OWL, RDF or XML Schema defines it. */
export const isBuiltIn = (iri: Iri): boolean => [owl(), rdf(), rdfs(), xsd()].some((base) => iri.startsWith(base));

/** Renames every IRI in it, those of annotations and of literals' datatypes included. */
export function mapIris<T extends Construct>(construct: T, rename: (iri: Iri) => Iri): T {
  const term = (value: Term): Term => {
    if (isBlank(value) || languageOf(value)) return value;
    return isLiteral(value) ? literal(lexicalOf(value), rename(datatypeOf(value))) : rename(value);
  };
  const part = (value: Part): Part => {
    if (typeof value !== 'object') return typeof value === 'string' ? term(value) : value;
    return 'facet' in value ? { ...value, value: term(value.value) } : mapIris(value, rename);
  };
  const annotation = ({ property, value, annotations }: Annotation): Annotation => ({
    property: rename(property),
    value: term(value),
    ...(annotations && { annotations: annotations.map(annotation) }),
  });
  const copy = { ...construct };
  for (const field of fieldsOf(construct)) {
    const parts = partsOf(construct, field).map(part);
    const many = field[2] !== undefined && field[2] !== 'optional';
    if (many || parts.length > 0) Reflect.set(copy, field[0], many ? parts : parts[0]);
  }
  if ('annotations' in construct && construct.annotations)
    Reflect.set(copy, 'annotations', construct.annotations.map(annotation));
  return copy;
}
