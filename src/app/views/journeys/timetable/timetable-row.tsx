import { ChevronDown, ChevronRight, Ellipsis } from 'lucide-react';
import { Fragment, type KeyboardEvent } from 'react';
import type { Finding } from '../../../../base/finding';
import { one } from '../../../../rail/graph/reader';
import type { ClockMark } from '../../../../rail/journey/clock-marks';
import { keepPoints, patchPoint, zoneNear } from '../../../../rail/journey/point-edits';
import { delayAt } from '../../../../rail/journey/reports';
import { setCompany } from '../../../../rail/journey/run-edits';
import { SIDES, type Side } from '../../../../rail/journey/schedule';
import type { Row, RunView } from '../../../../rail/journey/view';
import { changePlaceAndTell } from '../../../../rail/journey/zones';
import { companyName } from '../../../../rail/places/company';
import { clockText, dayMark, delayText, durationText } from '../../../../rail/time/format';
import type { Role } from '../../../../rail/time/roles';
import { t } from '../../../../rail/vocabulary';
import { editRows, useData } from '../../../railway/editing';
import { CompanyPicker } from '../../../railway/fields/company-picker';
import { PlacePicker, placeFor } from '../../../railway/fields/place-picker';
import { IconButton } from '../../../ui/button';
import { ContextMenu, Menu } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { takeCalls } from '../train/take-calls';
import { Cell } from './cell';
import { typeDwell, typeTime } from './cell-edits';
import { ClockMarks } from './clock-marks';
import { cellProps, type Grid } from './grid-keys';
import { type Opening, rowActions } from './row-actions';
import { Services } from './services';

export const COMPANY_COLUMNS = { Undertaking: t('hasRU'), 'Infrastructure manager': t('hasIM') };
export type CompanyColumn = keyof typeof COMPANY_COLUMNS;

interface RowProps {
  readonly run: RunView;
  readonly row: Row;
  readonly index: number;
  readonly grid: Grid;
  /** Those beside the planned times. */
  readonly roles: readonly Role[];
  readonly companies: readonly CompanyColumn[];
  readonly marks: readonly ClockMark[];
  readonly finding: Finding | undefined;
  /** Undefined where nothing is nested under the row. */
  readonly folded: boolean | undefined;
  readonly onFold: () => void;
  readonly onOpen: (opening: Opening) => void;
}

function TimeCells({
  run,
  row,
  index,
  grid,
  kind,
}: Pick<RowProps, 'run' | 'row' | 'index' | 'grid'> & { readonly kind: Role }) {
  const cell = (side: Side) => {
    const [time, delay] = [row[side][kind], kind === 'Planned' ? undefined : delayAt(row, side, kind)];
    const outer = index === (side === 'arrival' ? 0 : run.rows.length - 1);
    // The last row takes a planned departure, since the next place may be about to be typed.
    if (outer && !time && (side === 'arrival' || kind !== 'Planned')) return <td key={side} />;
    const event = row.pass ? 'pass' : side;
    return (
      <td key={side} colSpan={row.pass ? 2 : 1} className={row.pass ? 'pass-time' : undefined}>
        <div className="time">
          <Cell
            {...cellProps(grid, index, kind === 'Planned' ? side : `${kind} ${side}`)}
            label={`${kind} ${event}, ${row.name}`}
            value={time ? clockText(time, row.zone) : ''}
            onCommit={(text) => typeTime(run, index, side, kind, text)}
          />
          <span className="day-mark">{time && dayMark(time, row.zone, run.date)}</span>
          {delay ? <span className="badge">{delayText(delay)}</span> : null}
        </div>
      </td>
    );
  };
  return row.pass ? cell(index === 0 ? 'departure' : 'arrival') : SIDES.map(cell);
}

function CompanyCell({
  run,
  row,
  index,
  grid,
  column,
}: Pick<RowProps, 'run' | 'row' | 'index' | 'grid'> & { readonly column: CompanyColumn }) {
  const [data, predicate] = [useData(), COMPANY_COLUMNS[column]];
  const joints = run.timetable?.joints ?? [];
  const leaving = joints[index]?.departure ?? [];
  const level = Math.min(leaving.length - 1, index === 0 ? 1 : 0);
  const section = leaving[level];
  if (!section) return <td />;
  const ended = new Set(joints.slice(0, index + 1).flatMap((joint) => joint.arrival));
  const around = joints
    .slice(0, index + 1)
    .flatMap((joint) => joint.departure)
    .filter((each) => !ended.has(each));
  const inherited = around.map(({ id }) => one(data, id, predicate)).findLast(Boolean);
  return (
    <td>
      <CompanyPicker
        {...cellProps(grid, index, column)}
        label={`${column} from ${row.name}`}
        company={one(data, section.id, predicate)}
        placeholder={row.pass ? '' : companyName(data, inherited)}
        write={(draft, company) => setCompany(draft, run.id, { from: index, level }, predicate, company)}
      />
    </td>
  );
}

