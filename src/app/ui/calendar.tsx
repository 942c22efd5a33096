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

/** A month to pick a day from. It counts in UTC, so that the browser's zone cannot move a date. */
export function Calendar({ selected, start, today, onPick }: CalendarProps) {
  return (
    <DayPicker
      mode="single"
      required
      autoFocus
      ISOWeek
      fixedWeeks
      showOutsideDays
      navLayout="around"
      timeZone="UTC"
      classNames={CLASSES}
      components={{ Chevron }}
      today={new Date(today)}
      defaultMonth={new Date(start)}
      selected={selected ? new Date(selected) : undefined}
      onSelect={(day) => onPick(dateAt(day.getTime()))}
    />
  );
}
