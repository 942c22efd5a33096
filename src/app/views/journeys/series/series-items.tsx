import { ChevronDown, ChevronRight } from 'lucide-react';
import { capital } from '../../../../base/wording';
import { weekdayOf } from '../../../../rail/series/calendar';
import type { SeriesDay } from '../../../../rail/series/day';
import { runOfDay } from '../../../../rail/series/derived';
import { dayNear, listedDay } from '../../../../rail/series/listing';
import { seriesLabel, timingText } from '../../../../rail/series/names';
import { clockMark } from '../../../../rail/series/pattern-triples';
import { patternOn, periodsInUse, type Series } from '../../../../rail/series/series';
import { marksOf } from '../../../../rail/series/status';
import { markedClock, shortDate, WEEKDAYS } from '../../../../rail/time/format';
import { useData } from '../../../railway/editing';
import { today } from '../../../railway/today';
import { hrefOf } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { ContextMenu } from '../../../ui/menu';
import { seriesActions } from './series-actions';
import './series.css';

interface ItemProps {
  readonly series: Series;
  readonly tab: string | undefined;
  readonly current: boolean;
}

interface SeriesItemProps extends ItemProps {
  readonly isOpen: boolean;
  readonly onToggle: () => void;
  /** Its link leads to the day nearest to this. */
  readonly date: string | undefined;
}

export function SeriesItem({ series, tab, current, isOpen, onToggle, date = today() }: SeriesItemProps) {
  const data = useData();
  const [title, near] = [seriesLabel(data, series), dayNear(data, series, date)];
  const leaves = patternOn(series, near?.date ?? date).calls[0]?.departure.Planned;
  return (
    <ContextMenu entries={() => seriesActions(series, near?.date ?? date)}>
      <div className="row series-item">
        <IconButton
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`Days of ${title}`}
          aria-expanded={isOpen}
          onClick={onToggle}
        />
        <a
          className="list-item run-item grow"
          href={hrefOf('journeys', { run: near && runOfDay(data, near), tab })}
          aria-current={current}
          title={title}
        >
          <span className="row">
            <span className="grow">{title}</span>
            <span className="muted small">{leaves !== undefined && clockMark(leaves)}</span>
          </span>
          <span className="muted small">{timingText(series, 'short')}</span>
        </a>
      </div>
    </ContextMenu>
  );
}

export function DayItem({ series, day, tab, current }: ItemProps & { readonly day: SeriesDay }) {
  const data = useData();
  const run = listedDay(data, series, day);
  const [mark] = marksOf(data, series, day);
  const { date } = day;
  const leaves = run.departure && markedClock(run.departure, run.zone, date);
  const isRenumbered = run.numbers[0] !== periodsInUse(series)[0]?.pattern.numbers[0];
  const remark = mark ? capital(mark.replace('reported on', 'reported')) : isRenumbered && run.numbers[0];
  return (
    <ContextMenu entries={() => seriesActions(series, day.date)}>
      <a
        className="list-item run-item series-day"
        href={hrefOf('journeys', { run: run.id, tab })}
        aria-current={current}
      >
        <span className={run.cancelled ? 'grow cancelled' : 'grow'}>
          {WEEKDAYS[weekdayOf(date)]} {shortDate(date).slice(0, -5)}
          <span className="visually-hidden"> {date.slice(0, 4)}</span>
        </span>
        <span className="muted small truncate">
          {remark && !series.interval && run.date === date ? remark : [remark, leaves].filter(Boolean).join(' · ')}
        </span>
      </a>
    </ContextMenu>
  );
}
