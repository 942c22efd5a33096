import { ok, type Result, refuse } from '../../base/result';
import type { Diagram, DiagramEdge, DiagramNode, EdgeKind } from '../model';
import { isTermKind } from '../notation/node-kinds';
import { inputsOf, type Wiring, wiringOf, withEdge } from '../wiring';
import { edgeFault } from './edge-rules';

/** Why the diagram cannot have this edge, added or in the place of the one with its id; nothing if it can. */
export function connectionFault(diagram: Diagram, edge: DiagramEdge): string | undefined {
  const before = wiringOf(diagram);
  const after = withEdge(before, edge);
  const fault = edgeFault(after, edge);
  if (fault) return fault;
  if (repeats(after, edge)) return 'These two are joined like that already.';
  if (edge.kind !== 'input') return undefined;
  // An input settles what its operator stands for, which the edges further on must agree with.
  const fed = new Set([edge.target]);
  for (const id of fed) {
    if (id === edge.source) return 'An expression cannot be an input of itself.';
    for (const other of after.edgesAt(id)) {
      if (other === edge) continue;
      if (other.kind === 'input' && other.source === id) fed.add(other.target);
      const broken = edgeFault(after, other);
      if (broken && !edgeFault(before, other)) return broken;
    }
  }
  return undefined;
}

function repeats(wiring: Wiring, edge: DiagramEdge): boolean {
  const into = wiring.node(edge.target)?.kind;
  if (edge.kind === 'input' && (into === 'role-chain' || into === 'property-assertion')) return false;
  const undirected = edge.kind === 'equivalence' || edge.kind === 'same' || edge.kind === 'different';
  return wiring
    .edgesAt(edge.source)
    .some(
      (other) =>
        other !== edge &&
        other.kind === edge.kind &&
        (other.target === edge.target || (undirected && other.source === edge.target)),
    );
}

/** Two individuals can be linked by any property, or be the same or different, so the user is asked. */
export const areIndividuals = (source: DiagramNode, target: DiagramNode): boolean =>
  source !== target && source.kind === 'individual' && target.kind === 'individual';

/** The edge that a drag from `source` to `target` draws, or why there is none. */
export function connect(diagram: Diagram, source: string, target: string, wanted?: EdgeKind): Result<EdgeKind> {
  const wiring = wiringOf(diagram);
  const [from, to] = [wiring.node(source), wiring.node(target)];
  if (!from || !to) return refuse('That node is gone.');
  if (!wanted && areIndividuals(from, to)) return refuse('Say how the two are related.');
  const kinds = wanted ? [wanted] : likelyKinds(wiring, from, to);
  const faults = kinds.map((kind) => connectionFault(diagram, { id: '', kind, source, target }));
  const kind = kinds[faults.indexOf(undefined)];
  return kind ? ok(kind) : refuse(faults[0] ?? '');
}

/** Most likely first. Punning is never guessed. */
function likelyKinds(wiring: Wiring, source: DiagramNode, target: DiagramNode): EdgeKind[] {
  if (source.kind === 'property-assertion') return ['membership'];
  if (source.kind === 'individual') {
    return target.kind === 'enumeration' || target.kind === 'property-assertion' ? ['input'] : ['membership'];
  }
  if (isTermKind(target.kind) || target.kind === 'literal' || target.kind === 'facet') return ['inclusion'];
  const inputs = inputsOf(wiring, target).length;
  if (target.kind === 'role-inverse') return inputs ? ['equivalence'] : ['input'];
  const used = wiring.edgesAt(target.id).length > inputs;
  const awaitsSubclass = 'quantifier' in target && source.kind === 'concept' && inputs > 0 && !used;
  const statesRange = source.kind === 'range-restriction' && inputs > 1;
  return awaitsSubclass || statesRange ? ['inclusion', 'input'] : ['input', 'inclusion'];
}
