import { create } from 'zustand';
import { searchKey } from '../../../../base/wording';
import { Refusal } from '../../../../rail/graph/draft';
import { isPassWord, type PasteColumn, pastedRows, pasteRows } from '../../../../rail/journey/paste';
import {
  moveFrom,
  type PlaceRef,
  retime,
  setPass,
  spreadPasses,
  timeBefore,
  withTime,
} from '../../../../rail/journey/point-edits';
import { reportTime } from '../../../../rail/journey/report-edits';
import { carryStates } from '../../../../rail/journey/reshape';
import { SIDES, type Side } from '../../../../rail/journey/schedule';
import { type Point, plannedAt } from '../../../../rail/journey/timetable';
import type { RunView } from '../../../../rail/journey/view';
import { findPlaces, placeName } from '../../../../rail/places/place';
import { delayText } from '../../../../rail/time/format';
import type { Role } from '../../../../rail/time/roles';
import type { Time } from '../../../../rail/time/stamp';
import { parseClock, parseDuration, resolveClock } from '../../../../rail/time/typed-time';
import { inZone } from '../../../../rail/time/zone';
import type { Graph } from '../../../../rdf/graph';
import { editRail, editRows } from '../../../railway/editing';
import { whenClear } from '../../../railway/fields/moment-field';
import { placeFor } from '../../../railway/fields/place-picker';
import { today } from '../../../railway/today';
import { currentProject } from '../../../store/project';

interface Offer {
  /** It stands only while the data is this. */
  readonly data?: Graph;
  readonly run?: string;
  readonly choices: readonly { readonly label: string; readonly run: () => void }[];
}

/** What could follow from the time that was just moved. */
export const useOffer = create<Offer>(() => ({ choices: [] }));

export function moveTime(run: RunView, index: number, side: Side, time: Time | undefined): void {
  const before = run.timetable?.points ?? [];
  const old = before[index]?.[side].Planned;
  if (
    !editRows('Change a time', run.id, (points) => retime(points, index, side, time)) ||
    !old ||
    !time ||
    old.ms === time.ms
  )
    return;
  const times = (points: readonly Point[]) =>
    points.flatMap((point) => SIDES.map((each) => point[each].Planned?.ms)).join();
  const seen = new Set([times(retime(before, index, side, time))]);
  const choices = [
    { label: 'Spread the pass times', points: spreadPasses(before, withTime(before, index, side, time), 'all') },
    {
      label: `Move the later times ${delayText(time.ms - old.ms)}`,
      points: moveFrom(before, index, side, time.ms - old.ms),
    },
  ]
    .filter(({ points }) => !seen.has(times(points)) && seen.add(times(points)))
    .map(({ label, points }) => ({
      label,
      run: () =>
        void editRows(
          label,
          run.id,
          () => points,
          (draft) => carryStates(draft, run),
        ),
    }));
  useOffer.setState({ data: currentProject().data, run: run.id, choices: choices.reverse() });
}

export const makePass = (run: RunView, index: number, pass: boolean): boolean =>
  editRows(pass ? 'Make a pass' : 'Make a stop', run.id, (points) => setPass(points, index, pass));

/** Takes what was typed in a time cell, or says why not. */
export function typeTime(run: RunView, index: number, side: Side, role: Role, text: string): string | undefined {
  const row = run.rows[index];
  if (!row) return undefined;
  const take = (time: Time | undefined) => {
    if (role === 'Planned') moveTime(run, index, side, time);
    else if (role === 'Actual' || role === 'Forecast')
      editRail('Report a time', (draft) => reportTime(draft, run.id, index, side, role, time));
    else editRows('Change a time', run.id, (points) => withTime(points, index, side, time, role));
  };
  if (role === 'Planned' && isPassWord(text)) return void makePass(run, index, true);
  if (text.trim() === '') return void take(undefined);
  // `+5` is that many minutes after the time that stands there, or after the plan.
  const [by, from] = [
    /^\s*[+-]/.test(text) ? parseDuration(text) : undefined,
    row[side].Planned ?? timeBefore(run.rows, index, side),
  ];
  if (by !== undefined && from) return void take(inZone(from.ms + by, row.zone, from.offset));
  const clock = parseClock(text);
  if (!clock.ok) return clock.reason;
  const after = (role === 'Planned' ? undefined : plannedAt(row, side)) ?? timeBefore(run.rows, index, side);
  const zone = row.zone ?? (after || row[side][role] ? undefined : currentProject().zone);
  whenClear(resolveClock(clock.value, { date: run.date ?? today(), zone, after, old: row[side][role] }), take);
  return undefined;
}

export function typeDwell(run: RunView, index: number, text: string): string | undefined {
  const row = run.rows[index];
  if (isPassWord(text) || /^(s|stop)?$/i.test(text.trim())) return void makePass(run, index, isPassWord(text));
  const [dwell, arrival] = [parseDuration(text), row?.arrival.Planned];
  if (dwell === undefined || dwell < 0) return 'Type the length of the stop, like 5 or 30s, or “pass”.';
  if (!row || !arrival) return 'Type the arrival first.';
  const departure = inZone(arrival.ms + dwell, row.zone, arrival.offset);
  if (row.pass)
    editRows('Make a stop', run.id, (points) => retime(setPass(points, index, false), index, 'departure', departure));
  else moveTime(run, index, 'departure', departure);
  return undefined;
}

export function pasteInto(run: RunView, row: number, column: PasteColumn, text: string, insert: boolean): void {
  editRows('Paste rows', run.id, (points, draft) => {
    const made = new Map<string, PlaceRef>();
    const placeNamed = (name: string, current: string | undefined) => {
      const key = searchKey(name);
      if (current && searchKey(placeName(draft, current)) === key) return placeFor(draft, { id: current, name });
      const known = findPlaces(draft.graph, name, 2).filter(
        (place) => place.key === key || place.code === name.toUpperCase(),
      );
      if (known.length > 1) throw new Refusal(`There is more than one place called ${name}. Paste its code instead.`);
      const place = made.get(key) ?? placeFor(draft, known[0] ?? { name });
      made.set(key, place);
      return place;
    };
    return pasteRows(points, pastedRows(text), { row, column, insert, date: run.date ?? today(), placeNamed });
  });
}
