import { useState } from 'react';
import { listed } from '../../../../base/wording';
import {
  type Instead,
  type Losing,
  standIns,
  statesLosingCalls,
  vacateCalls,
} from '../../../../rail/fleet/follow-timetable';
import type { RunView } from '../../../../rail/journey/view';
import type { PointsEdit } from '../../../../rail/journey/write-timetable';
import { placeName } from '../../../../rail/places/place';
import { editRows, useData } from '../../../railway/editing';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select } from '../../../ui/fields';
import { LoadList } from './load-list';

interface TakeCallsDialogProps {
  readonly label: string;
  readonly run: RunView;
  readonly change: PointsEdit;
  readonly losing: Losing;
  readonly onChoose: (instead: Instead) => boolean;
  readonly onClose: () => void;
}

function TakeCallsDialog({ label, run, change, losing, onChoose, onClose }: TakeCallsDialogProps) {
  const data = useData();
  const [instead, setInstead] = useState<Instead>('next stop');
  const before = run.timetable?.points ?? [];
  const after = change(before);
  const placesFor = (choice: Instead) => {
    const rows = standIns(before, after, choice);
    return listed([...new Set(losing.rows.map((row) => placeName(data, after[rows[row] ?? 0]?.place)))]);
  };
  const next = placesFor('next stop');
  const previous = placesFor('stop before');
  const options: { value: Instead; label: string }[] = [{ value: 'next stop', label: `Do that at ${next}` }];
  if (previous !== next) options.push({ value: 'stop before', label: `Do that at ${previous}` });
  if (losing.loads.length > 0) options.push({ value: 'nowhere', label: 'Do not carry these loads' });
  const places = listed(losing.rows.map((row) => run.rows[row]?.name ?? ''));
  return (
    <Dialog title={label} onClose={onClose} submit={{ label: 'Go ahead', run: () => onChoose(instead) }}>
      {losing.compositions.length > 0 && <p>The train is changed at {places}.</p>}
      {losing.loads.length > 0 && (
        <>
          <p>These are loaded or unloaded at {places}:</p>
          <LoadList run={run} loads={losing.loads} />
        </>
      )}
      <Select
        label="Instead"
        hint={losing.loads.length > 0 && 'A load that would begin and end at one stop is not carried.'}
        value={instead}
        options={options}
        onChange={setInstead}
      />
    </Dialog>
  );
}

/** An edit that removes rows or makes them passes. It first asks what becomes of the loads and changes of the train there. */
export function takeCalls(label: string, run: RunView, change: PointsEdit): boolean {
  const before = run.timetable?.points ?? [];
  const after = change(before);
  const losing = statesLosingCalls(run, before, after);
  if (losing.rows.length === 0 || after.length === 0) return editRows(label, run.id, change);
  const choose = (instead: Instead) =>
    editRows(label, run.id, (points, draft) => {
      vacateCalls(draft, run.id, change(points), instead);
      return change(points);
    });
  showDialog((close) => (
    <TakeCallsDialog label={label} run={run} change={change} losing={losing} onChoose={choose} onClose={close} />
  ));
  return false;
}
