import { useMemo } from 'react';
import { seriesLabel } from '../../../../rail/series/names';
import type { Series } from '../../../../rail/series/series';
import { marksByDate } from '../../../../rail/series/status';
import { setTiming } from '../../../../rail/series/timing-edits';
import { dayText } from '../../../../rail/time/format';
import { editSeries, useData } from '../../../railway/editing';
import { showDialog } from '../../../ui/dialog';
import { TimingDialog } from './timing-form';

interface CalendarDialogProps {
  readonly series: Series;
  readonly date: string;
  readonly onClose: () => void;
}

function CalendarDialog({ series, date, onClose }: CalendarDialogProps) {
  const data = useData();
  const marks = useMemo(() => marksByDate(data, series), [data, series]);
  const whyKept = (day: string) =>
    marks.get(day)?.includes('reported on') ? `${dayText(day)} has been reported on, so it stays.` : undefined;
  return (
    <TimingDialog
      title={`Calendar of ${seriesLabel(data, series)}`}
      start={series}
      periods={series.periods}
      marks={marks}
      date={date}
      whyKept={whyKept}
      submitLabel="Save"
      onSubmit={(timing) => editSeries('Change the calendar', (draft) => setTiming(draft, series.id, timing))}
      onClose={onClose}
    />
  );
}

export const askForCalendar = (series: Series, date: string): void =>
  showDialog((close) => <CalendarDialog series={series} date={date} onClose={close} />);
