import type { Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import type { Booking } from '../network/bookings';
import type { Course } from '../network/course';
import { t, time } from '../vocabulary';

/** Most nodes are of the first four shapes, and few rules can apply to those. */
export const SHAPES = ['instant', 'interval', 'stop', 'section', 'other'] as const;
export type Shape = (typeof SHAPES)[number];

/** Told by one link, so that no other node is read. */
export function shapeOf(graph: Graph, node: Term): Shape {
  const links = graph.outgoing(node);
  if (links.has(time('inXSDDateTimeStamp'))) return 'instant';
  if (links.has(t('hasBeginning'))) return 'interval';
  if (links.has(t('hasOperationalLocation'))) return 'stop';
  return links.has(t('hasOrigin')) ? 'section' : 'other';
}

/** Adds what it finds on one node to `findings`. */
export type NodeCheck = (g: Reader, node: Term, findings: Finding[]) => void;

/** A check, and what it is run on. */
export type Rule =
  | { readonly on: 'node'; readonly shapes: readonly Shape[]; readonly check: NodeCheck }
  /** One run, laid on the net. Each message is prefixed with the run's name. */
  | { readonly on: 'course'; readonly check: (course: Course, graph: Graph) => readonly Finding[] }
  /** All those runs together. */
  | { readonly on: 'traffic'; readonly check: (courses: readonly Course[]) => readonly Finding[] }
  | { readonly on: 'booking'; readonly check: (booking: Booking, graph: Graph) => readonly Finding[] };
