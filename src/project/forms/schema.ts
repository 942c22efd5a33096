import { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import { compareText, isIri, isLiteral, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, sh } from '../../rdf/vocabulary';
import { withRailway } from '../bundled';
import { triplesOf } from '../module-content';
import { moduleGraph } from '../modules';
import type { Project } from '../project';
import { directSubclasses } from './subclasses';

/** All that describes the data: its ontologies and shapes, as one graph. */
export async function schemaOf(project: Pick<Project, 'modules' | 'shapes'>): Promise<Graph> {
  const modules = await withRailway(moduleGraph(project.modules).inForce);
  return Graph.of([...modules.flatMap(triplesOf), ...project.shapes.flatMap(({ triples }) => triples)]);
}

export function closure(start: Iterable<Term>, step: (term: Term) => readonly Term[]): Set<Term> {
  const reached = new Set(start);
  for (const term of reached) for (const next of step(term)) reached.add(next);
  return reached;
}

/** Whether it is unnamed, or a term of OWL, RDF, RDFS or SHACL themselves. */
export const isVocabulary = (type: Term) =>
  !isIri(type) || [owl(), rdf(), rdfs(), sh()].some((base) => type.startsWith(base));

/** Individuals that have no class of their own are listed under this one. */
export const UNCLASSED = owl('Thing');

/** The individuals of the data, and those that the ontologies name, by their stated classes. */
export function membersByClass(data: Graph, schema: Graph): Map<Term, Term[]> {
  const members = new Map<Term, Term[]>();
  const add = (type: Term, member: Term) => members.get(type)?.push(member) ?? members.set(type, [member]);
  for (const [subject, links] of data.nodes()) {
    const types = (links.get(rdf('type')) ?? []).filter((type) => isIri(type) && type !== owl('NamedIndividual'));
    for (const type of types.length > 0 || links.has(rdf('first')) ? types : [UNCLASSED]) add(type, subject);
  }
  for (const [subject, links] of schema.nodes()) {
    if (!isIri(subject)) continue;
    const types = links.get(rdf('type')) ?? [];
    const own = types.filter((type) => !isVocabulary(type));
    const listed =
      own.length === 0 && types.includes(owl('NamedIndividual')) && data.outgoing(subject).size === 0
        ? [UNCLASSED]
        : own;
    for (const type of listed) if (!data.has(subject, rdf('type'), type)) add(type, subject);
  }
  return members;
}

const ofTypes = (schema: Graph, types: readonly Term[]) =>
  [...new Set(types.flatMap((type) => schema.subjects(rdf('type'), type)))].filter(isIri).sort(compareText);

export const classesIn = (schema: Graph): Term[] => ofTypes(schema, [owl('Class'), rdfs('Class')]);

export const declaresClass = (schema: Graph, term: Term): boolean =>
  isIri(term) && [owl('Class'), rdfs('Class')].some((type) => schema.has(term, rdf('type'), type));

export const propertiesIn = (schema: Graph): Term[] =>
  ofTypes(schema, [owl('ObjectProperty'), owl('DatatypeProperty'), owl('AnnotationProperty'), rdf('Property')]);

/** The members of these classes and of their subclasses, and the individuals that any of them lists by `oneOf`. */
export function instancesOf(classes: readonly Term[], data: Graph, schema: Graph): Term[] {
  const graphs = [data, schema];
  const below = closure(classes, (type) => directSubclasses(graphs, type));
  const membersOf = (type: Term) =>
    graphs.flatMap((graph) => [
      ...graph.subjects(rdf('type'), type),
      ...listItems(graph, graph.object(type, owl('oneOf'))).filter((item) => !isLiteral(item)),
    ]);
  return [...new Set([...below].flatMap(membersOf))];
}
