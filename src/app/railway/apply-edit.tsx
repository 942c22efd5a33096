import { ok, type Result } from '../../base/result';
import type { Project } from '../../project/project';
import { railGraph } from '../../project/rail-graph';
import { type Draft, edit } from '../../rail/graph/draft';
import { dayOfRun } from '../../rail/series/day';
import { daysTouchedBy, seriesOf, storedChange, withDays } from '../../rail/series/derived';
import { needlessTriples } from '../../rail/series/expand';
import { type DayEdit, dayEditBetween, type Scope, widenEdit } from '../../rail/series/widen';
import type { Change, Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { notify } from '../store/notices';
import { currentProject, editProject, undo, useHistory } from '../store/project';
import { showDialog } from '../ui/dialog';
import { ScopeDialog, useScope } from './scope';

export interface RailEditOptions {
  /** Edits in a row with the same gesture undo as one. */
  readonly gesture?: string | undefined;
  /** It makes no sense for other days of a series. */
  readonly thisDayOnly?: boolean;
  /** It is too grave to go by an earlier answer on its days, and its own answer is not kept. */
  readonly alwaysAsks?: boolean;
}

interface Worked {
  readonly change: Change;
  readonly notes: readonly string[];
}

function workOut(graph: Graph, work: (draft: Draft) => unknown): Result<Worked> {
  let notes: readonly string[] = [];
  const result = edit(graph, { base: currentProject().base }, (draft) => {
    work(draft);
    notes = draft.notes;
  });
  return result.ok ? ok({ change: result.value, notes }) : result;
}

/** The project after an edit to `graph`. A day that the edit leaves just as its series has it is not stored. */
function edited(project: Project, graph: Graph, change: Change, open: Term | undefined): Project {
  const data = project.data.apply(storedChange(graph, change));
  if (data === project.data) return project;
  const runs = new Set([...(open ? [open] : []), ...daysTouchedBy(graph, change).map(({ id }) => id)]);
  const days = [...runs].flatMap((run) => {
    const day = dayOfRun(data, run);
    return day ? [{ ...day, run }] : [];
  });
  const remove = days.length > 0 ? needlessTriples(railGraph({ ...project, data }), days) : [];
  return { ...project, data: data.apply({ remove, add: [] }) };
}

function tell(notes: readonly string[]): void {
  if (notes.length > 0) notify(notes.join(' '), { action: { label: 'Undo', run: undo } });
}

/** The project with the edit made to more days than its own, and what to say of that. */
function widened(project: Project, dayEdit: DayEdit, scope: Exclude<Scope, 'day'>) {
  const graph = railGraph(project);
  const worked = workOut(graph, (draft) => widenEdit(draft, dayEdit, scope));
  return worked.ok
    ? ok({ ...worked.value, project: edited(project, graph, worked.value.change, dayEdit.run) })
    : worked;
}

/** Replaces the last step, which changed one day, by the same change to more days. */
function widenLastStep({ day, run }: DayEdit, scope: Exclude<Scope, 'day'>): boolean {
  const { project: after, past } = useHistory.getState();
  const before = past.at(-1)?.project ?? after;
  const [graph, editedGraph] = [before, after].map((project) => withDays(railGraph(project), [day]));
  const dayEdit = graph && editedGraph && dayEditBetween(graph, editedGraph, run);
  if (!dayEdit) return true;
  const result = widened(before, dayEdit, scope);
  if (!result.ok) {
    notify(result.reason);
    return false;
  }
  useHistory.setState({ project: result.value.project });
  tell(result.value.notes);
  return true;
}

/** The edit stands for its own day meanwhile, so that what was typed stays in sight. */
function askScope(dayEdit: DayEdit, keepsAnswer: boolean): void {
  const series = seriesOf(railGraph(currentProject()), dayEdit.day.series);
  const asked = currentProject();
  const cancel = () => currentProject() === asked && undo();
  const choose = (scope: Scope) => {
    if (currentProject() !== asked) return true;
    if (scope !== 'day' && !widenLastStep(dayEdit, scope)) return false;
    if (keepsAnswer && useScope.getState().run === dayEdit.run) useScope.setState({ scope });
    return true;
  };
  if (!series) return;
  showDialog((close) => (
    <ScopeDialog
      series={series}
      date={dayEdit.day.date}
      keepsAnswer={keepsAnswer}
      onChoose={choose}
      onCancel={cancel}
      onClose={close}
    />
  ));
}

/** Makes an edit that is worked out from `graph` one step of the project's history. */
export function applyEdit(
  label: string,
  graph: Graph,
  work: (draft: Draft) => unknown,
  { gesture, thisDayOnly, alwaysAsks }: RailEditOptions = {},
): boolean {
  const worked = workOut(graph, work);
  if (!worked.ok) return editProject(label, () => worked);
  const { change, notes } = worked.value;
  const { run } = useScope.getState();
  const scope = alwaysAsks ? undefined : useScope.getState().scope;
  const mayWiden = run !== undefined && scope !== 'day' && !thisDayOnly && dayOfRun(graph, run);
  const dayEdit = mayWiden ? dayEditBetween(graph, graph.apply(change), run) : undefined;

  if (dayEdit && scope && scope !== 'day') {
    const result = widened(currentProject(), dayEdit, scope);
    if (!result.ok) return editProject(label, () => result);
    editProject(label, () => ok(result.value.project), { gesture });
    tell([...notes, ...result.value.notes]);
    return true;
  }
  editProject(label, (project) => ok(edited(project, graph, change, run)), { gesture });
  tell(notes);
  if (dayEdit) askScope(dayEdit, !alwaysAsks);
  return true;
}
