import type { Graph } from '../../rdf/graph';
import { datatypeOf, type Iri, isLiteral, type Term, type Triple } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import { type Concept, inverse, type Role } from '../compile/concepts';
import type { KnowledgeBase } from '../compile/knowledge-base';
import { DATATYPES } from '../datatypes/datatypes';
import { contains, type Range } from '../datatypes/ranges';
import { valueOfLiteral } from '../datatypes/values';

/** One property of an individual, in one direction, with the individuals at its other end. */
export interface Ray {
  readonly role: Role;
  readonly predicate: Iri;
  readonly backwards: boolean;
  readonly ends: readonly Term[];
}

/** An individual with its immediate surroundings. Two stars with the same key fare alike under the axioms. */
export interface Star {
  readonly key: string;
  /** Its types and data values. */
  readonly own: readonly Triple[];
  readonly rays: readonly Ray[];
}

export const tripleAlong = (centre: Term, { predicate, backwards }: Ray, end: Term): Triple =>
  backwards ? [end, predicate, centre] : [centre, predicate, end];

export function starReader(kb: KnowledgeBase, data: Graph, illTyped: ReadonlySet<Term>): (individual: Term) => Star {
  const kindOf = literalKinds(kb, illTyped);
  const known = new Map<Iri, readonly [Role | undefined, Role | undefined]>();
  const rolesOf = (predicate: Iri) => {
    const roles = known.get(predicate) ?? [kb.roles.find(predicate, false), kb.roles.find(predicate, true)];
    known.set(predicate, roles);
    return roles;
  };
  const isNamed = (term: Term) => kb.individuals.has(term);
  return (individual) => {
    const own: Triple[] = [];
    const rays: Ray[] = [];
    const parts: (Concept | string)[] = [kb.individuals.get(individual) ?? ''];
    const addRay = (ray: Ray) => {
      rays.push(ray);
      parts.push(ray.ends.some(isNamed) ? `r${ray.role} ${ray.ends.filter(isNamed)}` : `r${ray.role}`);
    };
    for (const [predicate, objects] of data.outgoing(individual)) {
      if (predicate === rdf('type')) {
        for (const type of objects.filter((object) => kb.classes.has(object) || object === owl('Nothing'))) {
          own.push([individual, predicate, type]);
          parts.push(kb.concept(type));
        }
        continue;
      }
      const [role, dataRole] = rolesOf(predicate);
      const ends = role === undefined ? [] : objects.filter((object) => !isLiteral(object));
      if (role !== undefined && ends.length > 0) addRay({ role, predicate, backwards: false, ends });
      for (const value of dataRole === undefined ? [] : objects.filter(isLiteral)) {
        own.push([individual, predicate, value]);
        parts.push(`d${dataRole} ${objects.length > 1 ? value : kindOf(value)}`);
      }
    }
    for (const [predicate, ends] of data.incoming(individual)) {
      const [role] = rolesOf(predicate);
      if (role !== undefined) addRay({ role: inverse(role), predicate, backwards: true, ends });
    }
    return { key: parts.join('|'), own, rays };
  };
}

/** Tells literals apart only as far as the axioms' data ranges can. */
function literalKinds(kb: KnowledgeBase, illTyped: ReadonlySet<Term>): (literal: Term) => string {
  const ranges = kb.concepts.all().flatMap(({ kind, range }) => (kind === 'data' && range) || []);
  const telling = new Map<Iri, Range[]>();
  const tellingFor = (datatype: Iri) => {
    const own = DATATYPES.get(datatype);
    const splits = (range: Range) => {
      if ('value' in range) return range.value.family === own?.family;
      const { type, limits } = range;
      const isNarrower =
        limits.length > 0 || (type !== own && (type.level < (own?.level ?? 0) || (type.min ?? type.max) !== undefined));
      return type.family === own?.family && isNarrower;
    };
    const found = telling.get(datatype) ?? ranges.filter(splits);
    telling.set(datatype, found);
    return found;
  };
  return (literal) => {
    if (illTyped.has(literal)) return '';
    const datatype = datatypeOf(literal);
    const splitting = tellingFor(datatype);
    const value = splitting.length > 0 ? valueOfLiteral(literal) : 'unknown';
    return typeof value === 'string' ? datatype : `${datatype} ${splitting.map((range) => +!!contains(range, value))}`;
  };
}
