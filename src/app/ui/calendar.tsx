import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ChevronProps, DayPicker } from 'react-day-picker';
import { dateAt } from '../../rail/time/stamp';
import './calendar.css';

interface CalendarProps {
  /** `YYYY-MM-DD`, like the others. */
  readonly selected: string | undefined;
  /** A day of the month that shows first. */
  readonly start: string;
  readonly today: string;
  readonly onPick: (date: string) => void;
}

const Chevron = ({ orientation }: ChevronProps) =>
  orientation === 'left' ? <ChevronLeft aria-hidden /> : <ChevronRight aria-hidden />;

const CLASSES = { root: 'calendar', button_previous: 'button quiet icon', button_next: 'button quiet icon' };

/** What every calendar has. It counts in UTC, so that the browser's zone cannot move a date. */
export const CALENDAR_PROPS = {
  ISOWeek: true,
  navLayout: 'around',
  timeZone: 'UTC',
  classNames: CLASSES,
  components: { Chevron },
} as const;

/** A month to pick a day from. */
export function Calendar({ selected, start, today, onPick }: CalendarProps) {
  return (
    <DayPicker
      {...CALENDAR_PROPS}
      mode="single"
      required
      autoFocus
      fixedWeeks
      showOutsideDays
      today={new Date(today)}
      defaultMonth={new Date(start)}
      selected={selected ? new Date(selected) : undefined}
      onSelect={(day) => onPick(dateAt(day.getTime()))}
    />
  );
}
