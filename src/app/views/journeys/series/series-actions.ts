import { Ban, CalendarDays, Hash, RotateCcw, Stamp, Trash2, Undo2 } from 'lucide-react';
import { seriesLabel } from '../../../../rail/series/names';
import type { Series } from '../../../../rail/series/series';
import { deleteSeries, restoreRuns } from '../../../../rail/series/timing-edits';
import type { Term } from '../../../../rdf/term';
import { currentData, editSeries } from '../../../railway/editing';
import type { MenuEntry } from '../../../ui/menu';
import { askForCalendar } from './calendar-dialog';
import { askForRange, type RangeAction } from './range-dialog';

/** For a series, or a group of copies. */
export const deleteSeriesEntry = (id: Term, done: string): MenuEntry => ({
  label: 'Delete the whole series',
  icon: Trash2,
  run: () =>
    editSeries('Delete a series', (draft) => {
      draft.note(done);
      deleteSeries(draft, id);
    }),
});

/** What can be done to a series, starting from one of its days. */
export function seriesActions(series: Series, date: string): MenuEntry[] {
  const ask = (action: RangeAction) => () =>
    askForRange({ action, series, date, scope: action === 'Cancel' ? 'day' : 'onward' });
  const restore = {
    label: 'Bring back the deleted runs',
    icon: Undo2,
    run: () => editSeries('Bring back runs', (draft) => restoreRuns(draft, series.id)),
  };
  return [
    { label: 'Calendar…', icon: CalendarDays, run: () => askForCalendar(series, date) },
    { label: 'Issue days…', icon: Stamp, run: ask('Issue') },
    { label: 'Renumber days…', icon: Hash, run: ask('Renumber') },
    { label: 'Cancel days…', icon: Ban, run: ask('Cancel') },
    { label: 'Reinstate days…', icon: RotateCcw, run: ask('Reinstate') },
    ...(series.removedRuns.length > 0 ? [restore] : []),
    'separator',
    deleteSeriesEntry(series.id, `Deleted the series ${seriesLabel(currentData(), series)}.`),
  ];
}
