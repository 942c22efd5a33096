import type { Axiom, ObjectProperty } from '../../owl/axiom';
import { owl } from '../../rdf/vocabulary';
import { DATATYPES } from '../datatypes/datatypes';
import { BOTTOM, type Concept, inverse, not, type Role, TOP } from './concepts';
import { type Expressions, Unsupported } from './expressions';

/** What an axiom says, in the few forms that the tableau knows. */
export type Statement =
  | { readonly kind: 'subclass' | 'equivalent'; readonly sub: Concept; readonly sup: Concept }
  | { readonly kind: 'subrole' | 'disjoint-roles'; readonly sub: Role; readonly sup: Role }
  | { readonly kind: 'chain'; readonly steps: readonly Role[]; readonly implies: Role }
  | { readonly kind: 'key'; readonly concept: Concept; readonly roles: readonly Role[] }
  | { readonly kind: 'member'; readonly individual: Concept; readonly concept: Concept }
  | { readonly kind: 'link'; readonly individual: Concept; readonly role: Role; readonly target: Concept }
  | { readonly kind: 'different'; readonly individuals: readonly Concept[] };

const subclass = (sub: Concept, sup: Concept): Statement => ({ kind: 'subclass', sub, sup });
const subrole = (sub: Role, sup: Role): Statement => ({ kind: 'subrole', sub, sup });
const sameRoles = (a: Role, b: Role) => [subrole(a, b), subrole(b, a)];
const apart = (sub: Role, sup: Role): Statement => ({ kind: 'disjoint-roles', sub, sup });

const eachPair = <T>(items: readonly T[], state: (a: T, b: T) => Statement) =>
  items.flatMap((a, index) => items.slice(index + 1).map((b) => state(a, b)));
const firstWithEach = <T>([first, ...others]: readonly T[], state: (a: T, b: T) => Statement | Statement[]) =>
  first === undefined ? [] : others.flatMap((other) => state(first, other));

