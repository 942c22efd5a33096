import { hash } from '../../base/hash';
import { literal, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import type { Annotation, Axiom, ClassExpression, DataRange, ObjectProperty, Ontology, OntologyHeader } from '../axiom';
import { axiomKey } from '../syntax/functional-writer';
import { BOUNDS, CHARACTERISTIC_TYPES, ENTITY_TYPES } from './mapping';

// "OWL 2 Mapping to RDF Graphs", section 2.

type Expression = ClassExpression | DataRange | ObjectProperty;
type Pair = readonly [predicate: string, object: Term];

/** Its blank nodes are named after the axiom, so no two axioms share one, and a repeated axiom adds nothing. */
export function axiomTriples(axiom: Axiom): Triple[] {
  const writer = new Writer(() => axiomKey(axiom, { annotations: true }));
  writeAxiom(axiom, writer);
  return writer.triples;
}

export function headerTriples(header: OntologyHeader): Triple[] {
  if (!header.iri && header.imports.length === 0 && header.annotations.length === 0) return [];
  const writer = new Writer(() => `ontology ${header.iri}`);
  const node = header.iri || writer.node();
  writer.triples.push([node, rdf('type'), owl('Ontology')]);
  if (header.iri && header.version) writer.triples.push([node, owl('versionIRI'), header.version]);
  for (const iri of header.imports) writer.triples.push([node, owl('imports'), iri]);
  writer.annotate(node, header.annotations);
  return writer.triples;
}

export const ontologyTriples = (ontology: Ontology): Triple[] => [
  ...headerTriples(ontology),
  ...ontology.axioms.flatMap(axiomTriples),
];

const sorted = <T extends Expression>(operands: readonly T[]): T[] =>
  operands
    .map((operand) => [axiomKey(operand), operand] as const)
    .sort(([a], [b]) => (a < b ? -1 : +(a > b)))
    .map(([, operand]) => operand);

class Writer {
  readonly triples: Triple[] = [];
  private stem: string | undefined;
  private count = 0;

  constructor(private readonly identity: () => string) {}

  node(...pairs: Pair[]): Term {
    this.stem ??= hash(this.identity());
    const node = `_:x${this.stem}n${this.count++}`;
    for (const [predicate, object] of pairs) this.triples.push([node, predicate, object]);
    return node;
  }

  list(items: readonly Expression[]): Term {
    return items.reduceRight<Term>(
      (rest, item) => this.node([rdf('first'), this.term(item)], [rdf('rest'), rest]),
      rdf('nil'),
    );
  }

  set(items: readonly Expression[]): Term {
    return this.list(sorted(items));
  }

  annotate(subject: Term, annotations: readonly Annotation[] = []): void {
    for (const { property, value, annotations: nested } of annotations)
      this.state([subject, property, value], nested, owl('Annotation'));
  }

  state(triple: Triple, annotations: readonly Annotation[] = [], type = owl('Axiom')): void {
    this.triples.push(triple);
    if (annotations.length === 0) return;
    const [source, property, target] = triple;
    const node = this.node(
      [rdf('type'), type],
      [owl('annotatedSource'), source],
      [owl('annotatedProperty'), property],
      [owl('annotatedTarget'), target],
    );
    this.annotate(node, annotations);
  }

  term(e: Expression): Term {
    if (typeof e === 'string') return e;
    const composite = (pair: Pair, ...more: Pair[]) =>
      this.node([rdf('type'), e.kind.startsWith('Data') ? rdfs('Datatype') : owl('Class')], pair, ...more);
    const restriction = (property: ObjectProperty, ...pairs: Pair[]) =>
      this.node([rdf('type'), owl('Restriction')], [owl('onProperty'), this.term(property)], ...pairs);
    switch (e.kind) {
      case 'ObjectInverseOf':
        return this.node([owl('inverseOf'), e.property]);
      case 'ObjectIntersectionOf':
      case 'DataIntersectionOf':
        return composite([owl('intersectionOf'), this.set(e.operands)]);
      case 'ObjectUnionOf':
      case 'DataUnionOf':
        return composite([owl('unionOf'), this.set(e.operands)]);
      case 'ObjectOneOf':
      case 'DataOneOf':
        return composite([owl('oneOf'), this.set(e.operands)]);
      case 'ObjectComplementOf':
        return composite([owl('complementOf'), this.term(e.operand)]);
      case 'DataComplementOf':
        return composite([owl('datatypeComplementOf'), this.term(e.operand)]);
      case 'DatatypeRestriction': {
        const facets = e.facets.toSorted((a, b) => (a.facet + a.value < b.facet + b.value ? -1 : 1));
        return composite(
          [owl('onDatatype'), e.datatype],
          [owl('withRestrictions'), this.list(facets.map(({ facet, value }) => this.node([facet, value])))],
        );
      }
      case 'ObjectSomeValuesFrom':
      case 'DataSomeValuesFrom':
        return restriction(e.property, [owl('someValuesFrom'), this.term(e.filler)]);
      case 'ObjectAllValuesFrom':
      case 'DataAllValuesFrom':
        return restriction(e.property, [owl('allValuesFrom'), this.term(e.filler)]);
      case 'ObjectHasValue':
      case 'DataHasValue':
        return restriction(e.property, [owl('hasValue'), e.value]);
      case 'ObjectHasSelf':
        return restriction(e.property, [owl('hasSelf'), literal('true', xsd('boolean'))]);
      default: {
        const bound = e.kind.includes('Min') ? BOUNDS.Min : e.kind.includes('Max') ? BOUNDS.Max : BOUNDS.Exact;
        const count = literal(String(e.cardinality), xsd('nonNegativeInteger'));
        if (e.filler === undefined) return restriction(e.property, [bound.plain, count]);
        return restriction(
          e.property,
          [bound.qualified, count],
          [owl(e.kind.startsWith('Data') ? 'onDataRange' : 'onClass'), this.term(e.filler)],
        );
      }
    }
  }
}

function writeAxiom(axiom: Axiom, writer: Writer): unknown {
  const state = (subject: Expression, predicate: string, object: Expression) =>
    writer.state([writer.term(subject), predicate, writer.term(object)], axiom.annotations);
  const stateNode = (type: string, ...pairs: Pair[]) =>
    writer.annotate(writer.node([rdf('type'), type], ...pairs), axiom.annotations);
  // Names sort first, so a definition hangs on the class that it defines.
  const chain = (operands: readonly Expression[], predicate: string) => {
    const [first, ...others] = sorted(operands);
    if (first === undefined) return;
    (others.length > 0 ? others : [first]).reduce((before, after) => {
      state(before, predicate, after);
      return after;
    }, first);
  };
  const apart = (operands: readonly Expression[], predicate: string, type: string) =>
    operands.length > 2 ? stateNode(type, [owl('members'), writer.set(operands)]) : chain(operands, predicate);

  switch (axiom.kind) {
    case 'Declaration':
      return state(axiom.iri, rdf('type'), ENTITY_TYPES[axiom.entity]);
    case 'SubClassOf':
      return state(axiom.sub, rdfs('subClassOf'), axiom.sup);
    case 'EquivalentClasses':
      return chain(axiom.operands, owl('equivalentClass'));
    case 'DisjointClasses':
      return apart(axiom.operands, owl('disjointWith'), owl('AllDisjointClasses'));
    case 'DisjointUnion':
      return state(axiom.class, owl('disjointUnionOf'), writer.set(axiom.operands));
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf':
    case 'SubAnnotationPropertyOf':
      return typeof axiom.sub === 'object' && axiom.sub.kind === 'ObjectPropertyChain'
        ? state(axiom.sup, owl('propertyChainAxiom'), writer.list(axiom.sub.operands))
        : state(axiom.sub, rdfs('subPropertyOf'), axiom.sup);
    case 'EquivalentObjectProperties':
    case 'EquivalentDataProperties':
      return chain(axiom.operands, owl('equivalentProperty'));
    case 'DisjointObjectProperties':
    case 'DisjointDataProperties':
      return apart(axiom.operands, owl('propertyDisjointWith'), owl('AllDisjointProperties'));
    case 'InverseObjectProperties':
      return chain(axiom.operands, owl('inverseOf'));
    case 'ObjectPropertyDomain':
    case 'DataPropertyDomain':
    case 'AnnotationPropertyDomain':
      return state(axiom.property, rdfs('domain'), axiom.domain);
    case 'ObjectPropertyRange':
    case 'DataPropertyRange':
    case 'AnnotationPropertyRange':
      return state(axiom.property, rdfs('range'), axiom.range);
    case 'FunctionalDataProperty':
      return state(axiom.property, rdf('type'), owl('FunctionalProperty'));
    case 'DatatypeDefinition':
      return state(axiom.datatype, owl('equivalentClass'), axiom.range);
    case 'HasKey':
      return state(axiom.class, owl('hasKey'), writer.set([...axiom.objectProperties, ...axiom.dataProperties]));
    case 'SameIndividual':
      return chain(axiom.operands, owl('sameAs'));
    case 'DifferentIndividuals':
      return apart(axiom.operands, owl('differentFrom'), owl('AllDifferent'));
    case 'ClassAssertion':
      return state(axiom.individual, rdf('type'), axiom.class);
    case 'ObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'AnnotationAssertion':
      return typeof axiom.property === 'string'
        ? state(axiom.subject, axiom.property, axiom.value)
        : state(axiom.value, axiom.property.property, axiom.subject);
    case 'NegativeObjectPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return stateNode(
        owl('NegativePropertyAssertion'),
        [owl('sourceIndividual'), axiom.subject],
        [owl('assertionProperty'), writer.term(axiom.property)],
        [owl(axiom.kind === 'NegativeDataPropertyAssertion' ? 'targetValue' : 'targetIndividual'), axiom.value],
      );
    default:
      return state(axiom.property, rdf('type'), CHARACTERISTIC_TYPES[axiom.kind]);
  }
}
