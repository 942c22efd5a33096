import { Columns3 } from 'lucide-react';
import { type ClipboardEvent, useEffect, useState } from 'react';
import { create } from 'zustand';
import { clockMarks } from '../../../../rail/journey/clock-marks';
import { PASTE_COLUMNS } from '../../../../rail/journey/paste';
import { insertPoint, splitSection, zoneNear } from '../../../../rail/journey/point-edits';
import { SIDES, sectionsIn } from '../../../../rail/journey/schedule';
import type { RunView } from '../../../../rail/journey/view';
import { rowOf } from '../../../../rail/rules/rows';
import { onDayOf } from '../../../../rail/series/check/name-days';
import { ROLES } from '../../../../rail/time/roles';
import { useFindings } from '../../../checks/findings';
import { editRows, useData } from '../../../railway/editing';
import { type PlaceChoice, PlacePicker, placeFor } from '../../../railway/fields/place-picker';
import { useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { pasteInto } from './cell-edits';
import { cellProps, useGridKeys } from './grid-keys';
import { Offers } from './offers';
import type { Opening } from './row-actions';
import { COMPANY_COLUMNS, type CompanyColumn, TimetableRow } from './timetable-row';
import './timetable.css';

/** Columns that the user showed or hid. The others show when they have something to say. */
const useColumns = create<Record<string, boolean>>(() => ({ Actual: true, Undertaking: true }));
const OTHER_ROLES = ROLES.slice(1).reverse();
const COMPANIES = Object.keys(COMPANY_COLUMNS) as CompanyColumn[];

export function TimetableTab({ run }: { readonly run: RunView }) {
  const [data, grid, chosen, route] = [useData(), useGridKeys(), useColumns(), useRoute()];
  const [opening, setOpening] = useState<Opening>();
  const [folds, setFolds] = useState<readonly number[]>([]);
  const { rows } = run;
  // Each visit to an address with a row goes to that row, once
  useEffect(() => {
    if (route.params.row === undefined) return;
    setFolds([]);
    const frame = requestAnimationFrame(() => grid.focusCell(Number(route.params.row)));
    return () => cancelAnimationFrame(frame);
  }, [route]);

  const sections = run.timetable ? [...sectionsIn(run.timetable.schedule)] : [];
  const roles = OTHER_ROLES.filter((role) => chosen[role] ?? rows.some((row) => SIDES.some((side) => row[side][role])));
  const companies = COMPANIES.filter(
    (name) => chosen[name] ?? sections.some(({ id }) => data.outgoing(id).has(COMPANY_COLUMNS[name])),
  );
  const shown: readonly string[] = [...roles, ...companies];
  const columnEntries = [...OTHER_ROLES, ...COMPANIES].map((label) => ({
    label,
    checked: shown.includes(label),
    run: () => useColumns.setState({ [label]: !shown.includes(label) }),
  }));
  const faults = new Map(
    useFindings()
      .slice(0, 500)
      .map((finding) => [rowOf(data, run, onDayOf(data, finding, run.id)), finding] as const)
      .reverse(),
  );
  const marks = clockMarks(rows);
  const hidden = (index: number) =>
    folds.some(
      (fold) => fold < index && rows.slice(fold + 1, index + 1).every((row) => row.depth > (rows[fold]?.depth ?? 0)),
    );

  const paste = (event: ClipboardEvent) => {
    const [text, cell] = [
      event.clipboardData.getData('text/plain'),
      event.target instanceof HTMLElement ? event.target.dataset : {},
    ];
    const column = PASTE_COLUMNS.find((name) => name === cell.column);
    if (!column || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    setOpening(undefined);
    pasteInto(run, Number(cell.row), column, text, cell.adding === 'true');
  };
  const newRow = ({ index, split }: Opening) => {
    const between = index < rows.length;
    const add = (choice: PlaceChoice) => {
      setOpening(undefined);
      editRows('Add a place', run.id, (points, draft) => {
        const place = placeFor(draft, choice, zoneNear(points, index));
        return split ? splitSection(points, index - 1, place) : insertPoint(points, index, place);
      });
    };
    const label = split ? 'Place that the train passes' : between ? 'Place to insert' : 'Add a place';
    return (
      <tr key={between ? 'inserted' : 'added'} className="new-row">
        <td className="place-cell">
          <div className="row">
            <span className="gutter" />
            <span className="route-mark" />
            <PlacePicker
              {...cellProps(grid, index, 'place')}
              data-adding
              label={label}
              placeholder={label}
              value=""
              onPick={add}
              onBlur={() => between && setOpening(undefined)}
            />
          </div>
        </td>
        <td colSpan={6 + 2 * roles.length + companies.length} />
      </tr>
    );
  };
  const open = (next: Opening) => {
    setOpening(next.index < rows.length ? next : undefined);
    setFolds([]);
    requestAnimationFrame(() => grid.focusCell(next.index));
  };

  return (
    <>
      <div className="scroll">
        <table
          ref={grid.table}
          className="table timetable"
          aria-label="Timetable"
          onPaste={paste}
          onPointerDown={grid.forgetHome}
        >
          <thead>
            <tr>
              <th className="place-cell">Place</th>
              <th className="time-column">Arrive</th>
              <th className="time-column">Depart</th>
              <th className="short-column">Stop</th>
              <th className="short-column">Platform</th>
              {roles.flatMap((role) =>
                ['arr.', 'dep.'].map((side) => (
                  <th key={role + side} className="time-column">
                    {role} {side}
                  </th>
                )),
              )}
              <th>Services</th>
              {companies.map((name) => (
                <th key={name} className="company-column">
                  {name}
                </th>
              ))}

              <th className="row-menu">
                <Menu entries={columnEntries} align="end">
                  <IconButton icon={Columns3} label="Columns" />
                </Menu>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.flatMap((row, index) => [
              opening?.index === index && newRow(opening),
              !hidden(index) && (
                <TimetableRow
                  key={row.key}
                  run={run}
                  row={row}
                  index={index}
                  grid={grid}
                  roles={roles}
                  companies={companies}
                  marks={marks[index] ?? []}
                  finding={faults.get(index)}
                  onOpen={open}
                  folded={(rows[index + 1]?.depth ?? 0) > row.depth ? folds.includes(index) : undefined}
                  onFold={() =>
                    setFolds(folds.includes(index) ? folds.filter((fold) => fold !== index) : [...folds, index])
                  }
                />
              ),
            ])}
            {newRow({ index: rows.length, split: false })}
          </tbody>
        </table>
        {rows.length < 3 && (
          <p className="timetable-hint muted">
            Type a place, then <kbd>Tab</kbd> to its times: 2140, 21:40:30, or “pass”. <kbd>Enter</kbd> starts the next
            row. You can also paste rows of place, arrival and departure.
          </p>
        )}
      </div>
      <Offers run={run.id} />
    </>
  );
}
