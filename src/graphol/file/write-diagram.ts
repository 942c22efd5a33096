import { localName } from '../../rdf/prefixes';
import { lexicalOf } from '../../rdf/term';
import { type Diagram, type DiagramEdge, type DiagramNode, isTermNode } from '../model';
import { boundsOf, ORIGIN, plus } from '../notation/geometry';
import { DEFAULT_FILL, labelOffsetOf, NODE_KINDS } from '../notation/node-kinds';
import { showQuantifier } from '../notation/quantifier';
import { FONT_SIZE, textWidth } from '../notation/text';
import { inputsOf, type Wiring, wiringOf } from '../wiring';
import { writeAnnotations, writeLiteral } from './write-values';
import { element, plain } from './xml-lines';

type IdOf = (id: string) => string;

const USUAL_SIDE = 5000;

export function writeDiagram(diagram: Diagram): string[] {
  const wiring = wiringOf(diagram);
  const idOf = loadableIds(diagram);
  // Eddy's canvas is a square about the origin, and what lies outside it cannot be reached.
  const box = boundsOf([...diagram.nodes, ...diagram.edges.flatMap((edge) => edge.bends ?? [])]);
  const reach = Math.max(2 * Math.abs(box.x) + box.width, 2 * Math.abs(box.y) + box.height);
  const side = Math.max(USUAL_SIDE, Math.ceil(reach / 1000 + 0.5) * 1000);
  return element('diagram', { name: diagram.name, width: side, height: side, description: diagram.description }, [
    ...diagram.nodes.flatMap((node) => writeNode(node, wiring, idOf)),
    ...diagram.edges.flatMap((edge) => writeEdge(edge, wiring, idOf)),
  ]);
}

/** Eddy refuses a whole file over one id that is not a letter and digits. */
function loadableIds({ nodes, edges }: Diagram): IdOf {
  const loadable = ({ id }: { id: string }) => /^[A-Za-z]\d{1,9}$/.test(id);
  if (nodes.every(loadable) && edges.every(loadable)) return (id) => id;
  const ids = new Map([
    ...nodes.map(({ id }, index) => [id, `n${index}`] as const),
    ...edges.map(({ id }, index) => [id, `e${index}`] as const),
  ]);
  return (id) => ids.get(id) ?? id;
}

function writeContent(node: DiagramNode): string[] {
  if (isTermNode(node)) return plain('iri', node.iri);
  if (node.kind === 'literal') return writeLiteral('literal', node.value);
  if (node.kind !== 'facet') return [];
  return plain('facet', [...plain('constrainingFacet', node.facet), ...writeLiteral('literal', node.value)]);
}

function writeLabel(node: DiagramNode): string[] {
  const { label, word } = NODE_KINDS[node.kind];
  if (label === 'none') return [];
  const facet = node.kind === 'facet' ? `Facet(<${node.facet}> "${lexicalOf(node.value)}")` : '';
  const text = 'quantifier' in node ? showQuantifier(node.quantifier) : facet;
  const size = node.fontSize ?? FONT_SIZE;
  const width = Math.ceil(textWidth(isTermNode(node) ? localName(node.iri) : (word ?? text), size)) + 8;
  const place = plus(node, labelOffsetOf(node));
  return element('label', { ...place, width, height: 23, customSize: node.fontSize ? 1 : 0, size }, text);
}

function writeNode(node: DiagramNode, wiring: Wiring, idOf: IdOf): string[] {
  const { solid, ordered } = NODE_KINDS[node.kind];
  const { kind, x, y, width, height } = node;
  const inputs = ordered && inputsOf(wiring, node).map(({ edge }) => idOf(edge.id));
  const color = node.color ?? (solid ? '#000000' : DEFAULT_FILL);
  return element('node', { id: idOf(node.id), type: kind, color, inputs: inputs?.join(',') }, [
    ...element('geometry', { x, y, width, height }),
    ...writeContent(node),
    ...writeLabel(node),
  ]);
}

function writeEdge(edge: DiagramEdge, wiring: Wiring, idOf: IdOf): string[] {
  const points = [
    plus(wiring.node(edge.source) ?? ORIGIN, edge.sourceAnchor ?? ORIGIN),
    ...(edge.bends ?? []),
    plus(wiring.node(edge.target) ?? ORIGIN, edge.targetAnchor ?? ORIGIN),
  ];
  return element('edge', { id: idOf(edge.id), type: edge.kind, source: idOf(edge.source), target: idOf(edge.target) }, [
    ...points.flatMap(({ x, y }) => element('point', { x, y })),
    ...writeAnnotations(edge.annotations),
  ]);
}
