import type { ClassExpression, DataRange, Facet, ObjectProperty } from '../../owl/axiom';
import { datatypeOf, type Iri, lexicalOf, literal } from '../../rdf/term';
import { owl, rdf, rdfs, xsd } from '../../rdf/vocabulary';
import { type DiagramNode, isTermNode, type Quantifier } from '../model';
import { sortsOf } from '../rules/sorts';
import { inputsOf, type Wiring } from '../wiring';

// These read nodes that `soundness` has passed, so every operator has the inputs that it needs.

type Restriction = Extract<DiagramNode, { quantifier: Quantifier }>;

export const operandsOf = (wiring: Wiring, node: DiagramNode): DiagramNode[] =>
  inputsOf(wiring, node).map((input) => input.node);

export const operandOf = (wiring: Wiring, node: DiagramNode): DiagramNode => operandsOf(wiring, node)[0] ?? node;

/** The IRI or the literal that the node shows. */
export const termOf = (node: DiagramNode): Iri => (isTermNode(node) ? node.iri : 'value' in node ? node.value : '');

export const isProperty = (node: DiagramNode): boolean =>
  node.kind === 'role' || node.kind === 'role-inverse' || node.kind === 'attribute';

export const inverseOf = (property: ObjectProperty): ObjectProperty =>
  typeof property === 'string' ? { kind: 'ObjectInverseOf', property } : property.property;

export const roleOf = (wiring: Wiring, node: DiagramNode): ObjectProperty =>
  node.kind === 'role-inverse' ? inverseOf(termOf(operandOf(wiring, node))) : termOf(node);

export function restrictionParts(wiring: Wiring, node: DiagramNode): { property: DiagramNode; filler?: DiagramNode } {
  const operands = operandsOf(wiring, node);
  return { property: operands.find(isProperty) ?? node, filler: operands.find((operand) => !isProperty(operand)) };
}

/** An `exists` with no filler: it stands for the domain or the range of its property. */
export const isBare = (wiring: Wiring, node: DiagramNode): boolean =>
  'quantifier' in node && node.quantifier.kind === 'exists' && inputsOf(wiring, node).length === 1;

export function classOf(wiring: Wiring, node: DiagramNode): ClassExpression {
  if ('quantifier' in node) return restrictionOf(wiring, node);
  if (isTermNode(node)) return node.iri;
  if (node.kind === 'complement')
    return { kind: 'ObjectComplementOf', operand: classOf(wiring, operandOf(wiring, node)) };
  if (node.kind === 'enumeration') return { kind: 'ObjectOneOf', operands: operandsOf(wiring, node).map(termOf) };
  const operands = operandsOf(wiring, node).map((operand) => classOf(wiring, operand));
  return sole(operands) ?? { kind: node.kind === 'intersection' ? 'ObjectIntersectionOf' : 'ObjectUnionOf', operands };
}

export function dataRangeOf(wiring: Wiring, node: DiagramNode): DataRange {
  if (isTermNode(node)) return node.iri;
  const inputs = operandsOf(wiring, node);
  if (node.kind === 'complement')
    return { kind: 'DataComplementOf', operand: dataRangeOf(wiring, operandOf(wiring, node)) };
  if (node.kind === 'enumeration') return { kind: 'DataOneOf', operands: inputs.map(termOf) };
  if (node.kind === 'datatype-restriction') {
    const datatype = inputs.find(isTermNode)?.iri ?? rdfs('Literal');
    const facets = inputs.flatMap((input) => (input.kind === 'facet' ? [typedFacet(input, datatype)] : []));
    return { kind: 'DatatypeRestriction', datatype, facets };
  }
  const operands = inputs.map((operand) => dataRangeOf(wiring, operand));
  return sole(operands) ?? { kind: node.kind === 'intersection' ? 'DataIntersectionOf' : 'DataUnionOf', operands };
}

const sole = <T>(items: readonly T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

/** Eddy often leaves a facet's value untyped, but a bound is a value of the datatype, and a length a number. */
function typedFacet({ facet, value }: Facet, datatype: Iri): Facet {
  // Eddy has langRange in the wrong namespace.
  if (facet === xsd('langRange')) return { facet: rdf('langRange'), value };
  if (datatypeOf(value) !== xsd('string')) return { facet, value };
  if (/#(min|max)(In|Ex)clusive$/.test(facet)) return { facet, value: literal(lexicalOf(value), datatype) };
  return {
    facet,
    value: /#(length|minLength|maxLength)$/.test(facet) ? literal(lexicalOf(value), xsd('integer')) : value,
  };
}

type Bound = 'Min' | 'Max' | 'Exact';

function restrictionOf(wiring: Wiring, node: Restriction): ClassExpression {
  const parts = restrictionParts(wiring, node);
  const { quantifier } = node;
  const word = quantifier.kind === 'forall' ? 'All' : 'Some';
  if (sortsOf(wiring, parts.property)[0] === 'attribute') {
    const property = termOf(parts.property);
    const filler = parts.filler && dataRangeOf(wiring, parts.filler);
    return (
      counting(quantifier, (bound, cardinality) => ({
        kind: `Data${bound}Cardinality`,
        cardinality,
        property,
        ...(filler && { filler }),
      })) ?? {
        kind: `Data${word}ValuesFrom`,
        property,
        filler: filler ?? rdfs('Literal'),
      }
    );
  }
  const role = roleOf(wiring, parts.property);
  const property = node.kind === 'range-restriction' ? inverseOf(role) : role;
  if (quantifier.kind === 'self') return { kind: 'ObjectHasSelf', property };
  const filler = parts.filler && classOf(wiring, parts.filler);
  return (
    counting(quantifier, (bound, cardinality) => ({
      kind: `Object${bound}Cardinality`,
      cardinality,
      property,
      ...(filler && { filler }),
    })) ?? {
      kind: `Object${word}ValuesFrom`,
      property,
      filler: filler ?? owl('Thing'),
    }
  );
}

function counting(
  quantifier: Quantifier,
  make: (bound: Bound, count: number) => ClassExpression,
): ClassExpression | undefined {
  if (quantifier.kind === 'exactly') return make('Exact', quantifier.count);
  if (quantifier.kind !== 'between') return undefined;
  const { min = 0, max } = quantifier;
  if (max === undefined) return make('Min', min);
  return min === 0
    ? make('Max', max)
    : { kind: 'ObjectIntersectionOf', operands: [make('Min', min), make('Max', max)] };
}
