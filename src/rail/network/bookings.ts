import { counted } from '../../base/wording';
import type { Graph } from '../../rdf/graph';
import { compareText, lexicalOf, type Term } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import { setClasses } from '../extension/set-classes';
import { amountOf, decimalLiteral, wholeLiteral } from '../fleet/characteristics';
import { type Draft, Refusal } from '../graph/draft';
import { isA, membersOf, nameOf, one, type Reader, textOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import type { Point } from '../journey/timetable';
import { runView } from '../journey/view';
import { rg } from '../vocabulary';

export interface BookedLeg {
  readonly run: Term | undefined;
  readonly from: Term | undefined;
  readonly to: Term | undefined;
}

export interface BookingFacts {
  readonly kind: 'ticket' | 'waybill';
  readonly reference: string;
  /** Passengers, or tonnes. */
  readonly amount: number | undefined;
  readonly changeMinutes: number;
  readonly legs: readonly BookedLeg[];
}

export interface Booking extends BookingFacts {
  readonly id: Term;
}

export const amountText = (kind: Booking['kind'], amount: number): string =>
  kind === 'ticket' ? counted(amount, 'passenger') : `${Number(amount.toFixed(3)).toLocaleString('en')} t`;

/** "Ticket T-17". */
export const bookingName = ({ kind, reference }: BookingFacts): string =>
  reference ? `${kind === 'ticket' ? 'Ticket' : 'Waybill'} ${reference}` : `A ${kind}`;

function readBooking(g: Reader, id: Term): Booking {
  const kind = isA(g, id, rg('Waybill')) ? 'waybill' : 'ticket';
  const number = (leg: Term) => Number(textOf(g, leg, rg('legNumber')) ?? 0);
  return {
    id,
    kind,
    reference: nameOf(g, id) ?? '',
    amount:
      kind === 'ticket' ? (amountOf(g.objects(id, rg('passengers'))) ?? 1) : amountOf(g.objects(id, rg('tonnes'))),
    changeMinutes: Number(lexicalOf(one(g, id, rg('changeMinutes')) ?? '')) || 0,
    legs: g
      .objects(id, rg('hasLeg'))
      .toSorted((a, b) => number(a) - number(b))
      .map((leg) => ({
        run: one(g, leg, rg('onRun')),
        from: one(g, leg, rg('boardsAt')),
        to: one(g, leg, rg('leavesAt')),
      })),
  };
}

export const bookingOf = cachedView(readBooking);
export const allBookings = cachedList(
  (graph) => membersOf(graph, rg('Ticket'), rg('Waybill')),
  bookingOf,
  (a, b) => compareText(a.reference, b.reference) || compareText(a.id, b.id),
);

export const bookingsOn = (graph: Graph, run: Term): Booking[] =>
  [...new Set(graph.subjects(rg('onRun'), run).flatMap((leg) => graph.subjects(rg('hasLeg'), leg)))]
    .map((id) => bookingOf(graph, id))
    .sort((a, b) => compareText(a.reference, b.reference));

/** The rows at which a leg begins and ends. Of several visits to a place, it takes those that are closest together. */
export function rowsOfLeg(points: readonly Point[], { from, to }: BookedLeg): readonly [number, number] | undefined {
  const stopsAt = (place: Term | undefined, i: number) => points[i]?.place === place && !points[i]?.pass;
  const first = points.findIndex((_, i) => stopsAt(from, i));
  const end = points.findIndex((_, i) => first >= 0 && i > first && stopsAt(to, i));
  return end < 0 ? undefined : [points.findLastIndex((_, i) => i < end && stopsAt(from, i)), end];
}

/** The passengers and tonnes aboard as the train leaves each row. */
export function loadsAlong(graph: Graph, run: Term): Record<Booking['kind'], number>[] {
  const { rows } = runView(graph, run);
  const loads = rows.map(() => ({ ticket: 0, waybill: 0 }));
  for (const { kind, amount = 0, legs } of bookingsOn(graph, run)) {
    for (const leg of legs) {
      const span = leg.run === run && rowsOfLeg(rows, leg);
      for (const load of span ? loads.slice(...span) : []) load[kind] += amount;
    }
  }
  return loads;
}

/** Makes a booking, or rewrites the one that is given. */
export function writeBooking(draft: Draft, facts: BookingFacts, id = draft.create('booking')): Term {
  const { kind, amount, legs } = facts;
  if (legs.length === 0 || legs.some(({ run, from, to }) => !run || !from || !to))
    throw new Refusal('Each leg needs a run, and the places where it begins and ends.');
  const [railway, rival] = kind === 'ticket' ? [rg('Ticket'), rg('Waybill')] : [rg('Waybill'), rg('Ticket')];
  setClasses(draft, id, { railway, rivals: [rival] });
  draft.setText(id, rdfs('label'), facts.reference);
  draft.set(id, rg('passengers'), kind === 'ticket' ? wholeLiteral(amount) : undefined);
  draft.set(id, rg('tonnes'), kind === 'waybill' ? decimalLiteral(amount) : undefined);
  draft.set(id, rg('changeMinutes'), wholeLiteral((legs.length > 1 && facts.changeMinutes) || undefined));
  const old = draft.objects(id, rg('hasLeg'));
  for (const leg of old.slice(legs.length)) draft.delete(leg);
  legs.forEach(({ run, from, to }, i) => {
    const leg = old[i] ?? draft.create('leg', rg('Leg'));
    draft.add(id, rg('hasLeg'), leg);
    draft.set(leg, rg('legNumber'), wholeLiteral(i + 1));
    draft.set(leg, rg('onRun'), run);
    draft.set(leg, rg('boardsAt'), from);
    draft.set(leg, rg('leavesAt'), to);
  });
  return id;
}

export function deleteBooking(draft: Draft, id: Term): void {
  for (const node of [...draft.objects(id, rg('hasLeg')), id]) draft.delete(node);
}
