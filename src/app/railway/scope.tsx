import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { counted } from '../../base/wording';
import { datesOf } from '../../rail/series/calendar';
import type { Series } from '../../rail/series/series';
import type { Scope } from '../../rail/series/widen';
import { dateText, dayText } from '../../rail/time/format';
import type { Term } from '../../rdf/term';
import { Dialog } from '../ui/dialog';

/** The run that is open, and the days of its series that its edits are for. They are undefined until the user has said. */
export const useScope = create<{ run?: Term | undefined; scope?: Scope | undefined }>(() => ({}));

/** The answer holds while this run stays open, and for no other. */
export function useScopeOf(run: Term): void {
  useEffect(() => {
    useScope.setState({ run, scope: undefined });
    return () => useScope.setState({ run: undefined, scope: undefined });
  }, [run]);
}

export const scopeLabels = ({ interval }: Series): Record<Scope, string> => ({
  day: interval ? 'This run' : 'This day',
  onward: 'From this day on',
  series: 'The whole series',
});

interface ScopeDialogProps {
  readonly series: Series;
  readonly date: string;
  readonly keepsAnswer: boolean;
  readonly onChoose: (scope: Scope) => unknown;
  readonly onCancel: () => void;
  readonly onClose: () => void;
}

export function ScopeDialog({ series, date, keepsAnswer, onChoose, onCancel, onClose }: ScopeDialogProps) {
  const [scope, setScope] = useState<Scope>('day');
  const [answer] = useState({ isGiven: false });
  const dates = datesOf(series.calendar);
  const details: Record<Scope, string> = {
    day: dateText(date),
    onward: `${counted(dates.filter((each) => each >= date).length, 'day')}, from ${dayText(date)}`,
    series: counted(dates.length, 'day'),
  };
  const choose = () => {
    answer.isGiven = onChoose(scope) !== false;
    return answer.isGiven;
  };
  const close = () => {
    onClose();
    if (!answer.isGiven) onCancel();
  };
  return (
    <Dialog title="Which days is this change for?" onClose={close} submit={{ label: 'Apply', run: choose }}>
      {(Object.entries(scopeLabels(series)) as [Scope, string][]).map(([value, label]) => (
        <label key={value} className="row">
          <input type="radio" name="scope" checked={value === scope} onChange={() => setScope(value)} />
          <span className="grow">{label}</span>
          <span className="muted small">{details[value]}</span>
        </label>
      ))}
      <p className="muted small">
        Days that have been reported on, and values that a day has of its own, stay as they are.
        {keepsAnswer && ' Your answer holds until you open another run.'}
      </p>
    </Dialog>
  );
}
