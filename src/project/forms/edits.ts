import { ok, type Result, refuse } from '../../base/result';
import type { Change, Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import { type Iri, isBlank, literal, type Term, type Triple } from '../../rdf/term';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { closure } from './schema';

/** A new member of the class, under an IRI that nothing in the data has. */
export function newIndividual(data: Graph, base: Iri, type: Term, label?: string): { individual: Iri; add: Triple[] } {
  const stem = `${base}${localName(type)
    .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
    .toLowerCase()}-`;
  let number = data.subjects(rdf('type'), type).length + 1;
  while (data.outgoing(stem + number).size + data.incoming(stem + number).size > 0) number++;
  const individual = stem + number;
  const named: Triple[] = label ? [[individual, rdfs('label'), literal(label)]] : [];
  return { individual, add: [[individual, rdf('type'), type], ...named] };
}

export const linksTo = (data: Graph, individual: Term): Triple[] =>
  [...data.incoming(individual)].flatMap(([predicate, subjects]) =>
    subjects.map((subject): Triple => [subject, predicate, individual]),
  );

/** What is said of the individual, and of the unnamed nodes under it. */
export const description = (data: Graph, individual: Term): Triple[] =>
  [
    ...closure([individual], (node) =>
      data
        .about(node)
        .map((triple) => triple[2])
        .filter(isBlank),
    ),
  ].flatMap((node) => data.about(node));

/** Takes its unnamed parts along, unless something else uses them too. */
export function removeIndividual(data: Graph, individual: Term): Change {
  const own = (node: Term) =>
    data
      .about(node)
      .map((triple) => triple[2])
      .filter((part) => isBlank(part) && linksTo(data, part).length === 1);
  return {
    remove: [...[...closure([individual], own)].flatMap((node) => data.about(node)), ...linksTo(data, individual)],
    add: [],
  };
}

/** Gives an individual of the data another IRI, in all that is said of it and in each link to it. */
export function renameIndividual(data: Graph, schema: Graph, from: Term, to: Iri): Result<Change> {
  const isIn = (graph: Graph, term: Term) => graph.outgoing(term).size + graph.incoming(term).size > 0;
  if (from === to) return ok({ remove: [], add: [] });
  if (isIn(schema, from)) return refuse('An ontology or a shape names this individual. Rename it in Model.');
  if (isIn(schema, to) || data.outgoing(to).size > 0) return refuse('Something else has that IRI already.');
  const remove = [...data.about(from), ...linksTo(data, from)];
  const renamed = (term: Term) => (term === from ? to : term);
  return ok({
    remove,
    add: remove.map(([subject, predicate, object]): Triple => [renamed(subject), predicate, renamed(object)]),
  });
}

export const setValue = (subject: Term, predicate: Iri, before: Term | undefined, after: Term | undefined): Change => ({
  remove: before === undefined ? [] : [[subject, predicate, before]],
  add: after === undefined ? [] : [[subject, predicate, after]],
});
