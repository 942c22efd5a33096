import { counted } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { zoneOf } from '../../places/place';
import { daysBetween } from '../../series/calendar';
import { addDays, DAY, type Time } from '../../time/stamp';
import { isZone } from '../../time/zone';
import type { Intake } from '../intake';
import { settled } from '../local-time';
import { type Call, type IncomingRun, takeRuns } from '../runs';
import type { IncomingSeries } from '../series/incoming';
import { callsKeepingRunningTimes } from '../series/running-times';
import { beginSeries } from '../series/take-series';
import { Question } from '../source';
import { type DateOrder, orderShownBy, readDate, readYesNo } from './cells';
import { writtenDates } from './date-list';
import { type CalendarCells, calendarCellsOf, conflictBetween, dayReader } from './operating-days';
import type { OwnReader, OwnRow } from './own-reader';
import type { Row } from './table';
import { dateIn, isBlankTime, readTime, stampIn } from './time-cells';

type Cells = Row<'timetable'>['cells'];

interface OpenRun {
  readonly train: string;
  /** For a run with operating days, a day on which its rows are tried out. */
  readonly date: string;
  readonly hasDate: boolean;
  readonly first: Cells;
  /** The date that its latest row gave, which is a later one where each row has its own calendar day. */
  lastDate: string;
  readonly rows: Call[];
  /** The row of the sheet that each of those came from. */
  readonly sources: Row<'timetable'>[];
  /** Those of all its rows. */
  calendar: CalendarCells;
  /** The own cells of all its rows, and where the first of those rows is. */
  ownRow: OwnRow;
  /** One of its cells that are about the whole run cannot be used. */
  isRefused?: true;
}

/** No clocks change around it. */
const TRIAL_DATE = '2026-01-14';

export function readTimetable(intake: Intake, rows: readonly Row<'timetable'>[], own: OwnReader): void {
  const datesOfRow = ({ cells }: Row<'timetable'>) => [
    ...[cells.date, cells.validFrom, cells.validUntil, dateIn(cells.arrival) ?? '', dateIn(cells.departure) ?? ''],
    ...[cells.except, cells.alsoOn].filter(Boolean).flatMap(writtenDates),
  ];
  const order = intake.options.dateOrder ?? orderShownBy(rows.flatMap(datesOfRow));
  const runs = gatherRuns(intake, rows, order, own).filter((run) => run.rows.length > 0 && !run.isRefused);
  const incoming = ({ first, ownRow }: OpenRun, date: string, calls: readonly Call[]): IncomingRun => ({
    date,
    describe: Object.keys(ownRow.own).length > 0 ? (id) => own.take(id, ownRow) : undefined,
    name: first.name,
    numbers: first.train.split(' / ').filter(Boolean),
    lead: first.undertaking ? intake.company(first.undertaking) : undefined,
    rows: calls.map((call, index) => (index === 0 || index === calls.length - 1 ? { ...call, pass: false } : call)),
  });
  const clockCalls = (run: OpenRun, date: string) => {
    const calls: Call[] = [];
    for (const row of run.sources) {
      const stated = run.hasDate && row.cells.date ? readDate(row.cells.date, order) : run.date;
      calls.push(callOf(intake, { date, rows: calls }, row, order, addDays(date, daysBetween(run.date, stated))));
    }
    return calls;
  };
  const callsOn = (run: OpenRun, date: string) => callsKeepingRunningTimes(intake, date, (day) => clockCalls(run, day));
  const datedCalls = (run: OpenRun) =>
    intake.options.clockChange === 'running-times' && !run.sources.some(({ cells }) => hasDatedTime(cells))
      ? callsOn(run, run.date)
      : run.rows;

  const dated: IncomingRun[] = [];
  const series: IncomingSeries[] = [];
  const daysOf = dayReader(intake, rows, order);
  for (const run of runs) {
    intake.attempt(run.ownRow.where, () => {
      const days = wholeRun(run, () => daysOf(run.calendar, run.hasDate ? run.date : undefined, run.ownRow.where));
      if (!days) dated.push(incoming(run, run.date, datedCalls(run)));
      else if (run.sources.some(({ cells }) => hasDatedTime(cells)))
        throw new Refusal('A run with operating days takes times without dates. The whole run is left out.');
      else {
        series.push({
          ...days,
          sample: run,
          details: JSON.stringify(run.ownRow.own),
          runOn: (date) => incoming(run, date, callsOn(run, date)),
        });
      }
    });
  }
  const idle = series.filter(({ dates }) => dates.length === 0).length;
  if (idle > 0) intake.notes.push(`Left out, since their operating days are others: ${counted(idle, 'train')}.`);
  takeRuns(intake, dated);
  own.whenFinished(
    beginSeries(
      intake,
      series.filter(({ dates }) => dates.length > 0),
    ),
  );
}

