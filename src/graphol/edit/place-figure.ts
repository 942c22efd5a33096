import type { Axiom } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { drawAxiom, type TermNodes, termKindOf } from '../draw/figures';
import { Sketch } from '../draw/sketch';
import { type Subject, subjectOf } from '../draw/subject';
import { type Diagram, type DiagramNode, isTermNode, type Point, type TermNode } from '../model';
import { bottom, boundsOf, distance, GRID, left, ORIGIN, plus, rounded } from '../notation/geometry';
import { wiringOf } from '../wiring';
import { bestPlaced, outwards, roomFor } from './free-space';
import type { Drawn } from './items';
import { addFigure } from './recipes';

const COLUMN_GAP = 40;
const ROW_GAP = 20;
/** A term that stands further away than this is drawn again, and not joined by a long line. */
const NEAR = 800;

const nodesOf = (diagram: Diagram, { kind, iri }: Subject): TermNode[] =>
  diagram.nodes.filter(isTermNode).filter((node) => node.kind === kind && node.iri === iri);

/** The node to grow the figure from: that of its subject, else of another of its terms. */
function anchorOf(diagram: Diagram, axiom: Axiom): TermNode | undefined {
  const named = signature(axiom).map(({ entity, iri }) => ({ kind: termKindOf(entity), iri }));
  const degree = (node: TermNode) => wiringOf(diagram).edgesAt(node.id).length;
  for (const term of [subjectOf(axiom), ...named]) {
    if (!term?.kind || term.kind === 'value-domain') continue;
    const [best] = nodesOf(diagram, { kind: term.kind, iri: term.iri }).sort((a, b) => degree(b) - degree(a));
    if (best) return best;
  }
  return undefined;
}

/** Whether it only joins names, so that it reads best between the nodes that are there. */
const joinsNames = (axiom: Axiom): boolean =>
  ('operands' in axiom && axiom.operands.every((operand) => typeof operand === 'string')) ||
  ('sub' in axiom && typeof axiom.sub === 'string' && typeof axiom.sup === 'string') ||
  (axiom.kind === 'ClassAssertion' && typeof axiom.class === 'string') ||
  axiom.kind.endsWith('ObjectPropertyAssertion');

function sketchFigure(diagram: Diagram, axiom: Axiom, anchor: TermNode | undefined): Sketch {
  const sketch = new Sketch(diagram);
  const used = new Set<string>();
  const term: TermNodes = (kind, iri) => {
    const isAtHand = (node: TermNode) =>
      node === anchor || (anchor !== undefined && joinsNames(axiom) && distance(node, anchor) < NEAR);
    const [present] = nodesOf(diagram, { kind, iri })
      .filter((node) => isAtHand(node) && !used.has(node.id))
      .sort((a, b) => distance(a, anchor ?? a) - distance(b, anchor ?? b));
    const id = present?.id ?? sketch.node({ kind, iri });
    used.add(id);
    return id;
  };
  drawAxiom(sketch, axiom, term);
  return sketch;
}

/** The new nodes as a tree that grows to the right, each at its offset from the root. */
function asTree(sketch: Sketch, root: DiagramNode): Map<string, Point> {
  const wiring = wiringOf({ id: '', name: '', nodes: sketch.nodes, edges: sketch.edges });
  const depths = new Map([[root.id, 0]]);
  const children = new Map<string, DiagramNode[]>();
  const widths = [roomFor(root).width];
  for (const [id, depth] of depths) {
    const ends = new Set(wiring.edgesAt(id).flatMap(({ source, target }) => [source, target]));
    const next = [...ends].filter((end) => !depths.has(end)).flatMap((end) => wiring.node(end) ?? []);
    children.set(id, next);
    for (const node of next) {
      depths.set(node.id, depth + 1);
      widths[depth + 1] = Math.max(widths[depth + 1] ?? 0, roomFor(node).width);
    }
  }
  // Nodes that hang only on other nodes of the diagram.
  children.get(root.id)?.push(...sketch.nodes.filter(({ id }) => !depths.has(id)));

  const offsets = new Map<string, Point>();
  let nextRow = 0;
  const place = (node: DiagramNode, depth: number, x: number): number => {
    const beyond = x + (widths[depth] ?? 0) / 2 + COLUMN_GAP + (widths[depth + 1] ?? 110) / 2;
    const rows = (children.get(node.id) ?? []).map((child) => place(child, depth + 1, beyond));
    const height = roomFor(node).height + ROW_GAP;
    const y = rows.length > 0 ? ((rows[0] ?? 0) + (rows.at(-1) ?? 0)) / 2 : nextRow + height / 2;
    if (rows.length === 0) nextRow += height;
    offsets.set(node.id, { x, y });
    return y;
  };
  const middle = place(root, 0, 0);
  return new Map([...offsets].map(([id, { x, y }]) => [id, rounded({ x, y: y - middle }, GRID)]));
}

/** Draws the axiom's figure in free space: beside a term of it that the diagram has, or else below all the rest. */
export function placeFigure(diagram: Diagram, axiom: Axiom): Drawn {
  const anchor = anchorOf(diagram, axiom);
  const inFamily = anchor && asFamily(diagram, anchor, axiom);
  if (inFamily) return inFamily;

  const figure = sketchFigure(diagram, axiom, anchor);
  const root = anchor ?? figure.nodes[0];
  if (!root) return { diagram, items: [] };
  const offsets = asTree(figure, root);
  const at = (origin: Point, side: number) => (sketch: Sketch) => {
    for (const node of figure.nodes) {
      const { x, y } = offsets.get(node.id) ?? ORIGIN;
      sketch.nodes.push({ ...node, ...plus(origin, { x: side * x, y }) });
    }
    sketch.edges.push(...figure.edges);
    return root.id;
  };
  const all = boundsOf(diagram.nodes);
  const lift = Math.min(...[...offsets.values()].map(({ y }) => y));
  const below = diagram.nodes.length === 0 ? ORIGIN : { x: anchor?.x ?? left(all) + 60, y: bottom(all) + 90 - lift };
  const beside = (node: Point) =>
    [0, 160].flatMap((gap) =>
      outwards(6).flatMap((row) => [1, -1].map((side) => at({ x: node.x + side * gap, y: node.y + 60 * row }, side))),
    );
  const placed = bestPlaced(diagram, [...(anchor ? beside(anchor) : []), at(rounded(below, GRID), 1)]);
  return { diagram: placed.diagram, items: [...figure.nodes, ...figure.edges].map(({ id }) => id) };
}

/** A parent goes above its child, as when it is added by hand. */
function asFamily(diagram: Diagram, anchor: TermNode, axiom: Axiom): Drawn | undefined {
  if (!('sub' in axiom) || axiom.annotations || typeof axiom.sub !== 'string' || typeof axiom.sup !== 'string') {
    return undefined;
  }
  const isChild = anchor.iri === axiom.sub;
  const drawn = addFigure(diagram, anchor, {
    make: isChild ? 'superclass' : 'subclass',
    iri: isChild ? axiom.sup : axiom.sub,
  });
  return drawn.ok ? drawn.value : undefined;
}
