import type { Graph } from '../../rdf/graph';
import { isBlank, isLiteral, type Term } from '../../rdf/term';
import { owl, rdf, rdfs, skos, xsd } from '../../rdf/vocabulary';
import { CHARACTERISTIC_TYPES } from './mapping';

export type PropertyKind = 'Object' | 'Data' | 'Annotation';

/** RDF spells the three kinds of property alike, and classes like datatypes. This tells them apart. */
export interface EntityKinds {
  isDatatype(term: Term): boolean;
  /** What it is declared as, else what its use shows; several only where it is declared as several. */
  property(term: Term): readonly PropertyKind[];
}

const DATATYPES = new Set([
  rdfs('Literal'),
  owl('real'),
  owl('rational'),
  ...['PlainLiteral', 'XMLLiteral', 'langString', 'HTML', 'JSON'].map((name) => rdf(name)),
]);
const BUILT_IN = new Map<Term, PropertyKind>([
  ...['topObjectProperty', 'bottomObjectProperty'].map((name) => [owl(name), 'Object'] as const),
  ...['topDataProperty', 'bottomDataProperty'].map((name) => [owl(name), 'Data'] as const),
  ...['label', 'comment', 'seeAlso', 'isDefinedBy'].map((name) => [rdfs(name), 'Annotation'] as const),
  ...['deprecated', 'versionInfo', 'priorVersion', 'backwardCompatibleWith', 'incompatibleWith'].map(
    (name) => [owl(name), 'Annotation'] as const,
  ),
]);
const DOCUMENTATION = new Set(
  ['prefLabel', 'altLabel', 'definition', 'note', 'example', 'scopeNote'].map((name) => skos(name)),
);
const OBJECT_TYPES = [
  owl('ObjectProperty'),
  ...Object.values(CHARACTERISTIC_TYPES).filter((type) => type !== owl('FunctionalProperty')),
];
const RELATIVES = [rdfs('subPropertyOf'), owl('equivalentProperty'), owl('propertyDisjointWith')];
const FILLERS = ['someValuesFrom', 'allValuesFrom', 'onClass', 'onDataRange'].map((name) => owl(name));

/** Every answer is a function of the whole graph, so none depends on the order of the file. */
export function entityKinds(graph: Graph): EntityKinds {
  const isA = (term: Term, type: Term) => graph.has(term, rdf('type'), type);
  const linked = (term: Term, predicate: Term) => [
    ...graph.objects(term, predicate),
    ...graph.subjects(predicate, term),
  ];

  function isDatatype(term: Term, depth = 0): boolean {
    if (term.startsWith(xsd()) || DATATYPES.has(term) || isA(term, rdfs('Datatype')) || isA(term, owl('DataRange')))
      return true;
    if (!isBlank(term) || depth > 50) return false;
    if (graph.object(term, owl('onDatatype')) || graph.object(term, owl('datatypeComplementOf'))) return true;
    const list =
      graph.object(term, owl('oneOf')) ??
      graph.object(term, owl('unionOf')) ??
      graph.object(term, owl('intersectionOf'));
    const first = list && graph.object(list, rdf('first'));
    return first !== undefined && (isLiteral(first) || isDatatype(first, depth + 1));
  }

  function declared(term: Term): PropertyKind[] {
    const builtIn = BUILT_IN.get(term);
    if (builtIn) return [builtIn];
    const kinds: PropertyKind[] = [];
    if (
      OBJECT_TYPES.some(
        (type) => isA(term, type) && (type === owl('ObjectProperty') || !isA(term, owl('DatatypeProperty'))),
      )
    )
      kinds.push('Object');
    if (isA(term, owl('DatatypeProperty'))) kinds.push('Data');
    if (isA(term, owl('AnnotationProperty'))) kinds.push('Annotation');
    return kinds;
  }

  function shownByUse(term: Term): PropertyKind | undefined {
    if (isBlank(term) || linked(term, owl('inverseOf')).length > 0 || graph.object(term, owl('propertyChainAxiom')))
      return 'Object';
    const restrictions = graph.subjects(owl('onProperty'), term);
    const [range] = [
      ...graph.objects(term, rdfs('range')),
      ...restrictions.flatMap((node) => FILLERS.flatMap((filler) => graph.objects(node, filler))),
    ].sort();
    if (range) return isDatatype(range) ? 'Data' : 'Object';
    const [value] = restrictions.flatMap((node) => graph.objects(node, owl('hasValue'))).sort();
    if (value) return isLiteral(value) ? 'Data' : 'Object';
    return DOCUMENTATION.has(term) ? 'Annotation' : undefined;
  }

  let literalValued: Set<Term> | undefined;
  function hasLiteralValues(term: Term): boolean {
    if (!literalValued) {
      literalValued = new Set();
      for (const [, links] of graph.nodes())
        for (const [predicate, objects] of links) if (objects.some(isLiteral)) literalValued.add(predicate);
    }
    return literalValued.has(term);
  }

  function infer(term: Term): PropertyKind[] {
    const family = new Set([term]);
    for (const member of family) {
      const kinds = declared(member);
      if (kinds.length > 0) return member === term ? kinds : kinds.slice(0, 1);
      const kind = shownByUse(member);
      if (kind) return [kind];
      for (const predicate of RELATIVES) for (const relative of linked(member, predicate)) family.add(relative);
    }
    const logical =
      family.size > 1 ||
      isA(term, owl('FunctionalProperty')) ||
      graph.object(term, rdfs('domain')) ||
      graph.incoming(term).has(owl('onProperty')) ||
      graph.incoming(term).has(rdf('first'));
    if (!logical) return [];
    return [[...family].some(hasLiteralValues) ? 'Data' : 'Object'];
  }

  const known = new Map<Term, PropertyKind[]>();
  return {
    isDatatype: (term) => isDatatype(term),
    property(term) {
      const kinds = known.get(term) ?? infer(term);
      known.set(term, kinds);
      return kinds;
    },
  };
}
