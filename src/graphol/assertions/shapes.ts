import { isLiteral } from '../../rdf/term';
import { owl } from '../../rdf/vocabulary';
import type { Box, DiagramNode, NodeContent } from '../model';
import type { Look } from '../names';
import { EDGE_KINDS } from '../notation/edge-kinds';
import { boundsOf, ORIGIN } from '../notation/geometry';
import { shorten, textWidth, wrap } from '../notation/text';
import { captionOf, extentOf } from '../picture/node-marks';
import type { LinkPart, Part, Plan, TermPart } from './plan';

/** `full` is GRAPHOL proper, with a pair for each link. `simple` has one labelled arrow in its place. */
export type Notation = 'full' | 'simple';

/** What is drawn for one part, about the point that its lines meet. */
export interface Shape {
  readonly nodes: readonly DiagramNode[];
  /** The room that it takes. */
  readonly extent: Box;
}

const LONGEST_NAME = 40;
const TERM_HEIGHT = 40;
const NARROWEST = 80;
/** A name that is wider than this goes on two lines if it can. */
const WIDEST_LINE = 130;
const PAIR = { width: 40, height: 20 };
const PROPERTY_SIZES = { role: { width: 32, height: 20 }, attribute: { width: 20, height: 20 } };
const PROPERTY_ABOVE = 40;
/** The pair with the diamonds and numbers of its inputs. */
const PAIR_ROOM: Box = { ...ORIGIN, width: 100, height: PAIR.height };
const GAP_HEIGHT = 24;
/** A link from an individual to itself turns at its far side, and comes back this much lower. */
export const LOOP_DROP = 20;

export function lookOfPlan({ names }: Plan): Look {
  const nameOf = (term: string) => (Object.hasOwn(names, term) && names[term]) || term;
  return {
    nameOf: (term) => shorten(nameOf(term).replace(/\s+/g, ' '), LONGEST_NAME),
    flagsOf: () => [],
    isRetired: () => false,
  };
}

export const isLoop = (link: LinkPart): boolean => link.other === link.owner;

/** GRAPHOL has edges of its own for `owl:sameAs` and `owl:differentFrom`, between two individuals. */
export function identityEdgeOf(link: LinkPart, other: TermPart): 'same' | 'different' | undefined {
  if (other.kind !== 'individual' || isLoop(link)) return undefined;
  if (link.property === owl('sameAs')) return 'same';
  return link.property === owl('differentFrom') ? 'different' : undefined;
}

export const propertyNodeId = (link: LinkPart): string => `${link.id} property`;

function contentOf({ kind, term }: TermPart): NodeContent {
  if (kind === 'value') return { kind: 'literal', value: term };
  return { kind: kind === 'class' ? 'concept' : 'individual', iri: term };
}

/** As narrow as its name allows on two lines. A value is always on one. */
function widthFor(caption: string, canWrap: boolean): number {
  const fits = (width: number) => {
    const lines = canWrap && width >= WIDEST_LINE ? wrap(caption, width - 6) : [caption];
    return lines.length <= 2 && lines.every((line) => textWidth(line) + 20 <= width);
  };
  let width = NARROWEST;
  while (!fits(width)) width += 20;
  return width;
}

function termShape(part: TermPart, look: Look): Shape {
  const content = contentOf(part);
  const width = widthFor(captionOf(content, look.nameOf).join(''), part.kind !== 'value');
  const node = { id: part.id, ...content, ...ORIGIN, width, height: TERM_HEIGHT };
  return { nodes: [node], extent: boundsOf([node]) };
}

/** A pair under its property, whose name is on the side away from the middle. */
function pairShape(link: LinkPart, other: TermPart, look: Look): Shape {
  const kind = isLiteral(other.term) ? 'attribute' : 'role';
  const size = PROPERTY_SIZES[kind];
  const labelX = Math.sign(link.column) * Math.round((size.width + textWidth(look.nameOf(link.property))) / 2 + 6);
  const pair: DiagramNode = { id: link.id, kind: 'property-assertion', ...ORIGIN, ...PAIR };
  const property: DiagramNode = {
    id: propertyNodeId(link),
    kind,
    iri: link.property,
    x: 0,
    y: -PROPERTY_ABOVE,
    ...size,
    labelOffset: { x: labelX, y: 0 },
  };
  return { nodes: [pair, property], extent: boundsOf([PAIR_ROOM, extentOf(property, look)]) };
}

/** Room for words above a line. */
const captionShape = (text: string): Shape => ({
  nodes: [],
  extent: { x: 0, y: -10, width: Math.ceil(textWidth(text)) + 16, height: 20 },
});

/** `termPart` finds the other end of a link. */
export function shapeOf(part: Part, termPart: (id: string) => TermPart, look: Look, notation: Notation): Shape {
  if (part.kind === 'gap') {
    return { nodes: [], extent: { ...ORIGIN, width: Math.ceil(textWidth(part.text)) + 28, height: GAP_HEIGHT } };
  }
  if (part.kind !== 'link') return termShape(part, look);
  const other = termPart(part.other);
  const identity = identityEdgeOf(part, other);
  if (identity) return captionShape(EDGE_KINDS[identity].title);
  const shape = notation === 'simple' ? captionShape(look.nameOf(part.property)) : pairShape(part, other, look);
  return isLoop(part) ? { ...shape, extent: boundsOf([shape.extent, { x: 0, y: LOOP_DROP }]) } : shape;
}
