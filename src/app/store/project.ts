import { create } from 'zustand';
import { ok, type Result } from '../../base/result';
import * as history from '../../project/history';
import { blankProject, type Project } from '../../project/project';
import type { Change, Graph } from '../../rdf/graph';
import { dismiss, notify, useNotices } from './notices';
import { currentRoute, hrefOf, routeAt } from './route';

export const newProject = (): Project => blankProject(Intl.DateTimeFormat().resolvedOptions().timeZone);

export const useHistory = create<history.History>(() => history.startHistory(newProject()));

// An offer to undo is for the edit that it came with, and goes with the next.
useHistory.subscribe(() => {
  for (const notice of useNotices.getState().notices) if (notice.action?.run === undo) dismiss(notice);
});

/** The selector must return a part of the project, not a new object. */
export const useProject = <T>(selector: (project: Project) => T): T => useHistory(({ project }) => selector(project));

export const currentProject = (): Project => useHistory.getState().project;

export interface EditOptions {
  /** Edits in a row with the same gesture undo as one. */
  readonly gesture?: string | undefined;
  /** Where Undo goes back to, if the address does not say all of it. */
  readonly place?: string;
}

/** One undo step, named by `label`. A refusal is shown to the user. Returns whether the edit applied. */
export function editProject(
  label: string,
  edit: (project: Project) => Result<Project>,
  options?: EditOptions,
): boolean {
  const result = edit(currentProject());
  if (!result.ok) {
    notify(result.reason);
    return false;
  }
  const { view, params } = currentRoute();
  const step = { label, project: result.value, place: hrefOf(view, params), ...options };
  useHistory.setState((state) => history.record(state, step));
  return true;
}

export function editData(label: string, edit: (data: Graph) => Result<Change>, options?: EditOptions): boolean {
  const apply = (project: Project) => {
    const result = edit(project.data);
    if (!result.ok) return result;
    const data = project.data.apply(result.value);
    return ok(data === project.data ? project : { ...project, data });
  };
  return editProject(label, apply, options);
}

export function undo(): void {
  reveal(useHistory.getState().past.at(-1));
  useHistory.setState(history.undo);
}

export function redo(): void {
  reveal(useHistory.getState().future.at(-1));
  useHistory.setState(history.redo);
}

/** Nothing is undone out of sight: an edit that was made in another view or on another diagram is gone back to. */
function reveal(step: history.Step | undefined): void {
  if (!step?.place) return;
  const [here, there] = [currentRoute(), routeAt(step.place)];
  const differs = (name: string) => there.params[name] !== undefined && there.params[name] !== here.params[name];
  if (here.view !== there.view || differs('module') || differs('diagram') || differs('run')) location.hash = step.place;
}
