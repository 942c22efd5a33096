import { byIdentity } from '../../base/memo';
import type { Diagram, DiagramNode } from '../model';
import { edgeFault } from '../rules/edge-rules';
import { MAX_NESTING } from '../rules/sorts';
import { inputsOf, wiringOf } from '../wiring';
import { isProperty } from './expressions';

export interface Fault {
  /** The node or the edge at fault. */
  readonly item: string;
  readonly reason: string;
}

export interface Soundness {
  /** Whether the node, with all that feeds it, is a finished expression. */
  readonly isSound: (id: string) => boolean;
  /** Each fault once, where it is, and not again on what it spoils. */
  readonly faults: readonly Fault[];
}

/** Shared inputs let a few nodes spell an expression of any size. */
const MAX_EXPRESSION_SIZE = 20_000;

export const soundnessOf = byIdentity((diagram: Diagram): Soundness => {
  const wiring = wiringOf(diagram);
  const faults: Fault[] = [];
  /** The size of each sound node's expression, and 0 for an unsound one. */
  const sizes = new Map<string, number>();
  const open = new Set<string>();
  const fail = (item: string, reason: string) => {
    faults.push({ item, reason });
    return 0;
  };

  function measure(node: DiagramNode): number {
    const inputs = inputsOf(wiring, node);
    const parts = inputs.map(({ edge, node: operand }) => {
      const fault = edgeFault(wiring, edge);
      if (fault) return fail(edge.id, fault);
      if (open.has(operand.id)) return fail(edge.id, 'An expression cannot be an input of itself.');
      if (open.size >= MAX_NESTING) return fail(edge.id, `Expressions nest over ${MAX_NESTING} deep.`);
      return visit(operand);
    });
    // A stray input does not spoil a term.
    if ('iri' in node || 'value' in node) return 1;
    if (parts.includes(0)) return 0;
    const lack = lackOf(
      node,
      inputs.map((input) => input.node),
    );
    if (lack) return fail(node.id, lack);
    const size = parts.reduce((sum, part) => sum + part, 1);
    return size > MAX_EXPRESSION_SIZE ? fail(node.id, 'This expression is too large to write out.') : size;
  }

  function visit(node: DiagramNode): number {
    let size = sizes.get(node.id);
    if (size === undefined) {
      open.add(node.id);
      size = measure(node);
      open.delete(node.id);
      sizes.set(node.id, size);
    }
    return size;
  }

  diagram.nodes.forEach(visit);
  return { isSound: (id) => Boolean(sizes.get(id)), faults };
});

function lackOf(node: DiagramNode, inputs: readonly DiagramNode[]): string | undefined {
  const unless = (holds: boolean, reason: string) => (holds ? undefined : reason);
  switch (node.kind) {
    case 'domain-restriction':
    case 'range-restriction': {
      const { quantifier } = node;
      if (!inputs.some(isProperty)) return 'This restriction needs a property or an attribute as its input.';
      const ofValues = node.kind === 'range-restriction' && inputs.some(({ kind }) => kind === 'attribute');
      return unless(
        !ofValues || quantifier.kind === 'exists',
        'The range of an attribute can only be labelled “exists”.',
      );
    }
    case 'role-inverse':
      return unless(inputs.length > 0, 'This inverse needs a property as its input.');
    case 'role-chain':
      return unless(inputs.length > 1, 'This chain needs two properties or more.');
    case 'property-assertion':
      return unless(inputs.length === 2, 'This pair needs a subject and an object.');
    case 'datatype-restriction': {
      const complete = ['value-domain', 'facet'].every((kind) => inputs.some((input) => input.kind === kind));
      return unless(complete, 'This datatype restriction needs a datatype and a facet.');
    }
    case 'has-key':
      return unless(
        inputs.some(isProperty) && !inputs.every(isProperty),
        'This key needs a class, and a property or an attribute.',
      );
    default:
      return unless(inputs.length > 0, 'This operator has no input.');
  }
}