/** Throws `Unsupported` for an axiom that has to be left out. */
export function statementsOf(axiom: Axiom, to: Expressions): Statement[] {
  const { concepts } = to;
  const role = (property: ObjectProperty) => to.role(property);
  const member = (name: string, concept: Concept): Statement => ({
    kind: 'member',
    individual: to.individual(name),
    concept,
  });
  const atMostOne = (counted: Role) => [subclass(concepts.some(counted), concepts.max(1, counted, TOP))];
  const disjoint = (parts: Concept[]) => eachPair(parts, (a, b) => subclass(concepts.and([a, b]), BOTTOM));
  switch (axiom.kind) {
    case 'SubClassOf':
      return [subclass(to.concept(axiom.sub), to.concept(axiom.sup))];
    case 'EquivalentClasses':
      return firstWithEach(
        axiom.operands.map((operand) => to.concept(operand)),
        (sub, sup) => ({ kind: 'equivalent', sub, sup }),
      );
    case 'DisjointClasses':
      return disjoint(distinct(axiom.operands).map((operand) => to.concept(operand)));
    case 'DisjointUnion': {
      const parts = distinct(axiom.operands).map((operand) => to.concept(operand));
      return [{ kind: 'equivalent', sub: to.concept(axiom.class), sup: concepts.or(parts) }, ...disjoint(parts)];
    }
    case 'SubObjectPropertyOf': {
      const { sub, sup } = axiom;
      if (sup === owl('topObjectProperty')) return [];
      if (typeof sub === 'string' || sub.kind === 'ObjectInverseOf') return [subrole(role(sub), role(sup))];
      const steps = sub.operands.map(role);
      return steps.length > 1
        ? [{ kind: 'chain', steps, implies: role(sup) }]
        : steps.map((step) => subrole(step, role(sup)));
    }
    case 'EquivalentObjectProperties':
      return firstWithEach(axiom.operands.map(role), sameRoles);
    case 'InverseObjectProperties':
      return firstWithEach(axiom.operands.map(role), (a, b) => sameRoles(a, inverse(b)));
    case 'DisjointObjectProperties':
      return eachPair(
        distinct(axiom.operands).map((operand) => to.simpleRole(operand)),
        apart,
      );
    case 'ObjectPropertyDomain':
      return [subclass(concepts.some(role(axiom.property)), to.concept(axiom.domain))];
    case 'ObjectPropertyRange':
      return [subclass(concepts.some(inverse(role(axiom.property))), to.concept(axiom.range))];
    case 'FunctionalObjectProperty':
      return atMostOne(to.simpleRole(axiom.property));
    case 'InverseFunctionalObjectProperty':
      return atMostOne(inverse(to.simpleRole(axiom.property)));
    case 'ReflexiveObjectProperty':
      return [subclass(TOP, concepts.self(role(axiom.property)))];
    case 'IrreflexiveObjectProperty':
      return [subclass(concepts.some(role(axiom.property)), not(concepts.self(to.simpleRole(axiom.property))))];
    case 'SymmetricObjectProperty':
      return [subrole(role(axiom.property), inverse(role(axiom.property)))];
    case 'AsymmetricObjectProperty':
      return [apart(to.simpleRole(axiom.property), inverse(role(axiom.property)))];
    case 'TransitiveObjectProperty':
      return [{ kind: 'chain', steps: [role(axiom.property), role(axiom.property)], implies: role(axiom.property) }];
    case 'SubDataPropertyOf':
      return axiom.sup === owl('topDataProperty') ? [] : [subrole(to.dataRole(axiom.sub), to.dataRole(axiom.sup))];
    case 'EquivalentDataProperties':
      return firstWithEach(
        axiom.operands.map((operand) => to.dataRole(operand)),
        sameRoles,
      );
    case 'DisjointDataProperties':
      return eachPair(
        distinct(axiom.operands).map((operand) => to.dataRole(operand)),
        apart,
      );
    case 'DataPropertyDomain':
      return [subclass(concepts.some(to.dataRole(axiom.property)), to.concept(axiom.domain))];
    case 'DataPropertyRange': {
      const property = to.dataRole(axiom.property);
      return [subclass(concepts.some(property), concepts.only(property, to.range(axiom.range)))];
    }
    case 'FunctionalDataProperty':
      return atMostOne(to.dataRole(axiom.property));
    case 'DatatypeDefinition':
      if (DATATYPES.has(axiom.datatype) || to.definedDatatypes.get(axiom.datatype) !== axiom.range) {
        throw new Unsupported('the datatype has a definition already');
      }
      return [];
    case 'HasKey': {
      const roles = [
        ...axiom.objectProperties.map((p) => to.simpleRole(p)),
        ...axiom.dataProperties.map((p) => to.dataRole(p)),
      ];
      return [{ kind: 'key', concept: to.concept(axiom.class), roles }];
    }
    case 'SameIndividual':
      return firstWithEach(axiom.operands, (a, b) => member(a, to.individual(b)));
    case 'DifferentIndividuals':
      return [{ kind: 'different', individuals: distinct(axiom.operands).map((name) => to.individual(name)) }];
    case 'ClassAssertion':
      return [member(axiom.individual, to.concept(axiom.class))];
    case 'ObjectPropertyAssertion':
      return [
        {
          kind: 'link',
          individual: to.individual(axiom.subject),
          role: role(axiom.property),
          target: to.individual(axiom.value),
        },
      ];
    case 'NegativeObjectPropertyAssertion':
      return [member(axiom.subject, concepts.only(role(axiom.property), not(to.individual(axiom.value))))];
    case 'DataPropertyAssertion':
      return [member(axiom.subject, concepts.some(to.dataRole(axiom.property), to.value(axiom.value)))];
    case 'NegativeDataPropertyAssertion':
      return [member(axiom.subject, concepts.only(to.dataRole(axiom.property), not(to.value(axiom.value))))];
    default:
      return [];
  }
}

/** OWL's operands are sets. One that is only ever repeated is, as Protégé reads it, set against itself. */
function distinct<T>(operands: readonly T[]): readonly T[] {
  const once = [...new Map(operands.map((operand) => [JSON.stringify(operand), operand])).values()];
  return once.length > 1 ? once : operands;
}

/** The top property links everything, through one hub, and the bottom properties link nothing. */
export function builtInStatements(to: Expressions): Statement[] {
  const bottoms = [to.roles.find(owl('bottomObjectProperty'), false), to.roles.find(owl('bottomDataProperty'), true)];
  const empty = bottoms.flatMap((role) => (role === undefined ? [] : subclass(to.concepts.some(role), BOTTOM)));
  const top = to.roles.find(owl('topObjectProperty'), false);
  if (top === undefined) return empty;
  const hub = subclass(TOP, to.concepts.some(top, to.nominal('_: hub')));
  return [...empty, hub, subrole(top, inverse(top)), { kind: 'chain', steps: [top, top], implies: top }];
}
