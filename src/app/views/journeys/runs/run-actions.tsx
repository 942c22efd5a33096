import { ArrowLeftRight, Ban, Clock, Copy, Merge, Printer, Repeat, Trash2, Waypoints } from 'lucide-react';
import { useState } from 'react';
import { type Keep, shiftedPoints, shiftNeedsChoice } from '../../../../rail/journey/clock-shift';
import { joinRuns, runsToJoin, shiftRun } from '../../../../rail/journey/reshape';
import { type Run, runLabel } from '../../../../rail/journey/run';
import { cancelRun, deleteRun } from '../../../../rail/journey/run-edits';
import { readEnd } from '../../../../rail/journey/schedule';
import type { Point } from '../../../../rail/journey/timetable';
import { runView } from '../../../../rail/journey/view';
import { netOf } from '../../../../rail/network/net';
import { placeName } from '../../../../rail/places/place';
import { dayOfRun, seriesMembers } from '../../../../rail/series/day';
import { seriesOf } from '../../../../rail/series/derived';
import { leaveSeries } from '../../../../rail/series/membership';
import { momentText } from '../../../../rail/time/format';
import { DAY } from '../../../../rail/time/stamp';
import { parseDuration } from '../../../../rail/time/typed-time';
import { currentData, editRail, fillIn, removeRail, useData } from '../../../railway/editing';
import { useDaysShown } from '../../../railway/shown-days';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Checkbox, Select, TextField } from '../../../ui/fields';
import type { MenuEntry } from '../../../ui/menu';
import { PrintedTimetable } from '../print/printed-timetable';
import { RepeatDialog } from '../series/repeat-dialog';
import { deleteSeriesEntry } from '../series/series-actions';
import { askForCopy } from '../train/copy-dialog';

export interface RunDialogProps {
  readonly run: Run;
  readonly onClose: () => void;
}

export const KEEPS: readonly { value: Keep; label: string }[] = [
  { value: 'clock times', label: 'Keep the clock times' },
  { value: 'running times', label: 'Keep the running times' },
];

/** When the run leaves and arrives, if it has these points. */
function outcomeText(points: readonly Point[]): string | undefined {
  const first = points[0];
  const last = points.length > 1 ? points.at(-1) : undefined;
  const leaves = first?.departure.Planned && momentText(first.departure.Planned, first.zone);
  const arrives = last?.arrival.Planned && momentText(last.arrival.Planned, last.zone);
  return leaves && (arrives ? `It will leave at ${leaves}, and arrive at ${arrives}.` : `It will leave at ${leaves}.`);
}

function ShiftDialog({ run, onClose }: RunDialogProps) {
  const data = useData();
  const [text, setText] = useState('');
  const [all, setAll] = useState(false);
  const [keep, setKeep] = useState<Keep>('clock times');
  const by = parseDuration(text) ?? 0;
  // The days of a series are shifted together by the scope of the edit.
  const members = seriesOf(data, run.series) ? [] : seriesMembers(data, run.series);
  const points = runView(data, run.id).timetable?.points ?? [];
  const shift = () =>
    editRail('Shift a run', (draft) => {
      for (const id of all ? members : [run.id]) shiftRun(draft, id, by, keep);
    });
  const outcome = by === 0 ? undefined : outcomeText(shiftedPoints(points, by, keep));
  return (
    <Dialog title="Shift in time" onClose={onClose} submit={{ label: 'Shift', run: shift, disabled: by === 0 }}>
      <TextField
        label="By"
        value={text}
        onChange={setText}
        hint={outcome ?? 'In minutes, or like 1h30, 45s or 2d. A minus sign makes it earlier.'}
      />
      {shiftNeedsChoice(points, by) && (
        <Select label="The clocks change under the run" value={keep} options={KEEPS} onChange={setKeep} />
      )}
      {members.length > 1 && <Checkbox label={`All ${members.length} copies`} checked={all} onChange={setAll} />}
    </Dialog>
  );
}

function JoinDialog({ run, onClose }: RunDialogProps) {
  const data = useData();
  const end = run.schedule && readEnd(data, run.schedule, 'arrival').place;
  useDaysShown(run.arrival && { place: end, span: [run.arrival.ms, run.arrival.ms + DAY] });
  const options = runsToJoin(data, run)
    .slice(0, 100)
    .map((other) => ({
      value: other.id,
      label: `${other.title}${other.departure ? `, ${momentText(other.departure, other.zone)}` : ''}`,
    }));
  const [chosen, setOther] = useState<string>();
  const other = chosen ?? options[0]?.value;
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
  const isDay = !!dayOfRun(currentData(), run.id);
  const inSeries = (series: string): MenuEntry[] => [
    { label: 'Take out of its series', run: () => editRail('Leave a series', (draft) => leaveSeries(draft, run.id)) },
    ...(isDay ? [] : [deleteSeriesEntry(series, 'Deleted the copies.')]),
  ];
  return [
    {
      label: 'Duplicate',
      icon: Copy,
      run: () => askForCopy('Duplicate', run.id),
    },
    {
      label: 'Reverse',
      detail: 'as a new run',
      icon: ArrowLeftRight,
      run: () => askForCopy('Reverse', run.id),
    },
    { label: 'Shift in time…', icon: Clock, run: ask(ShiftDialog) },
    ...(isDay ? [] : [{ label: 'Repeat…', icon: Repeat, disabled: !run.departure, run: ask(RepeatDialog) }]),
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
      run: () => editRail('Cancel a run', (draft) => cancelRun(draft, run.id, !run.cancelled), { thisDayOnly: true }),
    },
    {
      label: 'Delete the run',
      icon: Trash2,
      run: () => removeRail(`Deleted run ${runLabel(run)}`, (draft) => deleteRun(draft, run.id)),
    },
    ...(run.series ? inSeries(run.series) : []),
  ];
}
