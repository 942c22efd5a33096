import { railGraph } from '../../project/rail-graph';
import type { Draft } from '../../rail/graph/draft';
import { isLocked, runOf, scheduleOf } from '../../rail/journey/run';
import type { Point } from '../../rail/journey/timetable';
import { editTimetable } from '../../rail/journey/write-timetable';
import { fillPasses } from '../../rail/network/run-edits';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { currentProject, useProject } from '../store/project';
import { currentRoute, navigate, type Params, useRoute, type ViewName } from '../store/route';
import { applyEdit, type RailEditOptions } from './apply-edit';
import { openRunIn, useWishes, withShownDays } from './shown-days';

/** The graph that the railway views read: the data, what the user's ontologies add, and the days of series on show. */
export const useData = (): Graph => withShownDays(useProject(railGraph), useRoute(openRunIn), useWishes());

export const currentData = (): Graph =>
  withShownDays(railGraph(currentProject()), openRunIn(currentRoute()), useWishes.getState());

/**
 * One undo step. A refusal is shown, and gives false. Whatever else the edit changes is shown too. Where it changes the
 * plan of the open day of a series, the user says which days it is for.
 */
export const editRail = (label: string, work: (draft: Draft) => unknown, options?: RailEditOptions): boolean =>
  applyEdit(label, currentData(), work, options);

/** An edit to a series as a whole. It sees no computed day, and so stores none. */
export const editSeries = (label: string, work: (draft: Draft) => unknown): boolean =>
  applyEdit(label, railGraph(currentProject()), work, { thisDayOnly: true });

/** An edit that takes something away says so, and offers it back. */
export const removeRail = (done: string, work: (draft: Draft) => unknown): boolean =>
  editRail(done, (draft) => {
    draft.note(`${done}.`);
    work(draft);
  });

export function editRows(
  label: string,
  run: Term,
  change: (points: readonly Point[], draft: Draft) => readonly Point[],
  options?: RailEditOptions,
): boolean {
  const before = currentData();
  const { schedule } = runOf(before, run);
  const work = (draft: Draft) => {
    editTimetable(draft, run, (points) => change(points, draft));
    if (schedule && isLocked(before, schedule) && scheduleOf(draft, run) !== schedule)
      draft.note('The issued version stays as it was. You are now editing a new draft.');
  };
  return editRail(label, work, options);
}

/** Adds the places that the net has between two points, as passes. */
export const fillIn = (run: Term, first?: number, last?: number): boolean =>
  editRows('Fill in pass-through points', run, (points, draft) => fillPasses(draft, run, points, first, last));

export const show = (params: Params): void => navigate('journeys', params);

/** Changes the selection within the screen. */
export const select = (params: Params): void =>
  navigate('journeys', { ...currentRoute().params, ...params }, { replace: true });

/** Makes something, and opens it. */
export function createAndShow(label: string, make: (draft: Draft) => Params, view: ViewName = 'journeys'): boolean {
  let params: Params | undefined;
  const applied = editRail(label, (draft) => {
    params = make(draft);
  });
  if (applied && params) navigate(view, params);
  return applied;
}
