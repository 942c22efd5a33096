import type { Axiom } from '../../owl/axiom';
import type { DiagramNode, EdgeKind } from '../model';
import { sortsOf } from '../rules/sorts';
import type { Wiring } from '../wiring';
import {
  classOf,
  dataRangeOf,
  isBare,
  isProperty,
  operandOf,
  operandsOf,
  restrictionParts,
  roleOf,
  termOf,
} from './expressions';

/** What a legal edge between two finished expressions states; the first axiom is the main one. */
export function edgeAxioms(wiring: Wiring, kind: EdgeKind, source: DiagramNode, target: DiagramNode): Axiom[] {
  switch (kind) {
    case 'input':
      return [];
    case 'inclusion':
      return inclusion(wiring, source, target);
    case 'equivalence':
      return equivalence(wiring, source, target);
    case 'membership':
      return [membership(wiring, source, target)];
    case 'same':
    case 'different':
      return [
        { kind: kind === 'same' ? 'SameIndividual' : 'DifferentIndividuals', operands: [source, target].map(termOf) },
      ];
  }
}

/** What a finished node states by itself. */
export function nodeAxioms(wiring: Wiring, node: DiagramNode): Axiom[] {
  if (node.kind === 'disjoint-union' && sortsOf(wiring, node)[0] === 'class') {
    const operands = operandsOf(wiring, node).map((operand) => classOf(wiring, operand));
    return operands.length > 1 ? [{ kind: 'DisjointClasses', operands }] : [];
  }
  if (node.kind !== 'has-key') return [];
  const inputs = operandsOf(wiring, node);
  const properties = inputs.filter(isProperty);
  return [
    {
      kind: 'HasKey',
      class: classOf(wiring, inputs.find((input) => !isProperty(input)) ?? node),
      objectProperties: properties.filter(({ kind }) => kind !== 'attribute').map((role) => roleOf(wiring, role)),
      dataProperties: properties.filter(({ kind }) => kind === 'attribute').map(termOf),
    },
  ];
}

function domainOrRange(wiring: Wiring, source: DiagramNode, target: DiagramNode): Axiom[] {
  if (!isBare(wiring, source)) return [];
  const { property: node } = restrictionParts(wiring, source);
  const domain = source.kind === 'domain-restriction';
  if (node.kind === 'attribute') {
    const property = termOf(node);
    if (domain) return [{ kind: 'DataPropertyDomain', property, domain: classOf(wiring, target) }];
    return [{ kind: 'DataPropertyRange', property, range: dataRangeOf(wiring, target) }];
  }
  const property = roleOf(wiring, node);
  if (domain) return [{ kind: 'ObjectPropertyDomain', property, domain: classOf(wiring, target) }];
  return [{ kind: 'ObjectPropertyRange', property, range: classOf(wiring, target) }];
}

const disjointness = (wiring: Wiring, source: DiagramNode, target: DiagramNode): Axiom[] =>
  target.kind === 'complement'
    ? [{ kind: 'DisjointClasses', operands: [source, operandOf(wiring, target)].map((node) => classOf(wiring, node)) }]
    : [];

function inclusion(wiring: Wiring, source: DiagramNode, target: DiagramNode): Axiom[] {
  const role = (node: DiagramNode) => roleOf(wiring, node);
  const apart = [source, operandOf(wiring, target)];
  switch (sortsOf(wiring, source)[0]) {
    case 'values':
      return domainOrRange(wiring, source, target);
    case 'chain': {
      const operands = operandsOf(wiring, source).map(role);
      return [{ kind: 'SubObjectPropertyOf', sub: { kind: 'ObjectPropertyChain', operands }, sup: role(target) }];
    }
    case 'role':
      if (target.kind === 'complement') return [{ kind: 'DisjointObjectProperties', operands: apart.map(role) }];
      return [{ kind: 'SubObjectPropertyOf', sub: role(source), sup: role(target) }];
    case 'attribute':
      if (target.kind === 'complement') return [{ kind: 'DisjointDataProperties', operands: apart.map(termOf) }];
      return [{ kind: 'SubDataPropertyOf', sub: termOf(source), sup: termOf(target) }];
    default: {
      const special = [...domainOrRange(wiring, source, target), ...disjointness(wiring, source, target)];
      return special.length > 0
        ? special
        : [{ kind: 'SubClassOf', sub: classOf(wiring, source), sup: classOf(wiring, target) }];
    }
  }
}

function equivalence(wiring: Wiring, source: DiagramNode, target: DiagramNode): Axiom[] {
  const ends = [source, target];
  if (source.kind === 'attribute') return [{ kind: 'EquivalentDataProperties', operands: ends.map(termOf) }];
  if (isProperty(source)) {
    if (source.kind === target.kind) {
      return [{ kind: 'EquivalentObjectProperties', operands: ends.map((end) => roleOf(wiring, end)) }];
    }
    const [named, inverse] = source.kind === 'role' ? [source, target] : [target, source];
    return [{ kind: 'InverseObjectProperties', operands: [named, operandOf(wiring, inverse)].map(termOf) }];
  }
  return [
    { kind: 'EquivalentClasses', operands: ends.map((end) => classOf(wiring, end)) },
    ...[domainOrRange, disjointness].flatMap((also) => [
      ...also(wiring, source, target),
      ...also(wiring, target, source),
    ]),
  ];
}

function membership(wiring: Wiring, source: DiagramNode, target: DiagramNode): Axiom {
  if (source.kind !== 'property-assertion') {
    return { kind: 'ClassAssertion', class: classOf(wiring, target), individual: termOf(source) };
  }
  const pair = operandsOf(wiring, source);
  const [subject = '', value = ''] = (pair[0]?.kind === 'literal' ? pair.toReversed() : pair).map(termOf);
  const not = target.kind === 'complement' ? 'Negative' : '';
  const property = not ? operandOf(wiring, target) : target;
  return property.kind === 'attribute'
    ? { kind: `${not}DataPropertyAssertion`, property: termOf(property), subject, value }
    : { kind: `${not}ObjectPropertyAssertion`, property: roleOf(wiring, property), subject, value };
}
