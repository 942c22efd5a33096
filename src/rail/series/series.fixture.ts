import { edit } from '../graph/draft';
import { runView } from '../journey/view';
import { at, workbench } from '../run.fixture';
import { calendarOf, everyDay } from './calendar';
import { runOfDay, storedChange, withDays } from './derived';
import { repeatRun } from './make-series';
import { dayEditBetween, widenEdit } from './widen';

export const daily = (first, last) => calendarOf(everyDay({ first, last }));

/** A series to edit in a test, as the app does: on a graph with the day that is looked at. */
export function seriesBench(text = undefined, calendar = daily('2026-05-04', '2026-05-10'), timing = {}) {
  const bench = workbench();
  const first = bench.run(text, calendar.first);
  let edits = 0;
  const days = {
    bench,
    first,
    series: undefined,
    notes: [],
    repeat(train = 'vehicles and loads') {
      days.series = bench.do((draft) => repeatRun(draft, first, { calendar, ...timing }, train));
      return days;
    },
    /** An edit to the series as a whole. */
    do(work) {
      bench.do((draft) => {
        work(draft, days.series);
        days.notes = draft.notes;
      });
    },
    look(date, later = 0) {
      const day = { series: days.series, date, later };
      const graph = withDays(bench.graph, [day]);
      return { graph, run: runOfDay(graph, day) };
    },
    view(date, later = 0) {
      const { graph, run } = days.look(date, later);
      return runView(graph, run);
    },
    lines(date, later = 0) {
      const { graph, run } = days.look(date, later);
      return workbench(graph).lines(run);
    },
    edit(date, scope, work) {
      const { graph, run } = days.look(date);
      const options = { base: 'https://example.org/test/', seed: `day ${edits++}`, now: at('2026-01-01T12:00Z') };
      const change = edit(graph, options, (draft) => work(draft, run));
      if (!change.ok) throw new Error(change.reason);
      const dayEdit = scope !== 'day' && dayEditBetween(graph, graph.apply(change.value), run);
      if (dayEdit) days.do((draft) => widenEdit(draft, dayEdit, scope));
      else bench.graph = bench.graph.apply(storedChange(graph, change.value));
    },
  };
  return days;
}
