import { Graph } from '../../rdf/graph';
import { compareTriples, isBlank, isIri, type Term, type Triple, tripleKey } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import type { Annotation, Axiom, OntologyHeader } from '../axiom';
import { isBuiltIn } from '../signature';
import { axiomAt } from './axiom-reader';
import { entityKinds } from './entity-kinds';
import { ExpressionReader, NOT_OWL } from './expression-reader';

export interface SourcedAxiom {
  readonly axiom: Axiom;
  /** Two axioms share triples where the file shares a blank node between them. */
  readonly triples: readonly Triple[];
}

/** Every triple is in `headerTriples`, in an axiom's `triples`, or in `rest`. */
export interface ReadOntology {
  readonly header: OntologyHeader;
  readonly headerTriples: readonly Triple[];
  readonly axioms: readonly SourcedAxiom[];
  readonly rest: readonly Triple[];
}

const NODE_AXIOMS = ['AllDisjointClasses', 'AllDisjointProperties', 'AllDifferent', 'NegativePropertyAssertion'].map(
  (name) => owl(name),
);
const REIFYING = [owl('annotatedSource'), owl('annotatedProperty'), owl('annotatedTarget')] as const;

/** The OWL that these triples say. `context` is other ontologies' triples, consulted only for what kind each term is. */
export function readOntology(triples: readonly Triple[], context: readonly Triple[] = []): ReadOntology {
  const graph = Graph.of(triples);
  const kinds = entityKinds(graph.apply({ remove: [], add: context }));
  const reifiers = reifiersOf(graph);
  const reifying = new Set([...reifiers.values()].flat());
  const isAnnotation = ([, predicate]: Triple) =>
    !isBuiltIn(predicate) || kinds.property(predicate).includes('Annotation');

  /** The annotations on a node; their triples go to `taken`. */
  function annotationsOn(node: Term, taken: Triple[], depth = 0): Annotation[] {
    return graph
      .about(node)
      .filter(isAnnotation)
      .sort(compareTriples)
      .map((triple) => {
        taken.push(triple);
        const reified = depth < 20 ? (reifiers.get(tripleKey(triple)) ?? []) : [];
        const annotations = reified.flatMap((reifier) => reifiedAnnotations(reifier, taken, depth + 1));
        return { property: triple[1], value: triple[2], ...(annotations.length > 0 && { annotations }) };
      });
  }

  function reifiedAnnotations(reifier: Term, taken: Triple[], depth = 0): Annotation[] {
    const own = graph.about(reifier).filter(([, p]) => p === rdf('type') || REIFYING.includes(p));
    // A copy of the annotated expression, which some writers make, goes with its annotation.
    const copies = own.flatMap(([, p, o]) =>
      p !== rdf('type') && isBlank(o) && isOnlyReified(graph, o) ? blankClosure(graph, o) : [],
    );
    taken.push(...own, ...copies);
    return annotationsOn(reifier, taken, depth);
  }

  const node = ontologyNode(graph);
  const headerTriples: Triple[] = [];
  let header: OntologyHeader = { imports: [], annotations: [] };
  if (node) {
    const version = isIri(node) ? graph.objects(node, owl('versionIRI')).find(isIri) : undefined;
    const imports = graph.objects(node, owl('imports')).filter(isIri);
    headerTriples.push(
      [node, rdf('type'), owl('Ontology')],
      ...imports.map((iri): Triple => [node, owl('imports'), iri]),
    );
    if (version) headerTriples.push([node, owl('versionIRI'), version]);
    header = {
      ...(isIri(node) && { iri: node }),
      ...(version && { version }),
      imports,
      annotations: annotationsOn(node, headerTriples),
    };
  }

  const all = graph.triples().sort(compareTriples);
  const taken = new Set(headerTriples.map(tripleKey));
  const isAxiomNode = (subject: Term) =>
    isBlank(subject) && graph.objects(subject, rdf('type')).some((type) => NODE_AXIOMS.includes(type));
  const axioms: SourcedAxiom[] = [];
  const keep = (axiom: Axiom, annotations: Annotation[], source: Triple[]) => {
    axioms.push({ axiom: annotations.length > 0 ? { ...axiom, annotations } : axiom, triples: source });
    for (const triple of source) taken.add(tripleKey(triple));
  };
  for (const triple of all) {
    const [subject, predicate] = triple;
    const ownNode = isAxiomNode(subject);
    if (
      reifying.has(subject) ||
      (ownNode && predicate !== rdf('type')) ||
      (subject === node && taken.has(tripleKey(triple)))
    )
      continue;
    const read = new ExpressionReader(graph, kinds);
    let axiom: Axiom | undefined;
    try {
      axiom = axiomAt(triple, { graph, kinds, read });
    } catch (failure) {
      if (failure !== NOT_OWL) throw failure;
    }
    if (!axiom) continue;
    for (const reifier of reifiers.get(tripleKey(triple)) ?? [undefined]) {
      const source = [triple, ...read.taken];
      keep(
        axiom,
        reifier ? reifiedAnnotations(reifier, source) : ownNode ? annotationsOn(subject, source) : [],
        source,
      );
    }
  }
  return { header, headerTriples, axioms, rest: all.filter((triple) => !taken.has(tripleKey(triple))) };
}

/** Of several, the one that is not merely mentioned by another, and says most. */
function ontologyNode(graph: Graph): Term | undefined {
  const weight = (node: Term) => graph.about(node).length - (graph.incoming(node).has(owl('imports')) ? 1e6 : 0);
  return graph.subjects(rdf('type'), owl('Ontology')).toSorted((a, b) => weight(b) - weight(a))[0];
}

/** The `owl:Axiom` and `owl:Annotation` nodes, by the triple that each annotates. */
function reifiersOf(graph: Graph): Map<string, Term[]> {
  const reifiers = new Map<string, Term[]>();
  for (const node of [owl('Axiom'), owl('Annotation')].flatMap((type) => graph.subjects(rdf('type'), type))) {
    const [source, predicate, target] = REIFYING.map((part) => graph.object(node, part));
    if (!source || !predicate || !target) continue;
    const alike = (object: Term) =>
      isBlank(object) && isBlank(target) && outline(graph, object) === outline(graph, target);
    const object = graph.has(source, predicate, target) ? target : graph.objects(source, predicate).find(alike);
    if (!object) continue;
    const key = tripleKey([source, predicate, object]);
    reifiers.set(key, [...(reifiers.get(key) ?? []), node]);
  }
  return reifiers;
}

const isOnlyReified = (graph: Graph, node: Term) =>
  [...graph.incoming(node).keys()].every((predicate) => predicate === owl('annotatedTarget'));

function blankClosure(graph: Graph, start: Term): Triple[] {
  const nodes = new Set([start]);
  for (const node of nodes) for (const [, , object] of graph.about(node)) if (isBlank(object)) nodes.add(object);
  return [...nodes].flatMap((node) => graph.about(node));
}

/** What a blank node says, whatever its labels. */
const outline = (graph: Graph, node: Term): string =>
  blankClosure(graph, node)
    .map(([, predicate, object]) => `${predicate} ${isBlank(object) ? '' : object}`)
    .sort()
    .join('\n');
