import { create } from 'zustand';
import { railGraph } from '../../project/rail-graph';
import { type Draft, edit } from '../../rail/graph/draft';
import { isLocked, type Run, runOf } from '../../rail/journey/run';
import { editSeries, likeRuns } from '../../rail/journey/series';
import type { Point } from '../../rail/journey/timetable';
import { editTimetable } from '../../rail/journey/write-timetable';
import { fillPasses } from '../../rail/network/run-edits';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { notify } from '../store/notices';
import { currentProject, editData, undo, useProject } from '../store/project';
import { currentRoute, navigate, type Params, type ViewName } from '../store/route';

/** The graph that the railway views read: the data, with what the user's ontologies add. */
export const useData = (): Graph => useProject(railGraph);

export const currentData = (): Graph => railGraph(currentProject());

/** One undo step. A refusal is shown, and gives false. Whatever else the edit changes is shown too. */
export function editRail(label: string, work: (draft: Draft) => unknown): boolean {
  let notes: readonly string[] = [];
  const applied = editData(label, () =>
    edit(currentData(), { base: currentProject().base }, (draft) => {
      work(draft);
      notes = draft.notes;
    }),
  );
  if (applied && notes.length > 0) notify(notes.join(' '), { action: { label: 'Undo', run: undo } });
  return applied;
}

/** An edit that takes something away says so, and offers it back. */
export const removeRail = (done: string, work: (draft: Draft) => unknown): boolean =>
  editRail(done, (draft) => {
    draft.note(`${done}.`);
    work(draft);
  });

/** The series whose runs take each timetable edit together. */
export const useTogether = create<{ series?: Term | undefined }>(() => ({}));

/** The run, and those that take each edit together with it. */
export function editedWith(draft: Draft, run: Run): Term[] {
  const together = run.series !== undefined && run.series === useTogether.getState().series;
  return [run.id, ...(together ? likeRuns(draft, run.id) : [])];
}

export function editRows(
  label: string,
  run: Term,
  change: (points: readonly Point[], draft: Draft) => readonly Point[],
  afterwards?: (draft: Draft) => void,
): boolean {
  const before = currentData();
  const { series, schedule } = runOf(before, run);
  const write = series !== undefined && series === useTogether.getState().series ? editSeries : editTimetable;
  const applied = editRail(label, (draft) => {
    write(draft, run, (points) => change(points, draft));
    afterwards?.(draft);
  });
  if (schedule && isLocked(before, schedule) && runOf(currentData(), run).schedule !== schedule) {
    notify('The issued version stays as it was. You are now editing a new draft.');
  }
  return applied;
}

/** Adds the places that the net has between two points, as passes. Each run's own times count, so a series is left alone. */
export const fillIn = (run: Term, first?: number, last?: number): boolean =>
  editRail('Fill in pass-through points', (draft) =>
    editTimetable(draft, run, (points) => fillPasses(draft, run, points, first, last)),
  );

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
