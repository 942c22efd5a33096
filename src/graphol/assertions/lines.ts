import { addTo } from '../../base/memo';
import { GRID } from '../notation/geometry';
import type { Line, LineEnd } from './arrange';
import type { LinkPart, Part, TermPart } from './plan';
import { identityEdgeOf, isLoop, LOOP_DROP, type Notation } from './shapes';

/**
 * How a line looks where it meets an individual, from top to bottom. Only lines that look alike there may share
 * a trunk: an arrowhead on a shared one would seem to belong to all of them.
 */
const STYLES = ['dotted', 'dashed', 'solid', 'arrowhead'] as const;
type Style = (typeof STYLES)[number];

/** A line from an individual or a value to a part beside it. */
interface Join {
  readonly id: string;
  readonly start: TermPart;
  readonly style: Style;
  readonly part: Part;
  /** The side of the part that it arrives on. */
  readonly side: LineEnd['side'];
  /** How far below the part's own line it arrives. */
  readonly drop?: number;
}

/** The line from a part's owner to the part. */
export const ownerLineId = (part: Part): string => `${part.id} owner`;
/** The line from a link's other end to the link. */
export const otherLineId = (link: LinkPart): string => `${link.id} other`;

const sideFacing = (part: Part, other: Part): LineEnd['side'] => (other.column < part.column ? 'left' : 'right');

function joinsOf(part: Part, termPart: (id: string) => TermPart, notation: Notation): Join[] {
  if (part.owner === undefined || part.kind === 'individual' || part.kind === 'value') return [];
  const owner = termPart(part.owner);
  const side = sideFacing(part, owner);
  const fromOwner = { id: ownerLineId(part), start: owner, part, side };
  const plain = notation === 'full' ? 'dashed' : 'solid';
  if (part.kind === 'gap')
    return [{ ...fromOwner, style: !part.isOutgoing && plain === 'solid' ? 'arrowhead' : plain }];
  if (part.kind !== 'link') return [{ ...fromOwner, style: 'dotted' }];

  const other = termPart(part.other);
  const styleAt = (isSubject: boolean): Style => {
    if (identityEdgeOf(part, other)) return 'solid';
    return notation === 'simple' && !isSubject ? 'arrowhead' : plain;
  };
  const farSide: LineEnd['side'] = side === 'left' ? 'right' : 'left';
  const arrival = isLoop(part) ? { side, drop: LOOP_DROP } : { side: farSide };
  return [
    { ...fromOwner, style: styleAt(part.isOutgoing) },
    { id: otherLineId(part), start: other, style: styleAt(!part.isOutgoing), part, ...arrival },
  ];
}

/** The lines that join the parts. Each starts at an individual or a value. */
export function linesOf(parts: readonly Part[], termPart: (id: string) => TermPart, notation: Notation): Line[] {
  const joins = parts.flatMap((part) => joinsOf(part, termPart, notation));
  const startKey = ({ start, part }: Join) => `${sideFacing(start, part)} ${start.id}`;
  const stylesAt = new Map<string, Style[]>();
  for (const join of joins) addTo(stylesAt, startKey(join), join.style);

  return joins.map((join) => {
    const { id, start, style, part, side, drop = 0 } = join;
    // A notation has three styles, so the lines are at most one step from the middle.
    const styles = STYLES.filter((each) => stylesAt.get(startKey(join))?.includes(each));
    const offset = (styles.indexOf(style) - Math.floor(styles.length / 2)) * GRID;
    return {
      id,
      from: { block: start.id, side: sideFacing(start, part), offset },
      to: { block: part.id, side, offset: drop },
    };
  });
}
