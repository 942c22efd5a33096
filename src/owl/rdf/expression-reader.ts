import type { Graph } from '../../rdf/graph';
import { type Iri, isBlank, isIri, isLiteral, lexicalOf, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import type { ClassExpression, DataRange, Facet, ObjectProperty } from '../axiom';
import type { EntityKinds } from './entity-kinds';
import { BOUNDS } from './mapping';

/** Thrown where triples are not the OWL that they set out to be. They are then kept as they are. */
export const NOT_OWL = new Error('These triples are not OWL 2.');

export function notOwl(): never {
  throw NOT_OWL;
}

const MAX_DEPTH = 100;
/** Shared blank nodes can spell a huge expression in few triples. */
const MAX_TRIPLES = 200_000;
const STRUCTURAL_TYPES = [
  owl('Class'),
  owl('Restriction'),
  owl('DataRange'),
  rdfs('Class'),
  rdfs('Datatype'),
  rdf('List'),
  owl('ObjectProperty'),
];
const CONSTRUCTORS = [
  'intersectionOf',
  'unionOf',
  'complementOf',
  'oneOf',
  'onProperty',
  'onDatatype',
  'datatypeComplementOf',
].map((name) => owl(name));

export const isExpression = (graph: Graph, node: Term): boolean =>
  isBlank(node) && CONSTRUCTORS.some((predicate) => graph.outgoing(node).has(predicate));

/** Reads the expressions of one axiom, and notes each triple that it takes. */
export class ExpressionReader {
  readonly taken: Triple[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly kinds: EntityKinds,
  ) {}

  take(node: Term, predicate: Iri): Term | undefined {
    const [value, other] = this.graph.objects(node, predicate);
    if (other !== undefined || this.taken.length > MAX_TRIPLES) notOwl();
    if (value !== undefined) this.taken.push([node, predicate, value]);
    return value;
  }

  list(head: Term | undefined): Term[] {
    const items: Term[] = [];
    const seen = new Set<Term>();
    for (let cell = head ?? notOwl(); cell !== rdf('nil'); cell = this.take(cell, rdf('rest')) ?? notOwl()) {
      if (seen.has(cell)) notOwl();
      seen.add(cell);
      this.takeTypes(cell);
      items.push(this.take(cell, rdf('first')) ?? notOwl());
    }
    return items;
  }

  iri = (term: Term | undefined): Iri => (term !== undefined && isIri(term) ? term : notOwl());
  individual = (term: Term | undefined): Term => (term === undefined || isLiteral(term) ? notOwl() : term);
  literal = (term: Term | undefined): Term => (term !== undefined && isLiteral(term) ? term : notOwl());

  property = (node: Term): ObjectProperty => {
    if (!isBlank(node)) return this.iri(node);
    this.takeTypes(node);
    return { kind: 'ObjectInverseOf', property: this.iri(this.take(node, owl('inverseOf'))) };
  };

  class(node: Term, depth = 0): ClassExpression {
    if (!isBlank(node)) return this.iri(node);
    if (depth > MAX_DEPTH) notOwl();
    this.takeTypes(node);
    const property = this.take(node, owl('onProperty'));
    if (property) return this.restriction(node, property, depth + 1);
    const [predicate = notOwl()] = CONSTRUCTORS.filter((candidate) => this.graph.outgoing(node).has(candidate));
    return this.boolean(predicate, this.take(node, predicate) ?? notOwl(), depth + 1);
  }

  /** What `owl:unionOf` and its like say with this object. */
  boolean(predicate: Iri, object: Term, depth = 0): ClassExpression {
    if (predicate === owl('complementOf')) return { kind: 'ObjectComplementOf', operand: this.class(object, depth) };
    const items = this.list(object);
    if (items.length === 0) return predicate === owl('intersectionOf') ? owl('Thing') : owl('Nothing');
    if (predicate === owl('oneOf')) return { kind: 'ObjectOneOf', operands: items.map(this.individual) };
    const operands = items.map((item) => this.class(item, depth));
    if (operands.length === 1 && operands[0]) return operands[0];
    return { kind: predicate === owl('unionOf') ? 'ObjectUnionOf' : 'ObjectIntersectionOf', operands };
  }

  range(node: Term, depth = 0): DataRange {
    if (!isBlank(node)) return this.iri(node);
    if (depth > MAX_DEPTH) notOwl();
    this.takeTypes(node);
    const datatype = this.take(node, owl('onDatatype'));
    if (datatype) {
      const facets = this.list(this.take(node, owl('withRestrictions'))).map((item) => this.facet(item));
      return facets.length > 0 ? { kind: 'DatatypeRestriction', datatype: this.iri(datatype), facets } : notOwl();
    }
    const complement = this.take(node, owl('datatypeComplementOf')) ?? this.take(node, owl('complementOf'));
    if (complement) return { kind: 'DataComplementOf', operand: this.range(complement, depth + 1) };
    const values = this.take(node, owl('oneOf'));
    if (values === rdf('nil')) return { kind: 'DataComplementOf', operand: rdfs('Literal') };
    if (values) return { kind: 'DataOneOf', operands: this.list(values).map(this.literal) };
    const union = this.take(node, owl('unionOf'));
    const operands = this.list(union ?? this.take(node, owl('intersectionOf'))).map((item) =>
      this.range(item, depth + 1),
    );
    if (operands.length < 2) return operands[0] ?? notOwl();
    return { kind: union ? 'DataUnionOf' : 'DataIntersectionOf', operands };
  }

  private facet(node: Term): Facet {
    const [triple = notOwl(), other] = this.graph.about(node);
    if (other) notOwl();
    this.taken.push(triple);
    return { facet: triple[1], value: this.literal(triple[2]) };
  }

  private restriction(node: Term, on: Term, depth: number): ClassExpression {
    const kinds = this.kinds.property(on);
    const isData = (filler?: Term) =>
      filler && (this.kinds.isDatatype(filler) || kinds.includes('Object'))
        ? this.kinds.isDatatype(filler)
        : kinds.includes('Data') && !kinds.includes('Object');
    for (const quantifier of ['Some', 'All'] as const) {
      const filler = this.take(node, owl(`${quantifier.toLowerCase()}ValuesFrom`));
      if (!filler) continue;
      return isData(filler)
        ? { kind: `Data${quantifier}ValuesFrom`, property: this.iri(on), filler: this.range(filler, depth) }
        : { kind: `Object${quantifier}ValuesFrom`, property: this.property(on), filler: this.class(filler, depth) };
    }
    const value = this.take(node, owl('hasValue'));
    if (value && isLiteral(value)) return { kind: 'DataHasValue', property: this.iri(on), value };
    if (value) return { kind: 'ObjectHasValue', property: this.property(on), value };
    const self = this.take(node, owl('hasSelf'));
    if (self)
      return /^(true|1)$/.test(lexicalOf(self)) ? { kind: 'ObjectHasSelf', property: this.property(on) } : notOwl();
    for (const bound of ['Min', 'Max', 'Exact'] as const) {
      const count = this.take(node, BOUNDS[bound].qualified) ?? this.take(node, BOUNDS[bound].plain);
      if (!count) continue;
      const cardinality = /^\s*\+?\d{1,15}\s*$/.test(lexicalOf(count)) ? Number(lexicalOf(count)) : notOwl();
      const range = this.take(node, owl('onDataRange'));
      const filler = range ?? this.take(node, owl('onClass'));
      return range || isData(filler)
        ? {
            kind: `Data${bound}Cardinality`,
            cardinality,
            property: this.iri(on),
            ...(filler && { filler: this.range(filler, depth) }),
          }
        : {
            kind: `Object${bound}Cardinality`,
            cardinality,
            property: this.property(on),
            ...(filler && { filler: this.class(filler, depth) }),
          };
    }
    return notOwl();
  }

  private takeTypes(node: Term): void {
    for (const type of this.graph.objects(node, rdf('type')))
      if (STRUCTURAL_TYPES.includes(type)) this.taken.push([node, rdf('type'), type]);
  }
}
