import type { Drawing } from './drawing';
import type { Part } from './plan';

export type Heading = 'up' | 'down' | 'left' | 'right';

/**
 * The part that an arrow key leads to, among `stops`: the next in the same column, or one in the nearest column
 * to that side. The owner of `from` and the parts that it owns come before any others there.
 */
export function stepFrom(from: Part, heading: Heading, stops: readonly Part[], { boxes }: Drawing): Part | undefined {
  if (heading === 'up' || heading === 'down') {
    const column = stops.filter((part) => depthOf(part) === depthOf(from));
    return column[column.indexOf(from) + (heading === 'up' ? -1 : 1)];
  }
  const next = stops.filter((part) => depthOf(part) === depthOf(from) + (heading === 'left' ? -1 : 1));
  const related = next.filter((part) => part.id === from.owner || part.owner === from.id);
  const gap = (part: Part) => Math.abs((boxes.get(part.id)?.y ?? 0) - (boxes.get(from.id)?.y ?? 0));
  return (related.length > 0 ? related : next).toSorted((a, b) => gap(a) - gap(b))[0];
}

/** How many links it is from the middle, negative on the left. A class or a gap counts with the parts beyond it. */
const depthOf = ({ column }: Part) => Math.sign(column) * Math.ceil(Math.abs(column) / 2);
