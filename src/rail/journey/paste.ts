import { searchKey } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { ensurePlace } from '../places/edits';
import { findPlaces, placeName } from '../places/place';
import { parseClock, resolveClock } from '../time/typed-time';
import { changePlace, insertPoint, type PlaceRef, setPass, timeBefore, withTime, zoneNear } from './point-edits';
import type { Point } from './timetable';

export const isPassWord = (text: string): boolean => /^(p|pass|\|)$/i.test(text.trim());

export const PASTE_COLUMNS = ['place', 'arrival', 'departure', 'stop', 'platform'] as const;
export type PasteColumn = (typeof PASTE_COLUMNS)[number];

interface PasteTarget {
  readonly row: number;
  readonly column: PasteColumn;
  /** Adds the rows at `row` instead of writing over those there. */
  readonly insert?: boolean;
  readonly date: string;
  /** `zone` is that of the place before it, for a place that is new. */
  readonly placeNamed: (name: string, current: Term | undefined, zone: string | undefined) => PlaceRef;
}

/** Cells from a spreadsheet, or lines such as `Emmerich 23:25 23:50`. A heading row is left out. */
export function pastedRows(text: string): string[][] {
  const cellsOf = (line: string) => {
    const separator =
      ['\t', ';'].find((each) => text.includes(each)) ?? (/,\s*(\d\d?:\d\d|,|$)/.test(line) ? ',' : undefined);
    return separator ? line.split(separator) : line.trim().split(/\s+(?=\d\d?[:.]\d\d|\d{4}(?:\s|$)|pass$)/i);
  };
  const rows = text
    .split(/\r?\n|\r/)
    .map((line) => cellsOf(line).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')))
    .filter((cells) => cells.some(Boolean));
  const isHeading = rows[0]?.slice(1, 3).some((cell) => /^\p{L}{3}/u.test(cell) && !isPassWord(cell));
  return isHeading ? rows.slice(1) : rows;
}

/** Writes rows over the timetable from a cell on, as a spreadsheet would, and adds those that go past its end. */
export function pasteRows(
  before: readonly Point[],
  rows: readonly string[][],
  { row, column, insert, date, placeNamed }: PasteTarget,
): readonly Point[] {
  let points = before;
  rows.forEach((given, n) => {
    const index = row + n;
    const cells: Partial<Record<PasteColumn, string>> = Object.fromEntries(
      given.map((cell, i) => [PASTE_COLUMNS[PASTE_COLUMNS.indexOf(column) + i], cell]),
    );
    const fail = (reason: string) => new Refusal(`Row ${n + 1} of what was pasted: ${reason}`);
    if (cells.place) {
      const at = placeNamed(cells.place, points[index]?.place, zoneNear(points, index));
      points = index < points.length && !insert ? changePlace(points, index, at) : insertPoint(points, index, at);
    } else if (insert || index >= points.length) throw fail('it has no place.');
    // A lone time after the first place is when the train leaves it.
    if (index === 0 && column === 'place' && cells.arrival && !cells.departure)
      Object.assign(cells, { departure: cells.arrival, arrival: '' });
    const pass = [cells.arrival, cells.departure, cells.stop].some((cell) => isPassWord(cell ?? ''));
    if (pass || (cells.arrival && cells.departure)) points = setPass(points, index, pass);
    for (const side of ['arrival', 'departure'] as const) {
      const [text, point] = [cells[side], points[index]];
      if (text === undefined || isPassWord(text) || (point?.pass && text === '')) continue;
      const clock = /^[-–]?$/.test(text) ? undefined : parseClock(text);
      if (clock && !clock.ok) throw fail(clock.reason);
      const resolved =
        clock && resolveClock(clock.value, { date, zone: point?.zone, after: timeBefore(points, index, side) });
      if (resolved && resolved.kind !== 'exact')
        throw fail(`the clock change makes ${text} a ${resolved.kind} time. Leave it out, and type it afterwards.`);
      points = withTime(points, index, side, resolved?.times[0]);
    }
    const point = points[index];
    if (point && cells.platform && !point.pass) points = points.with(index, { ...point, platform: cells.platform });
  });
  return points;
}

/** For one paste: finds places by name or code, and makes those that are new. `home` is the zone of a first place. */
export function placeFinder(draft: Draft, home: string): PasteTarget['placeNamed'] {
  const made = new Map<string, PlaceRef>();
  return (name, current, zone = home) => {
    const key = searchKey(name);
    if (current && searchKey(placeName(draft, current)) === key) return ensurePlace(draft, { id: current, name }, zone);
    const known = findPlaces(draft.graph, name, 2).filter(
      (place) => place.key === key || place.code === name.toUpperCase(),
    );
    if (known.length > 1) throw new Refusal(`There is more than one place called ${name}. Paste its code instead.`);
    const place = made.get(key) ?? ensurePlace(draft, known[0] ?? { name }, zone);
    made.set(key, place);
    return place;
  };
}
