import { CalendarDays, ChevronDown, ChevronLeft, ChevronRight, Repeat } from 'lucide-react';
import { useMemo } from 'react';
import { counted } from '../../../../base/wording';
import type { Run } from '../../../../rail/journey/run';
import { dayKey, dayOfRun, type SeriesDay, seriesMembers } from '../../../../rail/series/day';
import { runOfDay, seriesOf, storedDaysOf } from '../../../../rail/series/derived';
import { allDaysOf } from '../../../../rail/series/listing';
import { makeSeriesOfCopies } from '../../../../rail/series/make-series';
import { timingText } from '../../../../rail/series/names';
import type { Series } from '../../../../rail/series/series';
import { differsFromSeries } from '../../../../rail/series/status';
import { followSeries } from '../../../../rail/series/store-day';
import type { Scope } from '../../../../rail/series/widen';
import { dayText } from '../../../../rail/time/format';
import type { Term } from '../../../../rdf/term';
import { editRail, editSeries, show, useData } from '../../../railway/editing';
import { scopeLabels, useScope } from '../../../railway/scope';
import { currentRoute } from '../../../store/route';
import { Button, IconButton } from '../../../ui/button';
import { Select } from '../../../ui/fields';
import { Menu } from '../../../ui/menu';
import { askForCalendar } from './calendar-dialog';
import { seriesActions } from './series-actions';
import './series.css';

function CopiesBar({ group }: { readonly group: Term }) {
  const count = seriesMembers(useData(), group).length;
  if (count < 2) return null;
  return (
    <div className="row series-bar">
      <Repeat className="muted" aria-hidden />
      <span className="muted grow truncate">One of {counted(count, 'copy', 'copies')}. Each is edited by itself.</span>
      <Button
        title="Give them one timetable and a calendar. A copy that differs keeps what it has."
        onClick={() => editSeries('Make a series', (draft) => makeSeriesOfCopies(draft, group))}
      >
        Make them a series
      </Button>
    </div>
  );
}

function DayBar({ run, series, day }: { readonly run: Run; readonly series: Series; readonly day: SeriesDay }) {
  const [data, scope] = [useData(), useScope((state) => state.scope)];
  const key = dayKey(day);
  const [days, differs] = useMemo(() => {
    const stored = storedDaysOf(data, series.id).get(key);
    return [allDaysOf(data, series), !!stored && differsFromSeries(data, series, stored)];
  }, [data, series, key]);
  const at = days.findIndex((each) => each.date === day.date && each.later === day.later);
  const step = (icon: typeof ChevronLeft, label: string, other: SeriesDay | undefined) => (
    <IconButton
      icon={icon}
      label={label}
      disabled={!other}
      onClick={() => other && show({ run: runOfDay(data, other), tab: currentRoute().params.tab })}
    />
  );
  const follow = () =>
    editRail('Follow the series again', (draft) => followSeries(draft, run.id), { thisDayOnly: true });
  const scopes = Object.entries(scopeLabels(series)).map(([value, label]) => ({ value: value as Scope, label }));
  return (
    <div className="row series-bar">
      {step(ChevronLeft, 'Previous run of the series', days[at - 1])}
      {step(ChevronRight, 'Next run of the series', days[at + 1])}
      <Button
        variant="quiet"
        icon={CalendarDays}
        title="Open the calendar"
        onClick={() => askForCalendar(series, day.date)}
      >
        <span className="truncate">{timingText(series)}</span>
      </Button>
      {run.date !== day.date && <span className="badge">Counts under {dayText(day.date)}</span>}
      {differs && (
        <Menu entries={[{ label: 'Follow the series again', detail: 'Reports stay', run: follow }]}>
          <button type="button" className="badge chip">
            Differs from the series
          </button>
        </Menu>
      )}
      <Select<Scope | ''>
        label="Plan changes are for"
        value={scope ?? ''}
        options={[{ value: '', label: 'Ask me' }, ...scopes]}
        onChange={(next) => useScope.setState({ scope: next || undefined })}
      />
      <Menu entries={() => seriesActions(series, day.date)} align="end">
        <Button>
          Series
          <ChevronDown aria-hidden />
        </Button>
      </Menu>
    </div>
  );
}

/** Under the title of a run that belongs to a series, or to a group of copies. */
export function SeriesBar({ run }: { readonly run: Run }) {
  const data = useData();
  const [series, day] = [seriesOf(data, run.series), dayOfRun(data, run.id)];
  if (series) return day && <DayBar run={run} series={series} day={day} />;
  return run.series !== undefined && <CopiesBar group={run.series} />;
}
