import type { Graph } from '../../rdf/graph';
import { datatypeOf, type Iri, isLiteral, type Term, type Triple } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { inverse, type Role } from '../compile/concepts';
import type { KnowledgeBase } from '../compile/knowledge-base';
import { DATATYPES } from '../datatypes/datatypes';
import { contains, type Range } from '../datatypes/ranges';
import { valueOfLiteral } from '../datatypes/values';
import { assertionOf } from './assertions';

/** One property of an individual, in one direction. */
export interface Link {
  readonly role: Role;
  readonly predicate: Iri;
  readonly backwards: boolean;
}

/** With the individuals at its other end. */
interface Ray extends Link {
  readonly ends: readonly Term[];
}

/** An individual with its immediate surroundings. */
export interface Star {
  /** Its types and data values. */
  readonly own: readonly Triple[];
  readonly rays: readonly Ray[];
}

/** The same object for all stars that fare alike under the axioms. */
export class Likeness {
  private readonly next = new Map<string | number, Likeness>();

  and(part: string | number): Likeness {
    let longer = this.next.get(part);
    if (!longer) {
      longer = new Likeness();
      this.next.set(part, longer);
    }
    return longer;
  }
}

export interface Stars {
  readonly starOf: (individual: Term) => Star;
  /** Much cheaper than the star, which is needed only for the first of each likeness. */
  readonly likenessOf: (individual: Term) => Likeness;
}

export const tripleAlong = (centre: Term, { predicate, backwards }: Link, end: Term): Triple =>
  backwards ? [end, predicate, centre] : [centre, predicate, end];

export function starsOf(kb: KnowledgeBase, data: Graph, illTyped: ReadonlySet<Term>): Stars {
  const kindOf = literalKinds(kb, illTyped);
  const known = new Map<Iri, { role: Role | undefined; dataRole: Role | undefined }>();
  const rolesOf = (predicate: Iri) => {
    if (!known.has(predicate))
      known.set(predicate, { role: kb.roles.find(predicate, false), dataRole: kb.roles.find(predicate, true) });
    return known.get(predicate) ?? { role: undefined, dataRole: undefined };
  };
  const [root, type] = [new Likeness(), rdf('type')];

  function starOf(individual: Term): Star {
    const rays: Ray[] = [];
    for (const [predicate, objects] of data.outgoing(individual)) {
      const [{ role }, ends] = [rolesOf(predicate), objects.filter((object) => !isLiteral(object))];
      if (role !== undefined && ends.length > 0) rays.push({ role, predicate, backwards: false, ends });
    }
    for (const [predicate, ends] of data.incoming(individual)) {
      const { role } = rolesOf(predicate);
      if (role !== undefined) rays.push({ role: inverse(role), predicate, backwards: true, ends });
    }
    return {
      rays,
      own: data
        .about(individual)
        .filter((triple) => (triple[1] === type || isLiteral(triple[2])) && assertionOf(triple, kb)),
    };
  }

  function likenessOf(individual: Term): Likeness {
    let likeness = root.and(kb.individuals.get(individual) ?? -1);
    const outgoing = data.outgoing(individual);
    for (const predicate of outgoing.keys()) {
      const { role, dataRole } = rolesOf(predicate);
      if (predicate !== type && role === undefined && dataRole === undefined) continue;
      const objects = outgoing.get(predicate) ?? [];
      likeness = likeness.and(predicate);
      for (const object of objects) {
        if (isLiteral(object)) likeness = likeness.and(objects.length > 1 ? object : kindOf(object));
        else if (predicate === type || kb.individuals.has(object)) likeness = likeness.and(object);
      }
    }
    for (const predicate of data.incoming(individual).keys()) likeness = likeness.and(rolesOf(predicate).role ?? -1);
    return likeness;
  }

  return { starOf, likenessOf };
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
  // Most literals have the datatype of the one before.
  let [datatype, suffix] = [xsd('string'), '"'];
  return (literal) => {
    if (illTyped.size > 0 && illTyped.has(literal)) return '';
    if (!literal.endsWith(suffix)) {
      datatype = datatypeOf(literal);
      suffix = literal.slice(literal.lastIndexOf('"'));
    }
    const splitting = tellingFor(datatype);
    const value = splitting.length > 0 ? valueOfLiteral(literal) : 'unknown';
    return typeof value === 'string' ? datatype : `${datatype} ${splitting.map((range) => +!!contains(range, value))}`;
  };
}
