import { meaningOf } from '../axioms/diagram-axioms';
import { soundnessOf } from '../axioms/soundness';
import { type Diagram, type DiagramEdge, type DiagramNode, isTermNode, type NodeKind } from '../model';
import { amend } from '../optional';
import { inputsOf, wiringOf } from '../wiring';
import { removeItems, reversed } from './items';
import { applyPatch } from './patch';

// A figure that loses an input says something else: “at most 1 Tank” becomes “at most 1 of anything”. So a deleted node
// takes with it what is built on it. Only a list of operands can outlive one of them, and then keeps just those of its
// arrows that still follow from what was said.

/** What the loss of an operand does to the things that the list stands for. */
const LISTS: Partial<Record<NodeKind, 'shrinks' | 'grows'>> = {
  union: 'shrinks',
  'disjoint-union': 'shrinks',
  enumeration: 'shrinks',
  intersection: 'grows',
};

interface Options {
  /**
   * The user pointed at these very nodes on the canvas. Figures that say nothing yet are left to be finished, and a list
   * that has two operands left stays as it is, though it says something new.
   */
  readonly byHand?: boolean;
}

export function removeWithDependents(diagram: Diagram, items: readonly string[], { byHand }: Options = {}): Diagram {
  const wiring = wiringOf(diagram);
  const speaking = new Set(meaningOf(diagram).statements.flatMap((statement) => statement.items));
  const gone = new Set(items);
  const shortened = new Set<string>();
  const operandsLeft = (list: DiagramNode) =>
    inputsOf(wiring, list).filter(({ edge, node }) => !gone.has(edge.id) && !gone.has(node.id));

  // A list may lose its operands one after another, so a node can come up twice.
  const queue = items.filter(wiring.node);
  for (const id of queue) {
    for (const edge of wiring.edgesAt(id)) {
      const operator = edge.kind === 'input' && edge.source === id ? wiring.node(edge.target) : undefined;
      if (!operator || isTermNode(operator) || gone.has(operator.id)) continue;
      if (byHand && !speaking.has(operator.id)) continue;
      gone.add(edge.id);
      const isList = operator.kind in LISTS && soundnessOf(diagram).isSound(operator.id);
      const left = isList ? operandsLeft(operator).length : 0;
      if (byHand && items.includes(id) && left > 1) continue;
      if (left > 0 && shortened.has(operator.id)) continue;
      (left > 0 ? shortened : gone).add(operator.id);
      queue.push(operator.id);
    }
  }

  const changeOf = (id: string) => (shortened.has(id) ? LISTS[wiring.node(id)?.kind ?? 'literal'] : undefined);
  const stillHolds = (sub: string, sup: string) => changeOf(sub) !== 'grows' && changeOf(sup) !== 'shrinks';
  const weakened: DiagramEdge[] = [];
  for (const edge of diagram.edges) {
    if (edge.kind === 'input' || !(shortened.has(edge.source) || shortened.has(edge.target))) continue;
    const holds = stillHolds(edge.source, edge.target);
    if (edge.kind === 'equivalence' && holds) weakened.push({ ...edge, kind: 'inclusion' });
    else if (edge.kind === 'equivalence' && stillHolds(edge.target, edge.source)) {
      weakened.push({ ...reversed(edge), kind: 'inclusion' });
    } else if (!holds) gone.add(edge.id);
  }
  const cut = removeItems(applyPatch(diagram, { edges: weakened }), [...gone]);
  return [...shortened].reduce(withoutListOfOne, cut);
}

/** The one operand that is left takes the list's place. */
function withoutListOfOne(diagram: Diagram, id: string): Diagram {
  const wiring = wiringOf(diagram);
  const list = wiring.node(id);
  const [only, ...more] = list && list.kind !== 'enumeration' ? inputsOf(wiring, list) : [];
  if (!only || more.length > 0) return diagram;
  const edges = wiring
    .edgesAt(id)
    .filter(({ kind, source, target }) => kind !== 'input' && source !== only.node.id && target !== only.node.id)
    .map((edge) => {
      const end = edge.source === id ? 'source' : 'target';
      return amend(edge, { [end]: only.node.id, [`${end}Anchor`]: undefined, bends: undefined });
    });
  return removeItems(applyPatch(diagram, { edges }), [id]);
}
