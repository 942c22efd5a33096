import {
  ArrowDown,
  ArrowUp,
  Ban,
  CircleDot,
  IndentDecrease,
  IndentIncrease,
  Plus,
  Scissors,
  Split,
  Trash2,
  Wrench,
} from 'lucide-react';
import { codesOf } from '../../../../rail/extension/code-lists';
import { keepPoints, patchPoint, setPass, swapPoints } from '../../../../rail/journey/point-edits';
import { cutRun } from '../../../../rail/journey/reshape';
import { addService } from '../../../../rail/journey/run-edits';
import type { RunView } from '../../../../rail/journey/view';
import { t } from '../../../../rail/vocabulary';
import { createAndShow, currentData, editRail, editRows } from '../../../railway/editing';
import type { MenuEntry } from '../../../ui/menu';
import { takeCalls } from '../train/take-calls';
import { makePass } from './cell-edits';
import type { Grid } from './grid-keys';

/** A row that waits for its place to be typed. */
export interface Opening {
  readonly index: number;
  readonly split: boolean;
}

export const serviceEntries = (run: RunView, index: number): MenuEntry[] =>
  codesOf(currentData(), t('ServiceType')).map(({ value, label }) => ({
    label,
    disabled: run.rows[index]?.pass,
    run: () => editRail('Add a service', (draft) => addService(draft, run.id, index, value)),
  }));

/** The menu of a row. Its `keys` also work from any cell of the row. */
export function rowActions(run: RunView, index: number, grid: Grid, open: (opening: Opening) => void): MenuEntry[] {
  const row = run.rows[index];
  if (!row) return [];
  const [last, inner] = [index === run.rows.length - 1, index > 0 && index < run.rows.length - 1];
  const move = (by: number) => () =>
    editRows('Move a place', run.id, (points) => swapPoints(points, index, index + by)) && grid.focusCell(index + by);
  const nest = (by: number) => () =>
    editRows('Change the nesting', run.id, (points) => patchPoint(points, index, { depth: row.depth + by }));
  const remove = () =>
    takeCalls(`Remove ${row.name}`, run, (points) => keepPoints(points, (i) => i !== index)) && grid.focusCell(index);
  const cancel = () =>
    editRows(
      'Cancel from a stop',
      run.id,
      (points) => patchPoint(points, index, { cancelled: row.cancelled ? undefined : true }),
      { alwaysAsks: true },
    );
  return [
    { label: 'Insert a place above', icon: Plus, keys: 'Alt+Shift+Enter', run: () => open({ index, split: false }) },
    {
      label: 'Insert a place below',
      icon: Plus,
      keys: 'Alt+Enter',
      run: () => open({ index: index + 1, split: false }),
    },
    {
      label: 'Split the next section at a pass',
      icon: Split,
      keys: 'Alt+S',
      disabled: last,
      run: () => open({ index: index + 1, split: true }),
    },
    {
      label: row.pass ? 'Make it a stop' : 'Make it a pass',
      icon: CircleDot,
      keys: 'Alt+P',
      run: () =>
        row.pass
          ? makePass(run, index, false)
          : takeCalls('Make a pass', run, (points) => setPass(points, index, true)),
    },
    { label: 'Add a service', icon: Wrench, entries: serviceEntries(run, index) },
    'separator',
    { label: 'Move up', icon: ArrowUp, keys: 'Alt+↑', disabled: index === 0, run: move(-1) },
    { label: 'Move down', icon: ArrowDown, keys: 'Alt+↓', disabled: last, run: move(1) },
    { label: 'Nest deeper', icon: IndentIncrease, keys: 'Alt+→', disabled: !inner, run: nest(1) },
    { label: 'Nest less deep', icon: IndentDecrease, keys: 'Alt+←', disabled: row.depth === 0, run: nest(-1) },
    'separator',
    {
      label: 'Cut the run here',
      icon: Scissors,
      disabled: !inner || row.pass,
      run: () => createAndShow('Cut a run', (draft) => ({ run: cutRun(draft, run.id, index) })),
    },
    {
      label: row.cancelled ? 'Reinstate from here' : 'Cancel from here',
      icon: Ban,
      disabled: !row.cancelled && (!inner || row.pass),
      run: cancel,
    },
    { label: inner ? 'Remove, and merge the sections' : 'Remove', icon: Trash2, keys: 'Alt+Backspace', run: remove },
  ];
}
