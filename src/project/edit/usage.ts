import { counted, listed } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import { datatypeOf, type Iri, isLiteral, type Term, type Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { factsIn, outlineOf, triplesOf } from '../module-content';
import type { Module } from '../project';

/** Whether the term is one of these IRIs, or a literal that has one as its datatype. */
const isAmong = (term: Term, iris: ReadonlySet<Iri>) => iris.has(isLiteral(term) ? datatypeOf(term) : term);

export const namesAny = (triple: Triple, iris: ReadonlySet<Iri>): boolean => triple.some((term) => isAmong(term, iris));

/** The triples that name one of the terms as a class, a property, an individual or a datatype. */
export function triplesNaming(data: Graph, iris: ReadonlySet<Iri>): Triple[] {
  const found: Triple[] = [];
  if (iris.size === 0) return found;
  for (const [subject, links] of data.nodes()) {
    for (const [predicate, objects] of links) {
      const isNamed = iris.has(subject) || iris.has(predicate);
      for (const object of objects) if (isNamed || isAmong(object, iris)) found.push([subject, predicate, object]);
    }
  }
  return found;
}

export const mentionsAny = (module: Module, iris: ReadonlySet<Iri>): boolean =>
  [...iris].some((iri) => outlineOf(module).declares.has(iri) || (module.kind === 'drawn' && iri in factsIn(module))) ||
  triplesOf(module).some((triple) => namesAny(triple, iris));

/** How much of the data uses the terms, such as "3 members and 5 values". Undefined if none does. */
export function usageIn(data: Graph, iris: ReadonlySet<Iri>): string | undefined {
  const triples = triplesNaming(data, iris);
  const members = triples.filter(([, predicate, object]) => predicate === rdf('type') && iris.has(object)).length;
  const values = triples.filter(([, predicate]) => iris.has(predicate)).length;
  const others = triples.length - members - values;
  const parts = [
    members > 0 && counted(members, 'member'),
    values > 0 && counted(values, 'value'),
    others > 0 && counted(others, members + values > 0 ? 'other statement' : 'statement'),
  ].filter((part) => part !== false);
  return parts.length > 0 ? listed(parts) : undefined;
}
