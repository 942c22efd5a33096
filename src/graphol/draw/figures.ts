import type { Axiom, ClassExpression, DataRange, ObjectProperty } from '../../owl/axiom';
import { signature, walk } from '../../owl/signature';
import { type Iri, isBlank, type Term } from '../../rdf/term';
import { meaningOf } from '../axioms/diagram-axioms';
import { pairsOf } from '../axioms/pieces';
import type { EdgeKind, OperatorKind, Quantifier, RestrictionKind, TermKind } from '../model';
import { present } from '../optional';
import { Sketch } from './sketch';

/** Gives the node for a term: a new one, or one that figures share. */
export type TermNodes = (kind: TermKind, iri: Iri) => string;

/** Beyond this, disjoint properties are too many edges to read. */
const MOST_PAIRWISE = 6;
const FIGURELESS: ReadonlySet<Axiom['kind']> = new Set([
  'DatatypeDefinition',
  'AnnotationAssertion',
  'SubAnnotationPropertyOf',
  'AnnotationPropertyDomain',
  'AnnotationPropertyRange',
]);
const PAIRWISE: ReadonlySet<Axiom['kind']> = new Set(['DisjointObjectProperties', 'DisjointDataProperties']);

/** GRAPHOL has no anonymous individuals, and says nothing about annotation properties. */
export function hasFigure(axiom: Axiom): boolean {
  if (FIGURELESS.has(axiom.kind) || (axiom.kind === 'Declaration' && axiom.entity === 'AnnotationProperty'))
    return false;
  if ('operands' in axiom && PAIRWISE.has(axiom.kind) && axiom.operands.length > MOST_PAIRWISE) return false;
  let named = signature(axiom).length > 0;
  walk(axiom, (part) => {
    if (typeof part === 'string' && isBlank(part)) named = false;
  });
  return named;
}

function expressionsOn(sketch: Sketch, term: TermNodes) {
  const operator = (kind: OperatorKind, inputs: readonly string[]) => sketch.operator({ kind }, inputs);
  const value = (literal: Term) => sketch.node({ kind: 'literal', value: literal });
  const individual = (iri: Iri) => term('individual', iri);
  const attribute = (iri: Iri) => term('attribute', iri);
  const role = (property: ObjectProperty): string =>
    typeof property === 'string' ? term('role', property) : operator('role-inverse', [role(property.property)]);

  function data(range: DataRange): string {
    if (typeof range === 'string') return term('value-domain', range);
    switch (range.kind) {
      case 'DataComplementOf':
        return operator('complement', [data(range.operand)]);
      case 'DataOneOf':
        return operator('enumeration', range.operands.map(value));
      case 'DatatypeRestriction': {
        const facets = range.facets.map((facet) => sketch.node({ kind: 'facet', ...facet }));
        return operator('datatype-restriction', [data(range.datatype), ...facets]);
      }
      default:
        return operator(range.kind === 'DataUnionOf' ? 'union' : 'intersection', range.operands.map(data));
    }
  }

  function concept(expression: ClassExpression): string {
    if (typeof expression === 'string') return term('concept', expression);
    if (expression.kind === 'ObjectOneOf') return operator('enumeration', expression.operands.map(individual));
    if (expression.kind === 'ObjectComplementOf') return operator('complement', [concept(expression.operand)]);
    if ('operands' in expression) {
      return operator(expression.kind === 'ObjectUnionOf' ? 'union' : 'intersection', expression.operands.map(concept));
    }
    const { kind, property } = expression;
    const ofData = kind.startsWith('Data');
    const named = typeof property === 'string' ? property : property.property;
    const inputs = [ofData ? attribute(named) : role(named)];
    if ('value' in expression) inputs.push(operator('enumeration', [(ofData ? value : individual)(expression.value)]));
    if ('filler' in expression && expression.filler) {
      inputs.push(ofData ? data(expression.filler as DataRange) : concept(expression.filler as ClassExpression));
    }
    const square = typeof property === 'string' ? 'domain-restriction' : 'range-restriction';
    const count = 'cardinality' in expression ? expression.cardinality : 0;
    return sketch.operator({ kind: square, quantifier: quantifierOf(kind, count) }, inputs);
  }

  return { operator, value, individual, attribute, role, data, concept };
}

function quantifierOf(kind: string, count: number): Quantifier {
  if (kind.endsWith('MinCardinality')) return { kind: 'between', min: count };
  if (kind.endsWith('MaxCardinality')) return { kind: 'between', max: count };
  if (kind.endsWith('ExactCardinality')) return { kind: 'exactly', count };
  return { kind: kind.endsWith('AllValuesFrom') ? 'forall' : kind === 'ObjectHasSelf' ? 'self' : 'exists' };
}

const NODE_OF = {
  Class: 'concept',
  ObjectProperty: 'role',
  DataProperty: 'attribute',
  NamedIndividual: 'individual',
  Datatype: 'value-domain',
  AnnotationProperty: undefined,
} as const;

export const termKindOf = (entity: keyof typeof NODE_OF): TermKind | undefined => NODE_OF[entity];

type Joint = readonly [kind: EdgeKind, source: string, target: string];

