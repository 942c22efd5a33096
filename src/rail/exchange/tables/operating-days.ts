import { searchKey } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { clipped, type Days, datesOf, daysBetween, MAX_CALENDAR_DAYS, WEEK, weekdayOf } from '../../series/calendar';
import { addDays } from '../../time/stamp';
import type { Intake } from '../intake';
import { Question } from '../source';
import { type DateOrder, readDate } from './cells';
import { readDateList } from './date-list';
import { CALENDAR_FIELDS, type CalendarField } from './layout';
import type { Row } from './table';
import { isBlankTime } from './time-cells';
import { readWeekdays, spellingOf, type WeekdaySpelling } from './weekdays';

/** The cells that say when a run takes place. One that is empty or a dash is left out. */
export type CalendarCells = Readonly<Partial<Record<CalendarField, string>>>;

export const calendarCellsOf = ({ cells }: Row<'timetable'>): CalendarCells =>
  Object.fromEntries(CALENDAR_FIELDS.flatMap((field) => (isBlankTime(cells[field]) ? [] : [[field, cells[field]]])));

const folded = (text: string) => searchKey(text).replace(/\s/g, '');

/** A cell of `row` that says something else than the same cell of `run`. */
export function conflictBetween(run: CalendarCells, row: CalendarCells): readonly [string, string] | undefined {
  const field = CALENDAR_FIELDS.find((each) => run[each] && row[each] && folded(run[each]) !== folded(row[each]));
  return field && [run[field] ?? '', row[field] ?? ''];
}

export interface OperatingDays {
  readonly dates: readonly string[];
  /** The period, with any added date outside it. */
  readonly span: Days;
}

const DAILY = 'No column gives weekdays, so the runs take place on every day of their period.';
const INHERITED = 'A run with no period is taken to have that of the run above it.';

interface CalendarSetting {
  readonly intake: Intake;
  readonly order: DateOrder;
  readonly spelling: WeekdaySpelling;
  readonly where: string;
}

/** An end that the table leaves open is that of the days that are asked for. */
function periodOf({ validFrom, validUntil }: CalendarCells, { intake, order, where }: CalendarSetting): Days {
  const { date } = intake.options;
  const first = validFrom ? readDate(validFrom, order) : (date ?? intake.days?.first);
  const last = validUntil ? readDate(validUntil, order) : (date ?? intake.days?.last);
  if (!first || !last)
    throw new Question('days', `In ${where}, the run has operating days but no period. From when to when does it run?`);
  if (validFrom && validUntil && last < first)
    throw new Refusal(`It is valid until ${last}, which is before ${first}.`);
  return { first, last };
}

/** The days on which the cells have the train run. With a date among the options, that one at most. */
function readOperatingDays(cells: CalendarCells, setting: CalendarSetting): OperatingDays {
  const { intake, order, spelling } = setting;
  const { date } = intake.options;
  const isWanted = (each: string) => each === (date ?? each);
  const hasRule = !!(cells.days ?? cells.validFrom ?? cells.validUntil) || !cells.alsoOn;
  const weekdays = cells.days ? readWeekdays(cells.days, spelling) : WEEK;
  const period = hasRule ? periodOf(cells, setting) : undefined;
  const removed = readDateList(cells.except ?? '', order, period);
  const added = readDateList(cells.alsoOn ?? '', order, period);
  const both = added.find((each) => removed.includes(each));
  if (both) throw new Refusal(`It both adds ${both} and excepts it.`);

  const wanted = date ? { first: date, last: date } : intake.days;
  const regular = period && { weekdays, added: [], removed, ...period };
  const calendar = regular && wanted ? clipped(regular, widened(wanted, date)) : regular;
  const limits = [...(calendar ? [calendar.first, calendar.last] : []), ...added].sort();
  const span = { first: limits[0] ?? '', last: limits.at(-1) ?? '' };
  if (daysBetween(span.first, span.last) >= MAX_CALENDAR_DAYS)
    throw new Question('days', `In ${setting.where}, the run is valid for over ten years. Which days are wanted?`);
  const dates = [...new Set([...(calendar ? datesOf(calendar) : []), ...added])].sort();
  if (dates.length === 0 && !wanted) throw new Refusal('Its operating days leave no day in its period.');
  return { span, dates: dates.filter(isWanted) };
}

/** A first departure such as 25:10 is on the day after its operating day. */
const widened = (days: Days, date: string | undefined): Days =>
  date ? days : { ...days, first: addDays(days.first, -2) };

/**
 * Reads the days of one run after another. It gives nothing for a run that takes place on its own `date` alone. A run
 * with no period has that of the one above.
 */
export function dayReader(intake: Intake, rows: readonly Row<'timetable'>[], order: DateOrder) {
  const written = rows.flatMap((row) => calendarCellsOf(row).days ?? []);
  const spelling = spellingOf(written, rows[0]?.headings.days);
  const noteOnce = (note: string) => intake.notes.includes(note) || intake.notes.push(note);
  let periodAbove: CalendarCells = {};
  const inherited = (cells: CalendarCells): CalendarCells => {
    const { validFrom, validUntil } = cells;
    if (validFrom || validUntil) periodAbove = { ...(validFrom && { validFrom }), ...(validUntil && { validUntil }) };
    else if (cells.days && Object.keys(periodAbove).length > 0) noteOnce(INHERITED);
    return cells.days || written.length === 0 ? { ...periodAbove, ...cells } : cells;
  };

  return (cells: CalendarCells, date: string | undefined, where: string): OperatingDays | undefined => {
    const setting = { intake, order, spelling, where };
    if (date && !(cells.days && cells.validUntil)) {
      const isOtherWeekday = cells.days && !readWeekdays(cells.days, spelling).includes(weekdayOf(date));
      if (isOtherWeekday) throw new Refusal(`Its date, ${date}, is not among its operating days, “${cells.days}”.`);
      return cells.alsoOn ? readOperatingDays({ alsoOn: `${date}, ${cells.alsoOn}` }, setting) : undefined;
    }
    if (!cells.days && !cells.alsoOn && written.length > 0)
      throw new Refusal('It has no operating days, where other runs have. Write them, like Mo-Fr or daily.');
    if (!cells.days && !cells.alsoOn) noteOnce(DAILY);
    return readOperatingDays(date ? { validFrom: date, ...cells } : inherited(cells), setting);
  };
}
