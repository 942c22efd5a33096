import type { Graph } from '../../rdf/graph';
import { isIri, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, skos } from '../../rdf/vocabulary';
import { nameIn } from '../names';
import { byName, listedMembers, type OwnTriples } from './class-list';
import { instancesOf, UNCLASSED } from './schema';

export interface Member {
  readonly individual: Term;
  readonly name: string;
}

/** The named classes that the individual is stated to be in. */
export const statedClasses = (graphs: readonly Graph[], individual: Term): Term[] =>
  [...new Set(graphs.flatMap((graph) => graph.objects(individual, rdf('type'))))].filter(
    (type) => isIri(type) && type !== owl('NamedIndividual'),
  );

/** The individuals of the class and of its subclasses, by name. */
export function membersOf(type: Term, data: Graph, schema: Graph, ownTriples: OwnTriples): Member[] {
  const individuals =
    type === UNCLASSED ? (listedMembers(data, schema, ownTriples).get(type) ?? []) : instancesOf([type], data, schema);
  return individuals.map((individual) => ({ individual, name: nameIn([data, schema], individual) })).sort(byName);
}

/** Its definition, else its comment; English or untagged before other languages. */
export function definitionIn(graphs: readonly Graph[], term: Term): string | undefined {
  const texts = [skos('definition'), rdfs('comment')]
    .flatMap((predicate) => graphs.flatMap((graph) => graph.objects(term, predicate)))
    .filter(isLiteral);
  const best = texts.find((text) => (languageOf(text) ?? 'en').startsWith('en')) ?? texts[0];
  return best && lexicalOf(best);
}
