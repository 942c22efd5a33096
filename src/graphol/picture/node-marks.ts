import { localName } from '../../rdf/prefixes';
import { datatypeOf, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { type Box, type DiagramNode, isTermNode, type NodeContent, type Point, type TermNode } from '../model';
import type { Look } from '../names';
import { boundsOf, holds, ORIGIN, overlap, plus, polygon, polyline } from '../notation/geometry';
import { labelOffsetOf, NODE_KINDS } from '../notation/node-kinds';
import { showQuantifier } from '../notation/quantifier';
import { FONT_SIZE, LINE_HEIGHT, shorten, textWidth, wrap } from '../notation/text';
import { type Mark, type Paint, type TextMark, textBox } from './marks';

const LONGEST_VALUE = 40;
const BORROWED_DASH = '4 3';

function showValue(value: Term): string {
  const text = `"${shorten(lexicalOf(value).replace(/\s+/g, ' '), LONGEST_VALUE)}"`;
  if (languageOf(value)) return `${text}@${languageOf(value)}`;
  return datatypeOf(value) === xsd('string') ? text : `${text}^^${localName(datatypeOf(value))}`;
}

/** A facet has two lines; a node without a label has none. */
export function captionOf(node: NodeContent, nameOf: Look['nameOf']): string[] {
  if ('iri' in node) return [nameOf(node.iri)];
  if ('quantifier' in node) return [showQuantifier(node.quantifier)];
  if (node.kind === 'literal') return [showValue(node.value)];
  if (node.kind === 'facet') return [localName(node.facet), shorten(lexicalOf(node.value), LONGEST_VALUE)];
  const { word } = NODE_KINDS[node.kind];
  return word ? [word] : [];
}

function inkOn(color: string): Paint {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 110 ? '#000000' : '#ffffff';
}

/** About the node's centre. */
function labelMarks(node: DiagramNode, look: Look): TextMark[] {
  const size = node.fontSize ?? FONT_SIZE;
  const { x, y } = labelOffsetOf(node);
  const caption = captionOf(node, look.nameOf);
  const within = NODE_KINDS[node.kind].label === 'inside' && holds({ ...node, ...ORIGIN }, { x, y });
  const overflows = (line: string) => textWidth(line, size) > node.width;
  const wrapped = within && isTermNode(node) && wrap(caption.join(''), node.width - 6, size);
  const lines = wrapped && wrapped.length * size * LINE_HEIGHT <= node.height ? wrapped : caption;
  const step = node.kind === 'facet' ? node.height / 2 : size * LINE_HEIGHT;
  const ground = node.color ? (node.color as Paint) : 'paper';
  return lines.map((text, index) => ({
    text,
    x,
    y: y + (index - (lines.length - 1) / 2) * step,
    size,
    fill: within && node.color ? inkOn(node.color) : 'ink',
    ...((!within || overflows(text)) && { halo: within ? ground : 'ground' }),
  }));
}

const NOTE_SIZE = 8;

/** Under a name that stands beside or below the shape, where the drawing has left room for text; else under the shape. */
function placeOutside(node: TermNode, look: Look, note: TextMark): Point {
  const name = boundsOf(labelMarks(node, look).map(textBox));
  const underName = name.y + (name.height + textBox(note).height) / 2;
  const isBeside = Math.abs(name.x) > node.width / 2 && name.y > -node.height / 2;
  if (!isBeside) return { x: 0, y: Math.max(underName, node.height / 2 + NOTE_SIZE) };
  const outwards = (textBox(note).width - name.width) / 2;
  return { x: name.x + Math.sign(name.x) * outwards, y: underName };
}

/**
 * Small print that tells a term from others: its module if it is a borrowed class, its namespace if another term has its
 * name, and that it is retired. It runs along the lower edge where the name leaves room for that, and else below.
 */
function noteMarks(node: DiagramNode, look: Look): TextMark[] {
  if (!isTermNode(node)) return [];
  const lender = node.kind === 'concept' ? look.lenderOf?.(node.iri) : undefined;
  const needed = [look.homeOf?.(node.iri), look.isRetired(node.iri) && 'retired'].filter(
    (note) => typeof note === 'string',
  );
  const text = (lender && !look.homeOf?.(node.iri) ? [lender, ...needed] : needed).join(' · ');
  if (text === '') return [];
  const fitting = needed.length > 0 ? text : shorten(text, Math.floor(node.width / (NOTE_SIZE * 0.6)));
  const fill = node.color ? inkOn(node.color) : 'ink';
  const inside: TextMark = { text: fitting, x: 0, y: node.height / 2 - NOTE_SIZE + 1, size: NOTE_SIZE, fill };
  const hasRoom =
    node.kind === 'concept' &&
    textWidth(fitting, NOTE_SIZE) < node.width &&
    !labelMarks(node, look).some((label) => overlap(textBox(label), textBox(inside)));
  if (hasRoom) return [inside];
  return needed.length > 0 ? [{ ...inside, ...placeOutside(node, look, inside), fill: 'ink', halo: 'ground' }] : [];
}

/** Functional is a double rim and inverse functional a solid one; both together take a half each. */
function rimMarks(node: TermNode, look: Look, fill: Paint): Mark[] {
  const flags = look.flagsOf(node.iri);
  const double = flags.includes('functional') && (node.kind === 'role' || node.kind === 'attribute');
  const solid = flags.includes('inverseFunctional') && node.kind === 'role';
  if (!double && !solid) return [];
  const { outline } = NODE_KINDS[node.kind];
  const [x, y] = [node.width / 2, node.height / 2];
  const inner = node.kind === 'role' ? 1 - (4 * Math.hypot(x, y)) / (x * y) : 0.68;
  const whole = outline.path(node.width, node.height);
  const rightHalf = polygon([
    { x: 0, y: -y },
    { x, y: 0 },
    { x: 0, y },
  ]);
  return [
    { path: whole, fill: double ? 'paper' : 'ink', stroke: 'ink' },
    ...(double && solid ? [{ path: rightHalf, fill: 'ink' } as const] : []),
    { path: outline.path(node.width * inner, node.height * inner), fill, stroke: 'ink' },
  ];
}

/** About the node's centre. */
export function nodeMarks(node: DiagramNode, look: Look): Mark[] {
  const { outline, solid } = NODE_KINDS[node.kind];
  const fill = solid ? 'ink' : ((node.color as Paint | undefined) ?? 'paper');
  const rim = isTermNode(node) ? rimMarks(node, look, fill) : [];
  const divider = [-1, 1].map((side) => ({ x: side * (node.width / 2 - 5), y: 0 }));
  const shape: Mark[] = rim.length > 0 ? rim : [{ path: outline.path(node.width, node.height), fill, stroke: 'ink' }];
  const isBorrowed = isTermNode(node) && look.lenderOf?.(node.iri) !== undefined;
  return [
    ...(isBorrowed ? shape.map((mark) => ({ ...mark, dash: BORROWED_DASH })) : shape),
    ...(node.kind === 'facet' ? [{ path: polyline(divider), stroke: 'ink' } as const] : []),
    ...labelMarks(node, look),
    ...noteMarks(node, look),
  ];
}

/** In the diagram's coordinates. */
export const labelBoxes = (node: DiagramNode, look: Look): Box[] =>
  labelMarks(node, look).map((mark) => textBox({ ...mark, ...plus(node, mark) }));

/** The node with its label. */
export const extentOf = (node: DiagramNode, look: Look): Box => boundsOf([node, ...labelBoxes(node, look)]);
