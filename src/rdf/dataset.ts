import type * as RDF from '@rdfjs/types';
import { DataFactory } from 'n3';
import type { Graph } from './graph';
import { datatypeOf, isBlank, isLiteral, languageOf, lexicalOf, literal, type Term, type Triple, tagged } from './term';

// Our terms and graph as RDF/JS sees them, for libraries.

const { blankNode, namedNode, quad } = DataFactory;

export function rdfjsTerm(term: Term): RDF.Quad_Object {
  if (isBlank(term)) return blankNode(term.slice(2));
  return isLiteral(term)
    ? DataFactory.literal(lexicalOf(term), languageOf(term) ?? namedNode(datatypeOf(term)))
    : namedNode(term);
}

export function termOf(term: RDF.Term): Term {
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  if (term.termType !== 'Literal') return term.value;
  return term.language ? tagged(term.value, term.language) : literal(term.value, term.datatype.value);
}

const quadOf = ([subject, predicate, object]: Triple): RDF.Quad =>
  quad(rdfjsTerm(subject) as RDF.Quad_Subject, namedNode(predicate), rdfjsTerm(object));

type Pattern = readonly (Term | undefined)[];

function matching(graph: Graph, [subject, predicate, object]: Pattern): Triple[] {
  const fits = ([, p, o]: Triple) => (predicate ?? p) === p && (object ?? o) === o;
  if (subject && predicate)
    return graph
      .objects(subject, predicate)
      .map((o): Triple => [subject, predicate, o])
      .filter(fits);
  if (subject) return graph.about(subject).filter(fits);
  if (!object || isLiteral(object)) return graph.triples().filter(fits);
  return [...graph.incoming(object)].flatMap(([p, subjects]) =>
    (predicate ?? p) === p ? subjects.map((s): Triple => [s, p, object]) : [],
  );
}

/** A view that cannot be changed, and copies nothing. */
export function datasetOf(graph: Graph, pattern: Pattern = []): RDF.DatasetCore {
  const readOnly = () => {
    throw new Error('This dataset is a view, and cannot be changed.');
  };
  return {
    get size() {
      return matching(graph, pattern).length;
    },
    add: readOnly,
    delete: readOnly,
    has: ({ subject, predicate, object }) => graph.has(termOf(subject), predicate.value, termOf(object)),
    match: (...terms) =>
      datasetOf(
        graph,
        [0, 1, 2].map((at) => pattern[at] ?? (terms[at] ? termOf(terms[at]) : undefined)),
      ),
    [Symbol.iterator]: () => matching(graph, pattern).map(quadOf).values(),
  };
}
