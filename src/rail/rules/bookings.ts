import { error, type Finding } from '../../base/finding';
import type { Graph } from '../../rdf/graph';
import { runLabel } from '../journey/run';
import { type Row, type RunView, runView } from '../journey/view';
import { type BookedLeg, type Booking, type BookingFacts, bookingName, rowsOfLeg } from '../network/bookings';
import { expectedMoments, plannedMoments } from '../network/movement';
import { readSite } from '../network/site';
import { placeName } from '../places/place';
import { durationText, latenessText, momentText } from '../time/format';
import { MINUTE } from '../time/stamp';
import { inZone } from '../time/zone';
import { rg } from '../vocabulary';
import { withFix } from './describe';

interface Ride {
  readonly run: RunView;
  readonly span: readonly [number, number];
}

/** Passengers board and leave, and goods are loaded and unloaded. */
const WORDING = {
  ticket: {
    from: 'boards',
    to: 'leaves',
    both: 'boards and leaves',
    apart: (off: string, on: string) => `leaves one train at ${off}, but boards the next at ${on}`,
  },
  waybill: {
    from: 'is loaded onto',
    to: 'is unloaded from',
    both: 'is loaded onto and unloaded from',
    apart: (off: string, on: string) => `is unloaded from one train at ${off}, but loaded onto the next at ${on}`,
  },
};

function rideOf(graph: Graph, kind: BookingFacts['kind'], leg: BookedLeg): Ride | string {
  if (leg.run === undefined) return 'has a leg with no run';
  const run = runView(graph, leg.run);
  const label = `run ${runLabel(run)}`;
  for (const [verb, place] of [
    [WORDING[kind].from, leg.from],
    [WORDING[kind].to, leg.to],
  ] as const) {
    if (place === undefined) return `does not say where it ${verb} ${label}`;
    const at = `${verb} ${label} at ${placeName(graph, place)}`;
    const visits = run.rows.filter((row) => row.place === place);
    if (visits.length === 0) return `${at}, which is not on its way`;
    if (visits.every(({ pass }) => pass)) return `${at}, where it does not stop`;
    if (readSite(graph, place).junction) return `${at}, which is a junction and takes no passengers or goods`;
  }
  const [span, from, to] = [rowsOfLeg(run.rows, leg), placeName(graph, leg.from), placeName(graph, leg.to)];
  if (!span)
    return leg.from === leg.to
      ? `${WORDING[kind].both} ${label} at ${from}`
      : `runs backwards: ${label} calls at ${to} before ${from}`;
  return run.rows[span[1]]?.dropped ? `needs ${label} as far as ${to}, but it is cancelled` : { run, span };
}

function changeFault(before: Ride, after: Ride, { kind, changeMinutes: minutes }: BookingFacts): string | undefined {
  const [i, j] = [before.span[1], after.span[0]];
  const [off, on] = [before.run.rows[i], after.run.rows[j]];
  if (!off || !on) return undefined;
  // As after two runs were joined: the booking stays aboard.
  if (before.run === after.run && i === j) return undefined;
  if (off.place !== on.place) return WORDING[kind].apart(off.name, on.name);
  const [arrives, leaves] = [
    expectedMoments(before.run.rows)[i]?.arrival,
    expectedMoments(after.run.rows)[j]?.departure,
  ];
  if (arrives === undefined || leaves === undefined || leaves - arrives >= minutes * MINUTE) return undefined;
  const when = (ms: number, row: Row) =>
    momentText(inZone(ms, row.zone, (row.arrival.Planned ?? row.departure.Planned)?.offset));
  const delay = arrives - (plannedMoments(off)?.arrival ?? arrives);
  const late = delay > 0 ? `, ${latenessText(delay)}` : '';
  const short = leaves >= arrives ? `; the change needs ${durationText(minutes * MINUTE)}` : '';
  const [first, second] = [before, after].map(({ run }) => run.numbers[0] ?? run.title);
  return `misses its change at ${off.name}: run ${first} arrives at ${when(arrives, off)}${late}, and run ${second} leaves at ${when(leaves, on)}${short}`;
}

/** The first reason why a booking cannot be travelled, to follow its name in a sentence. Reported delays count. */
export function bookingFault(graph: Graph, booking: BookingFacts): string | undefined {
  let before: Ride | undefined;
  for (const leg of booking.legs) {
    const ride = rideOf(graph, booking.kind, leg);
    if (typeof ride === 'string') return ride;
    const fault = before && changeFault(before, ride, booking);
    if (fault) return fault;
    before = ride;
  }
  return before ? undefined : 'names no run';
}

export function checkBooking(booking: Booking, graph: Graph): Finding[] {
  const fault = bookingFault(graph, booking);
  if (!fault) return [];
  const finding = error('booking-invalid', booking.id, `${bookingName(booking)} ${fault}.`);
  if (booking.legs.some(({ run }) => run)) return [finding];
  // With no run left, there is no screen on which to mend it.
  const own = [booking.id, ...graph.objects(booking.id, rg('hasLeg'))].flatMap((node) => graph.about(node));
  return [withFix(finding, `Delete the ${booking.kind}`, own, [])];
}
