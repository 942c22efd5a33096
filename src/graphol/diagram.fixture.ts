import { axiomKey } from '../owl/syntax/functional-writer';
import { meaningOf } from './axioms/diagram-axioms';
import { Sketch } from './draw/sketch';
import { isTermKind } from './notation/node-kinds';
import { typedQuantifier } from './notation/quantifier';

export const iri = (name) => `https://example.org/ontology#${name}`;

/** Nodes are `id: 'kind text'`, in a row; edges are `'source kind target'`. */
export function diagramOf(nodes, ...edges) {
  const sketch = new Sketch();
  Object.entries(nodes).forEach(([id, spec], index) => {
    const [kind, text] = spec.split(' ');
    const content = isTermKind(kind)
      ? { iri: iri(text ?? id) }
      : /^(domain|range)-/.test(kind)
        ? { quantifier: typedQuantifier(text ?? 'some') }
        : text && { value: text };
    sketch.node({ kind, ...content }, { x: 200 * index, y: 0 });
    sketch.nodes[index] = { ...sketch.nodes[index], id };
  });
  for (const [source, kind, target] of edges.map((edge) => edge.split(' '))) sketch.edge(kind, source, target);
  return { ...sketch.diagram(), id: 'd1', name: 'Test' };
}

/** Its axioms, with local names. */
export const saidOn = (diagram) =>
  meaningOf(diagram).statements.map(({ axiom }) => axiomKey(axiom).replace(/<[^>]*#([^>]*)>/g, '$1'));
