import { create } from 'zustand';
import { type PasteColumn, pastedRows, pasteRows, placeFinder } from '../../../../rail/journey/paste';
import { retime, setPass, withTime } from '../../../../rail/journey/point-edits';
import { reportTime } from '../../../../rail/journey/report-edits';
import type { Side } from '../../../../rail/journey/schedule';
import { followUps, readDwellCell, readTimeCell } from '../../../../rail/journey/typed-cells';
import type { RunView } from '../../../../rail/journey/view';
import type { Role } from '../../../../rail/time/roles';
import type { Time } from '../../../../rail/time/stamp';
import type { Graph } from '../../../../rdf/graph';
import { currentData, editRail, editRows } from '../../../railway/editing';
import { whenClear } from '../../../railway/fields/moment-field';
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
  if (!editRows('Change a time', run.id, (points) => retime(points, index, side, time)) || !time) return;
  const choices = followUps(before, index, side, time).map(({ label, points }) => ({
    label,
    run: () => void editRows(label, run.id, () => points),
  }));
  if (choices.length > 0) useOffer.setState({ data: currentData(), run: run.id, choices });
}

export const makePass = (run: RunView, index: number, pass: boolean): boolean =>
  editRows(pass ? 'Make a pass' : 'Make a stop', run.id, (points) => setPass(points, index, pass));

/** Takes what was typed in a time cell, or says why not. */
export function typeTime(run: RunView, index: number, side: Side, role: Role, text: string): string | undefined {
  if (!run.rows[index]) return undefined;
  const take = (time: Time | undefined) => {
    if (role === 'Planned') moveTime(run, index, side, time);
    else if (role === 'Actual' || role === 'Forecast')
      editRail('Report a time', (draft) => reportTime(draft, run.id, index, side, role, time));
    else editRows('Change a time', run.id, (points) => withTime(points, index, side, time, role));
  };
  const setting = { date: run.date ?? today(), home: currentProject().zone };
  const typed = readTimeCell(run.rows, { index, side, role }, text, setting);
  if (!typed.ok) return typed.reason;
  if (typed.value.kind === 'pass') makePass(run, index, true);
  else if (typed.value.kind === 'empty') take(undefined);
  else whenClear(typed.value.resolved, take);
  return undefined;
}

/** Takes what was typed in a Stop cell, or says why not. */
export function typeDwell(run: RunView, index: number, text: string): string | undefined {
  const row = run.rows[index];
  const typed = readDwellCell(row, text);
  if (!typed.ok) return typed.reason;
  if (typed.value.kind !== 'dwell') return void makePass(run, index, typed.value.kind === 'pass');
  const { departure } = typed.value;
  if (row?.pass)
    editRows('Make a stop', run.id, (points) => retime(setPass(points, index, false), index, 'departure', departure));
  else moveTime(run, index, 'departure', departure);
  return undefined;
}

export function pasteInto(run: RunView, row: number, column: PasteColumn, text: string, insert: boolean): void {
  editRows('Paste rows', run.id, (points, draft) => {
    const placeNamed = placeFinder(draft, currentProject().zone);
    return pasteRows(points, pastedRows(text), { row, column, insert, date: run.date ?? today(), placeNamed });
  });
}
