import type { DiagramNode } from '../model';
import type { Wiring } from '../wiring';
import { canBeIndividual, type Sort, sortsOf } from './sorts';

/** Why `source` cannot feed `operator` after the inputs in `before`; nothing if it can. */
export function inputFault(
  wiring: Wiring,
  source: DiagramNode,
  operator: DiagramNode,
  before: readonly DiagramNode[],
): string | undefined {
  const can = (node: DiagramNode, ...sorts: Sort[]) => sortsOf(wiring, node).some((sort) => sorts.includes(sort));
  const is = (...sorts: Sort[]) => can(source, ...sorts);
  const has = (...sorts: Sort[]) => before.some((node) => can(node, ...sorts));
  const alike = (...sorts: Sort[]) => sorts.some((sort) => is(sort) && before.every((node) => can(node, sort)));
  const unless = (holds: boolean, reason: string) => (holds ? undefined : reason);

  switch (operator.kind) {
    case 'intersection':
    case 'union':
    case 'disjoint-union':
      if (!is('class', 'data')) return 'This operator takes classes, or datatypes.';
      return unless(alike('class', 'data'), 'Classes and datatypes cannot be mixed in one operator.');
    case 'complement':
      if (before.length > 0) return 'A complement takes one input only.';
      return unless(
        is('class', 'data', 'role', 'attribute'),
        'A complement takes a class, datatype, property or attribute.',
      );
    case 'enumeration':
      if (!is('individual', 'literal')) return 'An enumeration takes individuals, or values.';
      return unless(alike('individual', 'literal'), 'Individuals and values cannot be mixed in one enumeration.');
    case 'role-inverse':
      if (before.length > 0) return 'An inverse takes one property only.';
      return unless(source.kind === 'role', 'An inverse takes a named property.');
    case 'role-chain':
      return unless(is('role'), 'A chain takes properties and their inverses.');
    case 'datatype-restriction':
      if (source.kind === 'facet') return undefined;
      if (source.kind !== 'value-domain') return 'A datatype restriction takes one datatype, and facets.';
      return unless(!has('data'), 'A datatype restriction takes one datatype only.');
    case 'has-key':
      if (is('role', 'attribute')) return undefined;
      if (!is('class')) return 'A key takes one class, and properties or attributes.';
      return unless(!has('class'), 'A key takes one class only.');
    case 'property-assertion':
      if (before.length > 1) return 'A pair has a subject and an object only.';
      if (is('literal')) return unless(!has('literal'), 'The subject of a pair must be an individual.');
      return unless(canBeIndividual(source), 'A pair takes two individuals, or an individual and a value.');
    case 'domain-restriction':
    case 'range-restriction': {
      const self = operator.quantifier.kind === 'self';
      const property = is('role', 'attribute');
      if (!property && !is('class', 'data'))
        return 'A restriction takes a property or an attribute, and a class or datatype.';
      if (property && has('role', 'attribute')) return 'A restriction takes one property or attribute only.';
      if (!property && has('class', 'data')) return 'A restriction takes one class or datatype only.';
      if (self && !is('role')) return 'A self restriction takes a property and nothing else.';
      const all = [...before, source];
      const filler = all.find((node) => can(node, 'class', 'data'));
      if (!filler) return undefined;
      if (all.some((node) => can(node, 'role')))
        return unless(can(filler, 'class'), 'A property leads to a class, not to a datatype.');
      if (!all.some((node) => can(node, 'attribute'))) return undefined;
      if (operator.kind === 'range-restriction')
        return 'The range of an attribute takes no other input: draw an inclusion from it to the datatype.';
      return unless(can(filler, 'data'), 'An attribute leads to a datatype, not to a class.');
    }
    default:
      return 'Only an operator or a restriction takes inputs.';
  }
}