const KEY_NAMES: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

export function TimetableRow({ roles, companies, marks, finding, folded, onFold, onOpen, ...at }: RowProps) {
  const { run, row, index, grid } = at;
  const actions = () => rowActions(run, index, grid, onOpen);
  const shortcut = (event: KeyboardEvent) => {
    if (
      !event.altKey ||
      event.ctrlKey ||
      !(event.target instanceof HTMLInputElement) ||
      event.target.dataset.typing === 'true'
    )
      return;
    const keys = `Alt+${event.shiftKey ? 'Shift+' : ''}${KEY_NAMES[event.key] ?? event.code.replace('Key', '')}`;
    const action = actions().find((entry) => typeof entry === 'object' && 'keys' in entry && entry.keys === keys);
    if (typeof action !== 'object' || !('run' in action)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!action.disabled) action.run();
  };
  const [arrival, departure] = [row.arrival.Planned, row.departure.Planned];
  const dwell = row.pass ? 'pass' : arrival && departure ? durationText(departure.ms - arrival.ms) : '';
  const classes = [
    row.pass && 'pass',
    row.dropped && 'dropped',
    finding?.severity,
    index === 0 && 'first',
    index === run.rows.length - 1 && 'last',
  ];
  return (
    <ContextMenu entries={actions}>
      <tr className={classes.filter(Boolean).join(' ')} onKeyDownCapture={shortcut}>
        <td className="place-cell">
          <div className="row">
            <span className="gutter" title={finding?.message}>
              {finding ? (
                <SeverityIcon severity={finding.severity} />
              ) : (
                folded !== undefined && (
                  <IconButton
                    icon={folded ? ChevronRight : ChevronDown}
                    label={`Passes after ${row.name}`}
                    aria-expanded={!folded}
                    onClick={onFold}
                  />
                )
              )}
            </span>
            <span className="route-mark" />
            <PlacePicker
              {...cellProps(grid, index, 'place')}
              style={{ paddingLeft: 6 + 14 * Math.min(row.depth, 6) }}
              label={`Place ${index + 1}`}
              value={row.place ? row.name : ''}
              onPick={(choice) =>
                editRows('Change a place', run.id, (points, draft) =>
                  changePlaceAndTell(
                    draft,
                    points,
                    index,
                    placeFor(draft, choice, row.zone ?? zoneNear(points, index)),
                  ),
                )
              }
              onClear={() => takeCalls(`Remove ${row.name}`, run, (points) => keepPoints(points, (i) => i !== index))}
            />
            <ClockMarks marks={marks} />
          </div>
        </td>
        <TimeCells {...at} kind="Planned" />
        <td>
          <Cell
            {...cellProps(grid, index, 'stop')}
            label={`Stop, ${row.name}`}
            value={dwell}
            onCommit={(text) => typeDwell(run, index, text)}
          />
        </td>
        <td>
          {!row.pass && (
            <Cell
              {...cellProps(grid, index, 'platform')}
              label={`Platform or track, ${row.name}`}
              value={row.platform ?? ''}
              onCommit={(text) =>
                void editRows('Change a platform', run.id, (points) =>
                  patchPoint(points, index, { platform: text.trim() || undefined }),
                )
              }
            />
          )}
        </td>
        {roles.map((role) => (
          <Fragment key={role}>
            <TimeCells {...at} kind={role} />
          </Fragment>
        ))}
        <td>
          <Services run={run} row={row} index={index} />
        </td>
        {companies.map((column) => (
          <CompanyCell key={column} {...at} column={column} />
        ))}

        <td className="row-menu">
          <Menu entries={actions} align="end">
            <IconButton icon={Ellipsis} label={`Actions for ${row.name}`} />
          </Menu>
        </td>
      </tr>
    </ContextMenu>
  );
}
