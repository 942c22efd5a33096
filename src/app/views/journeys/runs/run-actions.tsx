import { ArrowLeftRight, Ban, Clock, Copy, Merge, Printer, Repeat, Trash2, Waypoints } from 'lucide-react';
import { useState } from 'react';
import { duplicateRun, joinRuns, reverseRun, runsToJoin, shiftRun } from '../../../../rail/journey/reshape';
import { type Run, runLabel } from '../../../../rail/journey/run';
import { cancelRun, deleteRun } from '../../../../rail/journey/run-edits';
import { readEnd } from '../../../../rail/journey/schedule';
import { leaveSeries, seriesMembers } from '../../../../rail/journey/series';
import { netOf } from '../../../../rail/network/net';
import { placeName } from '../../../../rail/places/place';
import { momentText } from '../../../../rail/time/format';
import { parseDuration } from '../../../../rail/time/typed-time';
import { createAndShow, currentData, editRail, fillIn, removeRail, useData } from '../../../railway/editing';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Checkbox, Select, TextField } from '../../../ui/fields';
import type { MenuEntry } from '../../../ui/menu';
import { PrintedTimetable } from '../print/printed-timetable';
import { RepeatDialog } from './repeat-dialog';

export interface RunDialogProps {
  readonly run: Run;
  readonly onClose: () => void;
}

function ShiftDialog({ run, onClose }: RunDialogProps) {
  const [text, setText] = useState('');
  const [all, setAll] = useState(false);
  const [by, members] = [parseDuration(text), seriesMembers(useData(), run.series)];
  const shift = () =>
    editRail('Shift a run', (draft) => {
      for (const id of all ? members : [run.id]) shiftRun(draft, id, by ?? 0);
    });
  const leaves =
    by && run.departure && `It will leave at ${momentText({ ...run.departure, ms: run.departure.ms + by }, run.zone)}.`;
  return (
    <Dialog title="Shift in time" onClose={onClose} submit={{ label: 'Shift', run: shift, disabled: !by }}>
      <TextField
        label="By"
        value={text}
        onChange={setText}
        hint={leaves || 'In minutes, or like 1h30, 45s or 2d. A minus sign makes it earlier.'}
      />
      {members.length > 1 && (
        <Checkbox label={`All ${members.length} runs of the series`} checked={all} onChange={setAll} />
      )}
    </Dialog>
  );
}

function JoinDialog({ run, onClose }: RunDialogProps) {
  const data = useData();
  const end = run.schedule && readEnd(data, run.schedule, 'arrival').place;
  const options = runsToJoin(data, run)
    .slice(0, 100)
    .map((other) => ({
      value: other.id,
      label: `${other.title}${other.departure ? `, ${momentText(other.departure, other.zone)}` : ''}`,
    }));
  const [other, setOther] = useState(options[0]?.value);
  const join = () => other && removeRail('Joined the runs', (draft) => joinRuns(draft, run.id, other));
  return (
    <Dialog title="Join with a later run" onClose={onClose} submit={{ label: 'Join', run: join, disabled: !other }}>
      {other ? (
        <Select
          label="Go on as"
          hint="Both keep their times, and the wait between them becomes a stop."
          value={other}
          options={options}
          onChange={setOther}
        />
      ) : (
        <p>No run leaves {placeName(data, end)} after this one arrives.</p>
      )}
    </Dialog>
  );
}

export function runActions(run: Run): MenuEntry[] {
  const ask = (Form: (props: RunDialogProps) => React.ReactNode) => () =>
    showDialog((close) => <Form run={run} onClose={close} />);
  const inSeries: MenuEntry[] = [
    {
      label: 'Take out of its series',
      run: () => editRail('Leave a series', (draft) => leaveSeries(draft, run)),
    },
    {
      label: 'Delete the whole series',
      icon: Trash2,
      run: () =>
        removeRail('Deleted the series', (draft) => {
          for (const id of seriesMembers(draft, run.series)) deleteRun(draft, id);
        }),
    },
  ];
  return [
    {
      label: 'Duplicate',
      icon: Copy,
      run: () => createAndShow('Duplicate a run', (draft) => ({ run: duplicateRun(draft, run.id) })),
    },
    {
      label: 'Reverse',
      detail: 'as a new run',
      icon: ArrowLeftRight,
      run: () => createAndShow('Reverse a run', (draft) => ({ run: reverseRun(draft, run.id) })),
    },
    { label: 'Shift in time…', icon: Clock, run: ask(ShiftDialog) },
    { label: 'Repeat…', icon: Repeat, disabled: !run.departure, run: ask(RepeatDialog) },
    { label: 'Join with a later run…', icon: Merge, disabled: !run.schedule, run: ask(JoinDialog) },
    ...(netOf(currentData()).lines.length > 0
      ? [{ label: 'Fill in pass-through points', icon: Waypoints, run: () => fillIn(run.id) }]
      : []),
    'separator',
    {
      label: 'Print the timetable…',
      icon: Printer,
      disabled: !run.schedule,
      run: ask(({ onClose }) => <PrintedTimetable id={run.id} onClose={onClose} />),
    },
    'separator',
    {
      label: run.cancelled ? 'Reinstate the run' : 'Cancel the run',
      icon: Ban,
      run: () => editRail('Cancel a run', (draft) => cancelRun(draft, run.id, !run.cancelled)),
    },
    {
      label: 'Delete the run',
      icon: Trash2,
      run: () => removeRail(`Deleted run ${runLabel(run)}`, (draft) => deleteRun(draft, run.id)),
    },
    ...(run.series ? inSeries : []),
  ];
}
