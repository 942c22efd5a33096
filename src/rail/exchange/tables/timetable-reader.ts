import { Refusal } from '../../graph/draft';
import { zoneOf } from '../../places/place';
import { DAY, type Time } from '../../time/stamp';
import { isZone } from '../../time/zone';
import type { Intake } from '../intake';
import { settled } from '../local-time';
import { type Call, takeRuns } from '../runs';
import { Question } from '../source';
import { type DateOrder, orderShownBy, readDate, readYesNo } from './cells';
import type { OwnReader, OwnRow } from './own-reader';
import type { Row } from './table';
import { dateIn, isBlankTime, readTime, stampIn } from './time-cells';

type Cells = Row<'timetable'>['cells'];

interface OpenRun {
  readonly train: string;
  readonly date: string;
  readonly first: Cells;
  /** The date that its latest row gave, which is a later one where each row has its own calendar day. */
  lastDate: string;
  readonly rows: Call[];
  /** The own cells of all its rows, and where the first of those rows is. */
  ownRow: OwnRow;
  /** One of its own cells cannot be used. */
  isRefused?: true;
}

export function readTimetable(intake: Intake, rows: readonly Row<'timetable'>[], own: OwnReader): void {
  const order =
    intake.options.dateOrder ??
    orderShownBy(rows.flatMap(({ cells }) => [cells.date, dateIn(cells.arrival) ?? '', dateIn(cells.departure) ?? '']));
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
      let run = runFor(earlier, cells, stated);
      if (!run) {
        const inTime = dateIn(cells.departure) ?? dateIn(cells.arrival);
        const date = stated ?? (inTime ? readDate(inTime, order) : (previous?.date ?? intake.options.date));
        if (!date) throw new Question('date', `In ${where}, the run has no date. On which day does it leave?`);
        run = { train, date, lastDate: date, first: cells, rows: [], ownRow: { where, own: {} } };
        runs.push(run);
        byTrain.set(train, [...earlier, run]);
      }
      previous = run;
      run.rows.push(callOf(intake, run, row, order, stated));
      run.lastDate = stated ?? run.lastDate;
      takeOwnCells(run, row, own);
    });
  }
  takeRuns(
    intake,
    runs
      .filter((run) => run.rows.length > 0 && !run.isRefused)
      .map(({ first, date, ownRow, rows: calls }) => ({
        date,
        describe: (id) => own.take(id, ownRow),
        name: first.name,
        numbers: first.train.split(' / ').filter(Boolean),
        lead: first.undertaking ? intake.company(first.undertaking) : undefined,
        rows: calls.map((call, index) => (index === 0 || index === calls.length - 1 ? { ...call, pass: false } : call)),
      })),
  );
}

/** Own cells are about the whole run. Without their row alone, it would be another run with a stop less. */
function takeOwnCells(run: OpenRun, row: OwnRow, own: OwnReader): void {
  try {
    const ownRow = withOwnCells(run.ownRow, row);
    if (ownRow !== run.ownRow) own.check(ownRow);
    run.ownRow = ownRow;
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    run.isRefused = true;
    throw new Refusal(`${failure.message} The whole run is left out.`);
  }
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

function callOf(
  intake: Intake,
  run: OpenRun,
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
