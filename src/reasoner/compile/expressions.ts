import type { ClassExpression, DataRange, Individual, Literal, ObjectProperty } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { datatypeOf, type Iri } from '../../rdf/term';
import { owl, rdfs } from '../../rdf/vocabulary';
import { DATATYPES } from '../datatypes/datatypes';
import { limitOf } from '../datatypes/ranges';
import { valueOfLiteral } from '../datatypes/values';
import { BOTTOM, type Concept, Concepts, inverse, not, type Role, TOP } from './concepts';
import { Roles } from './roles';

/** Why an axiom is left out of the reasoning. */
export class Unsupported extends Error {}

/** Turns OWL's expressions into concepts and roles. */
export class Expressions {
  readonly concepts = new Concepts();
  readonly roles = new Roles();
  readonly classes = new Map<Iri, Concept>();
  readonly individuals = new Map<Individual, Concept>();
  readonly definedDatatypes = new Map<Iri, DataRange>();
  /** Whether some class expression names an individual, so that facts about individuals can bear on classes. */
  hasNominals = false;
  /** The roles that were counted or looped since this was last emptied; OWL 2 DL needs them to be simple. */
  counted: Role[] = [];
  private readonly expanding = new Set<Iri>();

  individual(name: Individual): Concept {
    const concept = this.concepts.nominal(name);
    this.individuals.set(name, concept);
    return concept;
  }

  nominal(name: Individual): Concept {
    this.hasNominals = true;
    return this.individual(name);
  }

  role(property: ObjectProperty): Role {
    return typeof property === 'string' ? this.roles.named(property, false) : inverse(this.role(property.property));
  }

  simpleRole(property: ObjectProperty): Role {
    const role = this.role(property);
    this.counted.push(role);
    return role;
  }

  dataRole(property: Iri): Role {
    if (property === owl('topDataProperty'))
      throw new Unsupported('OWL 2 DL allows the top data property only as a superproperty');
    return this.roles.named(property, true);
  }

  concept(expression: ClassExpression): Concept {
    const { concepts } = this;
    if (typeof expression === 'string') return this.namedClass(expression);
    switch (expression.kind) {
      case 'ObjectIntersectionOf':
        return concepts.and(expression.operands.map((operand) => this.concept(operand)));
      case 'ObjectUnionOf':
        return concepts.or(expression.operands.map((operand) => this.concept(operand)));
      case 'ObjectComplementOf':
        return not(this.concept(expression.operand));
      case 'ObjectOneOf':
        return concepts.or(expression.operands.map((name) => this.nominal(name)));
      case 'ObjectSomeValuesFrom':
        return concepts.some(this.role(expression.property), this.concept(expression.filler));
      case 'ObjectAllValuesFrom':
        return concepts.only(this.role(expression.property), this.concept(expression.filler));
      case 'ObjectHasValue':
        return concepts.some(this.role(expression.property), this.nominal(expression.value));
      case 'ObjectHasSelf':
        return concepts.self(this.simpleRole(expression.property));
      case 'ObjectMinCardinality':
      case 'ObjectMaxCardinality':
      case 'ObjectExactCardinality': {
        const { kind, cardinality, property, filler = owl('Thing') } = expression;
        const counts = cardinality > (kind === 'ObjectMinCardinality' ? 1 : 0);
        return this.cardinality(
          kind,
          cardinality,
          counts ? this.simpleRole(property) : this.role(property),
          this.concept(filler),
        );
      }
      case 'DataSomeValuesFrom':
        return concepts.some(this.dataRole(expression.property), this.range(expression.filler));
      case 'DataAllValuesFrom':
        return concepts.only(this.dataRole(expression.property), this.range(expression.filler));
      case 'DataHasValue':
        return concepts.some(this.dataRole(expression.property), this.value(expression.value));
      default: {
        const { kind, cardinality, property, filler = rdfs('Literal') } = expression;
        return this.cardinality(kind, cardinality, this.dataRole(property), this.range(filler));
      }
    }
  }

  private namedClass(iri: Iri): Concept {
    if (iri === owl('Thing')) return TOP;
    if (iri === owl('Nothing')) return BOTTOM;
    const concept = this.concepts.atom(iri);
    this.classes.set(iri, concept);
    return concept;
  }

  private cardinality(kind: string, count: number, role: Role, filler: Concept): Concept {
    return this.concepts.and([
      kind.includes('Max') ? TOP : this.concepts.min(count, role, filler),
      kind.includes('Min') ? TOP : this.concepts.max(count, role, filler),
    ]);
  }

  range(range: DataRange): Concept {
    const { concepts } = this;
    if (typeof range === 'string') return this.datatype(range);
    switch (range.kind) {
      case 'DataIntersectionOf':
        return concepts.and(range.operands.map((operand) => this.range(operand)));
      case 'DataUnionOf':
        return concepts.or(range.operands.map((operand) => this.range(operand)));
      case 'DataComplementOf':
        return not(this.range(range.operand));
      case 'DataOneOf':
        return concepts.or(range.operands.map((literal) => this.value(literal)));
      case 'DatatypeRestriction': {
        const type = DATATYPES.get(range.datatype);
        const limits = range.facets.map((facet) => type && limitOf(type, facet));
        if (type && limits.every((limit) => limit !== undefined))
          return concepts.data(JSON.stringify(range), { type, limits });
        const facet = range.facets[limits.indexOf(undefined)]?.facet ?? '';
        throw new Unsupported(
          `its facet ${localName(facet)} cannot be applied to ${localName(range.datatype)} with that value`,
        );
      }
    }
  }

  /** A datatype that is not known is some set of values, of which nothing more is assumed. */
  private datatype(iri: Iri): Concept {
    if (iri === rdfs('Literal')) return TOP;
    const [type, definition] = [DATATYPES.get(iri), this.definedDatatypes.get(iri)];
    if (type) return this.concepts.data(iri, { type, limits: [] });
    if (!definition) return this.concepts.atom(` datatype ${iri}`);
    if (this.expanding.has(iri)) throw new Unsupported(`the datatype ${localName(iri)} is defined through itself`);
    this.expanding.add(iri);
    try {
      return this.range(definition);
    } finally {
      this.expanding.delete(iri);
    }
  }

  /** A literal that cannot be read is some value, of which nothing more is assumed. */
  value(literal: Literal): Concept {
    const value = valueOfLiteral(literal);
    if (typeof value !== 'string') return this.concepts.data(`${value.family} ${value.key}`, { value });
    const opaque = this.concepts.atom(` literal ${literal}`);
    return value === 'ill-typed' ? opaque : this.concepts.and([opaque, this.datatype(datatypeOf(literal))]);
  }
}
