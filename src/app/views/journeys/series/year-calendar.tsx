import { useMemo, useState } from 'react';
import { DayPicker } from 'react-day-picker';
import { type Calendar, datesOf, daysBetween } from '../../../../rail/series/calendar';
import type { DayMark } from '../../../../rail/series/status';
import { dateText } from '../../../../rail/time/format';
import { addDays, dateAt } from '../../../../rail/time/stamp';
import { CALENDAR_PROPS } from '../../../ui/calendar';

interface YearCalendarProps {
  readonly calendar: Calendar;
  /** By date. */
  readonly marks: ReadonlyMap<string, readonly DayMark[]>;
  /** A day that is in view at first. */
  readonly start: string;
  readonly onToggle: (date: string) => void;
}

/** The class of each kind of day, and what the key calls it. */
const KINDS = {
  runs: 'Runs',
  added: 'Added',
  dropped: 'Dropped',
  cancelled: 'Cancelled',
  changed: 'Changed',
  reported: 'Reported on',
  issued: 'Issued',
};
type Kind = keyof typeof KINDS;
const KIND_NAMES = Object.keys(KINDS) as Kind[];
const CLASSES = Object.fromEntries(KIND_NAMES.map((kind) => [kind, `day-${kind}`]));

/** Twelve months, in which a click adds or drops a day. */
export function YearCalendar({ calendar, marks, start, onToggle }: YearCalendarProps) {
  const [month] = useState(
    () => new Date(daysBetween(calendar.first, start) < 330 ? calendar.first : addDays(start, -31)),
  );
  const running = useMemo(() => new Set(datesOf(calendar)), [calendar]);
  const isMarked = (mark: DayMark) => (date: string) => running.has(date) && !!marks.get(date)?.includes(mark);
  const tests: Record<Kind, (date: string) => boolean> = {
    runs: (date) => running.has(date),
    added: (date) => calendar.added.includes(date),
    dropped: (date) => calendar.removed.includes(date),
    cancelled: isMarked('cancelled'),
    changed: isMarked('changed'),
    reported: isMarked('reported on'),
    issued: isMarked('issued'),
  };
  const dateOf = (day: Date) => dateAt(day.getTime());
  const labelDayButton = (day: Date) => {
    const kinds = KIND_NAMES.filter((kind) => tests[kind](dateOf(day))).map((kind) => KINDS[kind].toLowerCase());
    return [dateText(dateOf(day)), ...kinds].join(', ');
  };
  return (
    <div className="year">
      <DayPicker
        {...CALENDAR_PROPS}
        numberOfMonths={12}
        defaultMonth={month}
        modifiers={Object.fromEntries(KIND_NAMES.map((kind) => [kind, (day: Date) => tests[kind](dateOf(day))]))}
        modifiersClassNames={CLASSES}
        labels={{ labelDayButton }}
        onDayClick={(day) => onToggle(dateOf(day))}
      />
      <ul className="plain-list row wrap year-key small" aria-label="Key">
        {KIND_NAMES.map((kind) => (
          <li key={kind} className={`row ${CLASSES[kind]} ${kind === 'dropped' ? '' : CLASSES.runs}`}>
            <span className="rdp-day_button" aria-hidden>
              12
            </span>
            {KINDS[kind]}
          </li>
        ))}
      </ul>
    </div>
  );
}
