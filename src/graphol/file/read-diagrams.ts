import { ReadError } from '../../rdf/read-error';
import type { XmlElement } from '../../rdf/xml';
import type { Diagram, DiagramEdge, DiagramNode, NodeContent, Point, TermKind } from '../model';
import { isEdgeKind } from '../notation/edge-kinds';
import { minus, samePoint } from '../notation/geometry';
import { DEFAULT_FILL, isInside, isNodeKind, isTermKind, NODE_KINDS, ownLabelOffset } from '../notation/node-kinds';
import { parseQuantifier } from '../notation/quantifier';
import { FONT_SIZE } from '../notation/text';
import { amend, present } from '../optional';
import { inputsOf, wiringOf } from '../wiring';
import { child, descend, type Resolve, readAnnotations, required, textOf, wholeNumber } from './elements';

/** What differs between the versions of the format: how a node gives its name or its value. */
export interface Dialect {
  readonly resolve: Resolve;
  readonly content: (element: XmlElement, kind: TermKind | 'literal' | 'facet') => NodeContent;
}

export function readDiagrams(parent: XmlElement, dialect: Dialect): Diagram[] {
  const names = new Set<string>();
  return descend(required(parent, 'diagrams'), 'diagram').map((element, index) => {
    const given = element.attributes.name || `Diagram ${index + 1}`;
    let name = given;
    for (let copy = 2; names.has(name); copy++) name = `${given} (${copy})`;
    names.add(name);
    checkIds(element);
    const nodes = descend(element, 'node').map((node) => readNode(node, dialect));
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const edges = descend(element, 'edge').map((edge) => readEdge(edge, byId, dialect));
    return settleOrder({
      id: `d${index + 1}`,
      name,
      ...present({ description: element.attributes.description }),
      nodes,
      edges,
    });
  });
}

/** A file's `inputs` may name edges that are gone, and omit some that are there. */
function settleOrder(diagram: Diagram): Diagram {
  const settled = (node: DiagramNode) => {
    const inputs = NODE_KINDS[node.kind].ordered && inputsOf(wiringOf(diagram), node).map(({ edge }) => edge.id);
    return amend<DiagramNode & { inputs?: readonly string[] }>(node, { inputs });
  };
  return { ...diagram, nodes: diagram.nodes.map(settled) };
}

function checkIds(diagram: XmlElement): void {
  const seen = new Set<string>();
  for (const { name, attributes, line } of [...descend(diagram, 'node'), ...descend(diagram, 'edge')]) {
    if (!attributes.id) throw new ReadError(`This ${name} has no id.`, line);
    if (seen.has(attributes.id)) throw new ReadError(`The id "${attributes.id}" is used twice in one diagram.`, line);
    seen.add(attributes.id);
  }
}

const pointOf = (element: XmlElement): Point => ({ x: wholeNumber(element, 'x'), y: wholeNumber(element, 'y') });

function readContent(element: XmlElement, dialect: Dialect): NodeContent {
  const { type: kind = '', inputs = '' } = element.attributes;
  if (!isNodeKind(kind)) throw new ReadError(`"${kind}" is not a type of GRAPHOL node.`, element.line);
  if (isTermKind(kind) || kind === 'literal' || kind === 'facet') return dialect.content(element, kind);
  if (kind === 'domain-restriction' || kind === 'range-restriction') {
    return { kind, quantifier: parseQuantifier(textOf(element, 'label')) ?? { kind: 'exists' } };
  }
  return { kind, ...present({ inputs: inputs.split(/[\s,]+/).filter(Boolean) }) };
}

function readNode(element: XmlElement, dialect: Dialect): DiagramNode {
  const content = readContent(element, dialect);
  const own = NODE_KINDS[content.kind];
  const geometry = required(element, 'geometry');
  const centre = pointOf(geometry);
  // Eddy saves a facet with no height.
  const [width = 0, height = 0] = (['width', 'height'] as const).map((side) => {
    const length = wholeNumber(geometry, side);
    return length > 0 ? length : own[side];
  });
  const label = child(element, 'label');
  const offset = label?.attributes.x === undefined ? undefined : minus(pointOf(label), centre);
  const moved = offset && !samePoint(offset, ownLabelOffset(content.kind, height));
  const fontSize = label?.attributes.customSize === '1' ? wholeNumber(label, 'size') : FONT_SIZE;
  const color = element.attributes.color?.toLowerCase() ?? '';
  const coloured = /^#[0-9a-f]{6}$/.test(color) && color !== DEFAULT_FILL && isTermKind(content.kind);
  return {
    id: element.attributes.id ?? '',
    ...content,
    ...centre,
    width,
    height,
    ...(coloured && { color }),
    ...(moved && own.label !== 'none' && { labelOffset: offset }),
    ...(fontSize > 0 && fontSize !== FONT_SIZE && { fontSize }),
  };
}

function readEdge(element: XmlElement, nodes: ReadonlyMap<string, DiagramNode>, dialect: Dialect): DiagramEdge {
  const { id = '', type = '', equivalence, complete } = element.attributes;
  const renamed = type === 'instance-of' ? 'membership' : type;
  const kind = type === 'inclusion' && (equivalence === '1' || complete === '1') ? 'equivalence' : renamed;
  if (!isEdgeKind(kind)) throw new ReadError(`"${kind}" is not a type of GRAPHOL edge.`, element.line);
  const end = (name: 'source' | 'target') => {
    const node = nodes.get(element.attributes[name] ?? '');
    if (!node) throw new ReadError(`The ${name} of the edge "${id}" is not a node of its diagram.`, element.line);
    return node;
  };
  const anchor = (node: DiagramNode, point?: Point) =>
    point && !samePoint(point, node) && isInside(node, point) ? minus(point, node) : undefined;
  const [source, target] = [end('source'), end('target')];
  const points = descend(element, 'point').map(pointOf);
  return {
    id,
    kind,
    source: source.id,
    target: target.id,
    ...present({
      bends: points.slice(1, -1),
      sourceAnchor: anchor(source, points[0]),
      targetAnchor: anchor(target, points.at(-1)),
      annotations: readAnnotations(element, dialect.resolve),
    }),
  };
}
