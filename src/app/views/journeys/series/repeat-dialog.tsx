import { useMemo, useState } from 'react';
import type { TrainToCopy } from '../../../../rail/fleet/copy-train';
import type { Run } from '../../../../rail/journey/run';
import { weekdayOf } from '../../../../rail/series/calendar';
import { patternToRepeat, repeatRun } from '../../../../rail/series/make-series';
import type { Timing } from '../../../../rail/series/series';
import { dayText } from '../../../../rail/time/format';
import { addDays } from '../../../../rail/time/stamp';
import { localDate } from '../../../../rail/time/zone';
import { editSeries, useData } from '../../../railway/editing';
import { Select } from '../../../ui/fields';
import { TimingDialog } from './timing-form';

const WORKDAYS = [1, 2, 3, 4, 5];
const NO_MARKS = new Map();

/** Makes a series of a run that has a departure time. */
export function RepeatDialog({ run, onClose }: { readonly run: Run; readonly onClose: () => void }) {
  const data = useData();
  const date = (run.departure && localDate(run.departure, run.zone)) ?? '';
  const pattern = useMemo(() => patternToRepeat(data, run.id, 'vehicles and loads'), [data, run.id]);
  const hasTrain = pattern.trainSet !== undefined || pattern.train.compositions.length > 0;
  const [train, setTrain] = useState<TrainToCopy>(hasTrain ? 'vehicles' : 'no train');
  const options: { value: TrainToCopy; label: string }[] = [
    { value: 'no train', label: 'No train' },
    { value: 'vehicles', label: 'The same vehicles' },
  ];
  if (pattern.train.loads.length > 0)
    options.push({ value: 'vehicles and loads', label: 'The same vehicles and loads' });
  const weekdays = WORKDAYS.includes(weekdayOf(date)) ? WORKDAYS : [0, 6];
  const repeat = (timing: Timing) => editSeries('Repeat a run', (draft) => repeatRun(draft, run.id, timing, train));
  return (
    <TimingDialog
      title="Repeat the run"
      start={{ calendar: { first: date, last: addDays(date, 13), weekdays, added: [], removed: [] } }}
      periods={[{ from: undefined, pattern }]}
      marks={NO_MARKS}
      date={date}
      whyKept={(day) => (day === date ? `${dayText(day)} is the run that is repeated, so it stays.` : undefined)}
      submitLabel="Make the series"
      onSubmit={repeat}
      onClose={onClose}
    >
      {hasTrain && <Select label="The other days have" value={train} options={options} onChange={setTrain} />}
    </TimingDialog>
  );
}
