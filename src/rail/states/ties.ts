import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Draft } from '../graph/draft';
import { one, type Reader, textOf } from '../graph/reader';
import { isRun } from '../journey/run';
import { rg } from '../vocabulary';

// A tie says at which calls of a run a composition or a load begins and ends. A call is stored as a place and which
// visit to it, so that it names no node of any one version of the schedule. A tie is no part of what a message
// carries, so it is rewritten on a state that was sent too.

type Calls = readonly { readonly place: Term | undefined }[];

const ENDS = {
  fromRow: { place: rg('fromPlace'), visit: rg('fromVisit') },
  toRow: { place: rg('toPlace'), visit: rg('toVisit') },
};
const CALL_TERMS = Object.values(ENDS).flatMap(({ place, visit }) => [place, visit]);
export const TIE_TERMS = [rg('duringRun'), ...CALL_TERMS];

/** Rows of a timetable. A state holds on the sections between the two. */
export interface Rows {
  readonly fromRow: number;
  /** Infinity for a composition that holds until the next. */
  readonly toRow: number;
}

export function tiedRun(g: Reader, state: Term): Term | undefined {
  const run = one(g, state, rg('duringRun'));
  return run !== undefined && isRun(g, run) ? run : undefined;
}

/** It is kept as a record of its run, and holds at no call. */
export const isWithdrawn = (g: Reader, state: Term): boolean =>
  g.outgoing(state).has(rg('duringRun')) && !CALL_TERMS.some((term) => g.outgoing(state).has(term));

const visitsTo = (calls: Calls, place: Term | undefined) =>
  calls.flatMap((call, row) => (call.place === place ? [row] : []));

/** Undefined where the tie names a call that the timetable does not have. */
export function tiedRows(g: Reader, state: Term, calls: Calls): Rows | undefined {
  const rowOf = ({ place, visit }: typeof ENDS.fromRow) =>
    visitsTo(calls, one(g, state, place))[Number(textOf(g, state, visit) ?? 1) - 1];
  const hasEnd = Object.values(ENDS.toRow).some((term) => g.outgoing(state).has(term));
  const fromRow = rowOf(ENDS.fromRow);
  const toRow = hasEnd ? rowOf(ENDS.toRow) : Infinity;
  return fromRow === undefined || toRow === undefined ? undefined : { fromRow, toRow };
}

export function writeTie(draft: Draft, state: Term, run: Term, calls: Calls, rows: Rows): void {
  draft.set(state, rg('duringRun'), run);
  for (const end of ['fromRow', 'toRow'] as const) {
    const call = calls[rows[end]];
    const visit = call && visitsTo(calls, call.place).indexOf(rows[end]) + 1;
    draft.set(state, ENDS[end].place, call?.place);
    draft.set(state, ENDS[end].visit, visit ? literal(String(visit), xsd('integer')) : undefined);
  }
}

export function withdraw(draft: Draft, state: Term, run: Term): void {
  untie(draft, state);
  draft.set(state, rg('duringRun'), run);
}

export function untie(draft: Draft, state: Term): void {
  for (const term of TIE_TERMS) if (draft.outgoing(state).has(term)) draft.set(state, term, undefined);
}