const hasDatedTime = ({ arrival, departure }: Cells) => !!(dateIn(arrival) ?? dateIn(departure));

function gatherRuns(intake: Intake, rows: readonly Row<'timetable'>[], order: DateOrder, own: OwnReader): OpenRun[] {
  const hasCalendars = rows.some((row) => Object.keys(calendarCellsOf(row)).length > 0);
  const runs: OpenRun[] = [];
  const byTrain = new Map<string, OpenRun[]>();
  let previous: OpenRun | undefined;
  for (const row of rows) {
    const { where, cells } = row;
    intake.attempt(where, () => {
      const named = cells.train || cells.name;
      const train = named || (previous && !startsAnew(previous, cells) ? previous.train : '');
      const earlier = byTrain.get(train) ?? [];
      const stated = cells.date ? readDate(cells.date, order) : undefined;
      const calendar = hasCalendars ? calendarCellsOf(row) : {};
      let run = hasCalendars ? runWithCalendar(earlier, cells, stated, calendar) : runFor(earlier, cells, stated);
      if (!run) {
        const inTime = dateIn(cells.departure) ?? dateIn(cells.arrival);
        const above = previous?.hasDate && Object.keys(calendar).length === 0 ? previous.date : undefined;
        const given = stated ?? (inTime ? readDate(inTime, order) : above);
        const date = given ?? (hasCalendars ? TRIAL_DATE : intake.options.date);
        if (!date) throw new Question('date', `In ${where}, the run has no date. On which day does it leave?`);
        const hasDate = !!given || !hasCalendars;
        const ownRow = { where, own: {} };
        run = { train, date, hasDate, lastDate: date, first: cells, rows: [], sources: [], calendar, ownRow };
        runs.push(run);
        byTrain.set(train, [...earlier, run]);
      }
      previous = run;
      takeCalendarCells(run, calendar);
      run.rows.push(callOf(intake, run, row, order, stated));
      run.sources.push(row);
      run.lastDate = stated ?? run.lastDate;
      takeOwnCells(run, row, own);
    });
  }
  return runs;
}

/** For what is about the whole run. Without one row alone, it would be another run with a stop less. */
function wholeRun<T>(run: OpenRun, read: () => T): T {
  try {
    return read();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    run.isRefused = true;
    throw new Refusal(`${failure.message} The whole run is left out.`);
  }
}

/** A dated run that goes past midnight may name each row's own weekday. */
function takeCalendarCells(run: OpenRun, cells: CalendarCells): void {
  wholeRun(run, () => {
    const [above, here] = (!run.hasDate && conflictBetween(run.calendar, cells)) || [];
    if (above) throw new Refusal(`It gives the run “${here}”, where a row above gives it “${above}”.`);
    run.calendar = { ...cells, ...run.calendar };
  });
}

function takeOwnCells(run: OpenRun, row: OwnRow, own: OwnReader): void {
  wholeRun(run, () => {
    const ownRow = withOwnCells(run.ownRow, row);
    if (ownRow !== run.ownRow) own.check(ownRow);
    run.ownRow = ownRow;
  });
}

