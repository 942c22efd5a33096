import type { Iri } from '../../rdf/term';
import { Sketch } from '../draw/sketch';
import { readGraphol } from '../file/read';
import { writeGraphol } from '../file/write';
import { type Diagram, emptyModel, isTermNode, type Model, type Point, type TermFacts } from '../model';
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

/** On the system's clipboard a clip is a small GRAPHOL file, so what is pasted is checked like any other file. */
export const clipText = ({ nodes, edges, terms }: Clip): string =>
  writeGraphol({ ...emptyModel(), terms, diagrams: [{ id: 'd1', name: 'Copied', nodes, edges }] }).text;

export function clipIn(text: string): Clip | undefined {
  if (!/<graphol[\s>]/.test(text.slice(0, 200))) return undefined;
  const { diagrams, terms } = readGraphol(text);
  return diagrams[0] && { nodes: diagrams[0].nodes, edges: diagrams[0].edges, terms };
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