/** Adds the axiom's expressions, and gives the edges that are to join them. */
function jointsOf(sketch: Sketch, axiom: Axiom, term: TermNodes): Joint[] {
  const { operator, value, individual, attribute, role, data, concept } = expressionsOn(sketch, term);
  const join = (...joint: Joint) => [joint];
  const bare = (kind: RestrictionKind, input: string) =>
    sketch.operator({ kind, quantifier: { kind: 'exists' } }, [input]);
  const star = (kind: EdgeKind, [first = '', ...others]: readonly string[]) =>
    others.flatMap((other) => join(kind, first, other));
  const apart = (nodes: readonly string[]) =>
    pairsOf(nodes).flatMap(([first, second]) => join('inclusion', first, operator('complement', [second])));
  switch (axiom.kind) {
    case 'SubClassOf':
      return join('inclusion', concept(axiom.sub), concept(axiom.sup));
    case 'EquivalentClasses':
      return star('equivalence', axiom.operands.map(concept));
    case 'DisjointClasses': {
      const [first, second, ...more] = axiom.operands.map(concept);
      if (!first || !second) return [];
      // Only an edge can carry annotations.
      if (axiom.annotations?.length && more.length === 0) return apart([first, second]);
      operator('disjoint-union', [first, second, ...more]);
      return [];
    }
    case 'DisjointUnion':
      return join('equivalence', concept(axiom.class), operator('disjoint-union', axiom.operands.map(concept)));
    case 'SubObjectPropertyOf': {
      const { sub } = axiom;
      const chained = typeof sub === 'object' && sub.kind === 'ObjectPropertyChain';
      return join(
        'inclusion',
        chained ? operator('role-chain', sub.operands.map(role)) : role(sub as ObjectProperty),
        role(axiom.sup),
      );
    }
    case 'EquivalentObjectProperties':
      return star('equivalence', axiom.operands.map(role));
    case 'InverseObjectProperties': {
      const [first = '', second = ''] = axiom.operands;
      const inverse = typeof second === 'string' ? operator('role-inverse', [role(second)]) : role(second.property);
      return join('equivalence', role(first), inverse);
    }
    case 'DisjointObjectProperties':
      return apart(axiom.operands.map(role));
    case 'ObjectPropertyDomain':
      return join('inclusion', bare('domain-restriction', role(axiom.property)), concept(axiom.domain));
    case 'ObjectPropertyRange':
      return join('inclusion', bare('range-restriction', role(axiom.property)), concept(axiom.range));
    case 'SubDataPropertyOf':
      return join('inclusion', attribute(axiom.sub), attribute(axiom.sup));
    case 'EquivalentDataProperties':
      return star('equivalence', axiom.operands.map(attribute));
    case 'DisjointDataProperties':
      return apart(axiom.operands.map(attribute));
    case 'DataPropertyDomain':
      return join('inclusion', bare('domain-restriction', attribute(axiom.property)), concept(axiom.domain));
    case 'DataPropertyRange':
      return join('inclusion', bare('range-restriction', attribute(axiom.property)), data(axiom.range));
    case 'HasKey':
      operator('has-key', [
        concept(axiom.class),
        ...axiom.objectProperties.map(role),
        ...axiom.dataProperties.map(attribute),
      ]);
      return [];
    case 'SameIndividual':
      return star('same', axiom.operands.map(individual));
    case 'DifferentIndividuals': {
      const [first = '', second = '', ...more] = axiom.operands.map(individual);
      if (more.length === 0) return join('different', first, second);
      // An edge for each pair would be a tangle; that their singletons are disjoint says the same.
      operator(
        'disjoint-union',
        [first, second, ...more].map((id) => operator('enumeration', [id])),
      );
      return [];
    }
    case 'ClassAssertion':
      return join('membership', individual(axiom.individual), concept(axiom.class));
    case 'ObjectPropertyAssertion':
    case 'NegativeObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'NegativeDataPropertyAssertion': {
      const ofData = axiom.kind.includes('Data');
      const pair = operator('property-assertion', [
        individual(axiom.subject),
        (ofData ? value : individual)(axiom.value),
      ]);
      const property = ofData ? attribute(axiom.property as Iri) : role(axiom.property);
      return join(
        'membership',
        pair,
        axiom.kind.startsWith('Negative') ? operator('complement', [property]) : property,
      );
    }
    default:
      for (const { entity, iri } of signature(axiom)) {
        const kind = termKindOf(entity);
        if (kind) term(kind, iri);
      }
      return [];
  }
}

/** Adds the figure that says this axiom, with no layout. A declaration or a characteristic only shows its term. */
export function drawAxiom(sketch: Sketch, axiom: Axiom, term: TermNodes): void {
  for (const joint of jointsOf(sketch, axiom, term)) sketch.edge(...joint, present({ annotations: axiom.annotations }));
}

/** One node for each term that `shares` accepts, and a new node at each mention of any other. */
export function termNodes(sketch: Sketch, shares: (kind: TermKind, iri: Iri) => boolean = () => false): TermNodes {
  const known = new Map<string, string>();
  return (kind, iri) => {
    const id = known.get(kind + iri) ?? sketch.node({ kind, iri });
    if (shares(kind, iri)) known.set(kind + iri, id);
    return id;
  };
}

/** What the axiom's figure says, unless it has none, or one that is not sound GRAPHOL or has more nodes than `room`. */
export function wordingOf(axiom: Axiom, room = 200): Axiom[] | undefined {
  if (!hasFigure(axiom)) return undefined;
  const alone = new Sketch();
  drawAxiom(alone, axiom, termNodes(alone));
  const { statements, faults } = meaningOf(alone.diagram());
  const isSound = faults.length === 0 && statements.length > 0 && alone.nodes.length <= room;
  return isSound ? statements.map((statement) => statement.axiom) : undefined;
}
