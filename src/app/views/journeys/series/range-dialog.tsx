import { useState } from 'react';
import { counted } from '../../../../base/wording';
import type { Draft } from '../../../../rail/graph/draft';
import { numbersIn } from '../../../../rail/journey/run-edits';
import { type Days, datesOf, isWithin } from '../../../../rail/series/calendar';
import { cancelDays, issueDays, renumberDays } from '../../../../rail/series/range-edits';
import { patternOn, type Series } from '../../../../rail/series/series';
import type { Scope } from '../../../../rail/series/widen';
import { editSeries } from '../../../railway/editing';
import { scopeLabels } from '../../../railway/scope';
import { Button } from '../../../ui/button';
import { DateField } from '../../../ui/date-field';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';

export type RangeAction = 'Issue' | 'Renumber' | 'Cancel' | 'Reinstate';

const EDITS: Record<RangeAction, (draft: Draft, series: string, days: Days, numbers: string[]) => void> = {
  Issue: issueDays,
  Renumber: renumberDays,
  Cancel: (draft, series, days) => cancelDays(draft, series, days, true),
  Reinstate: (draft, series, days) => cancelDays(draft, series, days, false),
};

interface Subject {
  readonly action: RangeAction;
  readonly series: Series;
  readonly date: string;
  /** The days that it offers at first. */
  readonly scope: Scope;
}

function RangeDialog({ action, series, date, scope, onClose }: Subject & { readonly onClose: () => void }) {
  const dates = datesOf(series.calendar);
  const [first = date, last = date] = [dates[0], dates.at(-1)];
  const ranges: Record<Scope, Days> = {
    day: { first: date, last: date },
    onward: { first: date, last },
    series: { first, last },
  };
  const [days, setDays] = useState(ranges[scope]);
  const [numbers, setNumbers] = useState(patternOn(series, date).numbers.join(', '));
  const count = days.first && days.last ? dates.filter((each) => isWithin(each, days)).length : 0;
  const run = () => editSeries(`${action} days`, (draft) => EDITS[action](draft, series.id, days, numbersIn(numbers)));
  const labels = { ...scopeLabels(series), day: 'This day' };
  return (
    <Dialog
      title={`${action} days of the series`}
      onClose={onClose}
      submit={{ label: `${action} ${counted(count, 'day')}`, disabled: count === 0, run }}
    >
      {action === 'Renumber' && <TextField label="Train numbers" value={numbers} onChange={setNumbers} />}
      <div className="form-grid">
        <DateField
          label="First day"
          value={days.first}
          earliest={first}
          near={date}
          onChange={(day) => setDays({ ...days, first: day })}
        />
        <DateField
          label="Last day"
          value={days.last}
          earliest={days.first}
          near={date}
          onChange={(day) => setDays({ ...days, last: day })}
        />
      </div>
      <div className="row wrap">
        {(Object.entries(ranges) as [Scope, Days][]).map(([each, range]) => (
          <Button
            key={each}
            aria-pressed={range.first === days.first && range.last === days.last}
            onClick={() => setDays(range)}
          >
            {labels[each]}
          </Button>
        ))}
      </div>
      <p className="muted small">Days that have been reported on stay as they are.</p>
    </Dialog>
  );
}

export const askForRange = (subject: Subject): void =>
  showDialog((close) => <RangeDialog {...subject} onClose={close} />);