/** Any row of a run may hold its own values, and may repeat them, but no two may differ. */
function withOwnCells(run: OwnRow, row: OwnRow): OwnRow {
  for (const [key, cell] of Object.entries(row.own)) {
    const earlier = run.own[key] ?? cell;
    if (earlier !== cell) throw new Refusal(`It gives the run “${cell}”, where a row above gives it “${earlier}”.`);
  }
  return Object.keys(row.own).length > 0 ? { ...run, own: { ...run.own, ...row.own } } : run;
}

/** The run has ended with an arrival alone, and this row has a departure alone. */
function startsAnew({ rows }: OpenRun, { arrival, departure }: Cells): boolean {
  const last = rows.at(-1);
  return !!last?.arrival && !last.departure && isBlankTime(arrival) && !isBlankTime(departure);
}

/** A row with the next day's date goes on with a run that is still under way, unless it is back at that run's start. */
function runFor(earlier: readonly OpenRun[], cells: Cells, date: string | undefined): OpenRun | undefined {
  const sameDay = earlier.findLast((run) => date === undefined || run.date === date || run.lastDate === date);
  if (sameDay) return startsAnew(sameDay, cells) ? undefined : sameDay;
  const last = earlier.at(-1);
  const days = last && date ? (Date.parse(date) - Date.parse(last.lastDate)) / DAY : 0;
  const goesOn =
    days > 0 &&
    days <= 2 &&
    last?.rows.at(-1)?.departure &&
    (cells.location || cells.code) !== (last.first.location || last.first.code);
  return goesOn ? last : undefined;
}

/** One number may have a run for each set of operating days. Other days on a row of a run that is under way are a fault. */
function runWithCalendar(
  earlier: readonly OpenRun[],
  cells: Cells,
  date: string | undefined,
  calendar: CalendarCells,
): OpenRun | undefined {
  const isNewSeries = !date && Object.keys(calendar).length > 0 && isBlankTime(cells.arrival);
  const fitting = earlier.filter((run) =>
    run.hasDate ? !isNewSeries : !date && !conflictBetween(run.calendar, calendar),
  );
  const last = earlier.at(-1);
  const isAtStart = (cells.location || cells.code) === (last?.first.location || last?.first.code);
  const isUnderWay = !date && !isAtStart && !!last?.rows.at(-1)?.departure && !isBlankTime(cells.arrival);
  return runFor(fitting, cells, date) ?? (isUnderWay ? last : undefined);
}

function callOf(
  intake: Intake,
  run: Pick<OpenRun, 'date' | 'rows'>,
  { where, cells }: Row<'timetable'>,
  order: DateOrder,
  date: string | undefined,
): Call {
  const { location, code, platform } = cells;
  if (!location && !code) throw new Refusal('It names no place.');
  if (cells.zone && !isZone(cells.zone)) throw new Refusal(`“${cells.zone}” is not a time zone.`);
  const facts = { name: location || code, code: code || undefined };
  const zone = zoneOf(intake.draft, intake.findPlace(facts)) ?? (cells.zone || intake.options.zone);
  let after = run.rows.flatMap((call) => call.departure ?? call.arrival ?? []).at(-1);
  let day = date && date !== run.date ? (Date.parse(date) - Date.parse(run.date)) / DAY : undefined;
  const timeIn = (text: string): Time | undefined => {
    if (isBlankTime(text)) return undefined;
    const resolved = readTime(text, { date: run.date, zone, after }, order, day);
    if (!zone && !stampIn(text))
      throw new Question('zone', `In ${where}, ${facts.name} has no time zone. Which zone are the times in?`);
    [after, day] = [settled(resolved, intake.options, `In ${where}, ${text} at ${facts.name}`), undefined];
    return after;
  };
  const [arrival, departure] = [timeIn(cells.arrival), timeIn(cells.departure)];
  const pass = readYesNo(cells.stop) === false;
  if (pass && arrival && departure && arrival.ms !== departure.ms)
    throw new Refusal('It says that the train does not stop, but its two times differ.');
  const place = intake.place({ ...facts, zone });
  return pass
    ? { place, pass, arrival: arrival ?? departure, departure: departure ?? arrival }
    : { place, arrival, departure, platform: platform || undefined };
}
