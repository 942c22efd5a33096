import { useState } from 'react';
import { counted } from '../../base/wording';
import { type DatedRuns, MANY_DATED_STOPS, MAX_DATED_STOPS, totalOf } from '../../project/export/dated-limits';
import { type Days, isWithin } from '../../rail/series/calendar';
import { today } from '../railway/today';
import { DateField } from '../ui/date-field';
import { Dialog } from '../ui/dialog';

/** From today on, or else from the first day, as many days as make no large file. */
export function suggestedDays(dated: readonly DatedRuns[]): Days {
  const coming = dated.filter(({ date }) => date >= today());
  const [start, ...later] = coming.length > 0 ? coming : dated;
  let { date: last = today(), stops = 0 } = start ?? {};
  for (const day of later) {
    stops += day.stops;
    if (stops > MANY_DATED_STOPS) break;
    last = day.date;
  }
  return { first: start?.date ?? last, last };
}

/** Why the runs of these days cannot be written. */
export function daysFault(dated: readonly DatedRuns[], days: Days): string | undefined {
  if (!days.first || !days.last) return 'Give the first and the last day.';
  if (days.last < days.first) return 'The last day is before the first.';
  const { stops } = totalOf(dated.filter(({ date }) => isWithin(date, days)));
  if (stops <= MAX_DATED_STOPS) return undefined;
  return `Those days have ${counted(stops, 'stop')}, and the limit is ${counted(MAX_DATED_STOPS, 'stop')}. Choose fewer.`;
}

interface DatedDaysProps {
  readonly dated: readonly DatedRuns[];
  readonly days: Days;
  readonly onChange: (days: Days) => void;
}

/** The days whose runs are worked out from the series, and how many runs that gives. */
export function DatedDaysFields({ dated, days, onChange }: DatedDaysProps) {
  const fault = daysFault(dated, days);
  const { runs } = totalOf(dated.filter(({ date }) => isWithin(date, days)));
  return (
    <>
      <div className="row">
        <DateField ofRun label="First day" value={days.first} onChange={(first) => onChange({ ...days, first })} />
        <DateField
          ofRun
          label="Last day"
          value={days.last}
          near={days.first}
          onChange={(last) => onChange({ ...days, last })}
        />
      </div>
      <p role="status" className={fault ? 'field-problem' : 'muted'}>
        {fault ??
          `On those days the series give ${counted(runs, 'dated run')}, of ${totalOf(dated).runs.toLocaleString('en')} in all.`}
      </p>
    </>
  );
}

interface DatedDaysDialogProps {
  readonly title: string;
  readonly action: string;
  /** What becomes of the other days, in a sentence. */
  readonly explanation: string;
  readonly dated: readonly DatedRuns[];
  readonly onChoose: (days: Days) => unknown;
  readonly onClose: () => void;
}

export function DatedDaysDialog({ title, action, explanation, dated, onChoose, onClose }: DatedDaysDialogProps) {
  const [days, setDays] = useState(() => suggestedDays(dated));
  return (
    <Dialog
      title={title}
      onClose={onClose}
      submit={{ label: action, disabled: !!daysFault(dated, days), run: () => onChoose(days) }}
    >
      <p>The series in this project have many days. Which are wanted as dated runs? {explanation}</p>
      <DatedDaysFields dated={dated} days={days} onChange={setDays} />
    </Dialog>
  );
}
