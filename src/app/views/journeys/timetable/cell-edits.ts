import { create } from 'zustand';
import { type PasteColumn, pastedRows, pasteRows, placeFinder } from '../../../../rail/journey/paste';
import { retime, setPass, withTime } from '../../../../rail/journey/point-edits';
import { reportTime } from '../../../../rail/journey/report-edits';
import type { Side } from '../../../../rail/journey/schedule';
import {
  followUps,
  planKey,
  readDwellCell,
  readTimeCell,
  withPlannedTimes,
} from '../../../../rail/journey/typed-cells';
import { type RunView, runView } from '../../../../rail/journey/view';
import type { Role } from '../../../../rail/time/roles';
import type { Time } from '../../../../rail/time/stamp';
import type { Graph } from '../../../../rdf/graph';
import type { Term } from '../../../../rdf/term';
import { currentData, editRail, editRows } from '../../../railway/editing';
import { whenClear } from '../../../railway/fields/moment-field';
import { today } from '../../../railway/today';
import { currentProject } from '../../../store/project';
import { takeCalls } from '../train/take-calls';

interface Choice {
  readonly label: string;
  /** With `joined`, it is one undo step with the edit that it follows. */
  readonly run: (joined: boolean) => void;
}

interface Offer {
  readonly run?: Term;
  /** It stands only while the run's plan is this. */
  readonly plan?: string;
  readonly choices: readonly Choice[];
}

/** What could follow from the time that was just moved. */
export const useOffer = create<Offer>(() => ({ choices: [] }));

const planOf = (data: Graph, run: Term) => planKey(runView(data, run).rows);

export const standingChoices = (offer: Offer, data: Graph, run: Term): readonly Choice[] =>
  offer.run === run && offer.plan === planOf(data, run) ? offer.choices : [];

let moves = 0;

export function moveTime(run: RunView, index: number, side: Side, time: Time | undefined): void {
  const before = run.timetable?.points ?? [];
  const gesture = `move time ${moves++}`;
  if (!editRows('Change a time', run.id, (points) => retime(points, index, side, time), { gesture }) || !time) return;
  const choices = followUps(before, index, side, time).map(({ label, points: followed }) => ({
    label,
    run: (joined: boolean) =>
      void editRows(label, run.id, (points) => withPlannedTimes(points, followed), {
        gesture: joined ? gesture : undefined,
      }),
  }));
  if (choices.length > 0) useOffer.setState({ run: run.id, plan: planOf(currentData(), run.id), choices });
}

export const makePass = (run: RunView, index: number, pass: boolean): boolean =>
  takeCalls(pass ? 'Make a pass' : 'Make a stop', run, (points) => setPass(points, index, pass));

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
