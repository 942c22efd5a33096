import { useState } from 'react';
import { counted } from '../../../../base/wording';
import type { Draft } from '../../../../rail/graph/draft';
import { numbersIn } from '../../../../rail/journey/run-edits';
import { ALL_DAYS, type Days, datesOf, isWithin } from '../../../../rail/series/calendar';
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
  const [openScope, setOpenScope] = useState(scope);
  const [numbers, setNumbers] = useState(patternOn(series, date).numbers.join(', '));
  const count = days.first && days.last ? dates.filter((each) => isWithin(each, days)).length : 0;
  // A new number goes on for days that are added later, unless the user has typed an end. A cancellation never does.
  const isOpen = action === 'Renumber' && days.last === last && openScope !== 'day';
  const reach = isOpen ? { first: days.first === first ? ALL_DAYS.first : days.first, last: ALL_DAYS.last } : days;
  const run = () => editSeries(`${action} days`, (draft) => EDITS[action](draft, series.id, reach, numbersIn(numbers)));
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
          onChange={(day) => {
            setDays({ ...days, last: day });
            setOpenScope('day');
          }}
        />
      </div>
      <div className="row wrap">
        {(Object.entries(ranges) as [Scope, Days][]).map(([each, range]) => (
          <Button
            key={each}
            aria-pressed={range.first === days.first && range.last === days.last}
            onClick={() => {
              setDays(range);
              setOpenScope(each);
            }}
          >
            {labels[each]}
          </Button>
        ))}
      </div>
      <p className="muted small">
        Days that have been reported on stay as they are.{isOpen && ' Days that are added later get these numbers too.'}
      </p>
    </Dialog>
  );
}

export const askForRange = (subject: Subject): void =>
  showDialog((close) => <RangeDialog {...subject} onClose={close} />);
