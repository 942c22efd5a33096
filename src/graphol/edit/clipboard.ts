import type { Iri } from '../../rdf/term';
import { Sketch } from '../draw/sketch';

import { type Diagram, isTermNode, type Model, type Point, type TermFacts } from '../model';
import { boundsOf, GRID, minus, rounded } from '../notation/geometry';
import type { Drawn } from './items';
import { type Patch, shifted } from './patch';

/** These nodes, and the edges between them. */
export function partOf(diagram: Diagram, items: readonly string[]): Patch {
  const ids = new Set(items);
  return {
    nodes: diagram.nodes.filter(({ id }) => ids.has(id)),
    edges: diagram.edges.filter(({ source, target }) => ids.has(source) && ids.has(target)),
  };
}

export interface Clip extends Patch {
  /** So that a term keeps its flags and annotations in another project. */
  readonly terms: Readonly<Record<Iri, TermFacts>>;
}

export function copy(model: Model, diagram: Diagram, items: readonly string[]): Clip {
  const part = partOf(diagram, items);
  const iris = new Set(part.nodes.filter(isTermNode).map(({ iri }) => iri));
  return { ...part, terms: Object.fromEntries(Object.entries(model.terms).filter(([iri]) => iris.has(iri))) };
}

/** With its middle near `at`, and its nodes still on the grid if they were. */
export function paste(diagram: Diagram, clip: Patch, at: Point): Drawn {
  const sketch = new Sketch(diagram);
  const { nodes, edges } = shifted(clip, rounded(minus(at, boundsOf(clip.nodes)), GRID));
  const ids = new Map([
    ...nodes.map(({ id }) => [id, sketch.freshId('n')] as const),
    ...edges.map(({ id }) => [id, sketch.freshId('e')] as const),
  ]);
  const fresh = (id: string) => ids.get(id) ?? id;
  for (const node of nodes) {
    const inputs = 'inputs' in node && node.inputs?.filter((id) => ids.has(id)).map(fresh);
    sketch.nodes.push({ ...node, id: fresh(node.id), ...(inputs && { inputs }) });
  }
  for (const edge of edges) {
    sketch.edges.push({ ...edge, id: fresh(edge.id), source: fresh(edge.source), target: fresh(edge.target) });
  }
  return { diagram: sketch.diagram(), items: [...ids.values()] };
}
