import { sizeFor } from '../../../../graphol/draw/sketch';
import { freePoint } from '../../../../graphol/edit/free-space';
import { addNode } from '../../../../graphol/edit/items';
import type { DiagramNode, NodeContent, NodeKind, Point, TermKind } from '../../../../graphol/model';
import { GRID, ORIGIN, rounded } from '../../../../graphol/notation/geometry';
import { isTermKind, NODE_KINDS } from '../../../../graphol/notation/node-kinds';
import { type Iri, literal } from '../../../../rdf/term';
import { xsd } from '../../../../rdf/vocabulary';
import { camera } from '../canvas/camera';
import { currentSelection, draw, refusesEdits, useEditor } from '../session';

export const NODE_KEYS: Readonly<Partial<Record<NodeKind, string>>> = {
  concept: 'C',
  role: 'P',
  attribute: 'A',
  individual: 'I',
  'value-domain': 'T',
  literal: 'V',
  'domain-restriction': 'D',
  'range-restriction': 'R',
  intersection: 'N',
  union: 'U',
  'disjoint-union': 'J',
  complement: 'X',
  enumeration: 'O',
  'role-inverse': 'B',
  'role-chain': 'H',
  'has-key': 'K',
  facet: 'F',
};

function blank(kind: NodeKind): NodeContent {
  if (isTermKind(kind)) return { kind, iri: '' };
  if (kind === 'domain-restriction' || kind === 'range-restriction') return { kind, quantifier: { kind: 'exists' } };
  if (kind === 'facet') return { kind, facet: xsd('minInclusive'), value: literal('') };
  return kind === 'literal' ? { kind, value: literal('') } : { kind };
}

function spotFor(content: NodeContent, at: Point | undefined): Point {
  const { diagram } = currentSelection();
  const spot = rounded(at ?? camera.current?.spot() ?? ORIGIN, GRID);
  return at || !diagram ? spot : freePoint(diagram, { ...spot, ...sizeFor(content) });
}

function add(content: NodeContent, at: Point): void {
  if (draw(`Add ${NODE_KINDS[content.kind].title.toLowerCase()}`, (diagram) => addNode(diagram, content, at)))
    camera.current?.reveal({ ...at, ...sizeFor(content) });
}

/** At that point, or else in free space near the pointer. A term or a value first asks what it is to say. */
export function placeNode(kind: NodeKind, at?: Point): void {
  if (refusesEdits()) return;
  const content = blank(kind);
  const spot = spotFor(content, at);
  useEditor.setState({ tool: undefined, simple: false });
  if ('iri' in content || 'value' in content) {
    useEditor.setState({ naming: { node: { id: '', ...content, ...spot, ...sizeFor(content) }, isNew: true } });
  } else add(content, spot);
}

export function placeTerm(kind: TermKind, iri: Iri, at?: Point): void {
  add({ kind, iri }, spotFor({ kind, iri }, at));
}

export const hasText = (node: DiagramNode): boolean => 'iri' in node || 'value' in node || 'quantifier' in node;

export function startNaming(node: DiagramNode): void {
  if (hasText(node) && !refusesEdits()) useEditor.setState({ naming: { node, isNew: false } });
}
