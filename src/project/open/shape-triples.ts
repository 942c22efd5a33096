import { Graph } from '../../rdf/graph';
import { isBlank, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs, sh } from '../../rdf/vocabulary';

const CLASS_TYPES: readonly Term[] = [rdfs('Class'), owl('Class')];

const isShacl = ([, predicate, object]: Triple) =>
  predicate.startsWith(sh()) || (predicate === rdf('type') && object.startsWith(sh()));

/** A class can be a shape too. Its axioms are the ontology's; only the imports lead SHACL to its prefixes. */
const isAxiom = ([, predicate]: Triple) =>
  predicate === rdfs('subClassOf') || (predicate.startsWith(owl()) && predicate !== owl('imports'));

/**
 * What validation needs of a file that also holds an ontology or data. A copy of the rest would not follow the user's
 * edits, and would bring deleted statements back in an export.
 */
export function shapeTriples(triples: readonly Triple[]): Triple[] {
  const graph = Graph.of(triples);
  const isPart = (term: Term) => isBlank(term) || graph.objects(term, rdf('first')).length > 0;
  const subjects = new Set(triples.filter(isShacl).map(([subject]) => subject));
  for (const subject of subjects) {
    for (const [predicate, objects] of graph.outgoing(subject)) {
      for (const object of objects) {
        if (isAxiom([subject, predicate, object]) || predicate === sh('targetNode')) continue;
        if (isPart(object)) subjects.add(object);
      }
    }
  }
  // The type of a shape can be the file's own kind of class or of shape.
  const isMetaclass = ([, predicate, object]: Triple) =>
    predicate === rdfs('subClassOf') && (CLASS_TYPES.includes(object) || object.startsWith(sh()));
  return triples.filter((triple) => isMetaclass(triple) || (subjects.has(triple[0]) && !isAxiom(triple)));
}
