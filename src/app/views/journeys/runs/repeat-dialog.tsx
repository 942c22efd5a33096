import { X } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../../base/wording';
import { daysBetween, type Keep, meetsClockChange } from '../../../../rail/journey/other-day';
import type { Run } from '../../../../rail/journey/run';
import { MAX_REPEATS, type Pattern, repeatDates, repeatRun } from '../../../../rail/journey/series';
import { runView } from '../../../../rail/journey/view';
import { dayText, WEEKDAYS } from '../../../../rail/time/format';
import { DAY, dateAt, isDate } from '../../../../rail/time/stamp';
import { editRail, useData } from '../../../railway/editing';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';

export function KeepSelect({
  dates,
  value,
  onChange,
}: {
  dates: readonly string[];
  value: Keep | '';
  onChange: (keep: Keep | '') => void;
}) {
  return (
    <Select
      label={`The clocks change under the run of ${dates.slice(0, 3).map(dayText).join(', ')}${dates.length > 3 ? ' and others' : ''}`}
      hint="Where a clock time is skipped or comes twice, the running times are kept."
      value={value}
      onChange={onChange}
      options={[
        { value: '', label: 'Choose what to keep…' },
        { value: 'clock times', label: 'Keep the clock times' },
        { value: 'running times', label: 'Keep the running times' },
      ]}
    />
  );
}

export function RepeatDialog({ run, onClose }: { readonly run: Run; readonly onClose: () => void }) {
  const [{ rows }, date] = [runView(useData(), run.id), run.date ?? ''];
  const [kind, setKind] = useState<Pattern['kind']>('days');
  const [days, setDays] = useState({
    kind: 'days' as const,
    until: dateAt(Date.parse(date) + 13 * DAY),
    weekdays: [1, 2, 3, 4, 5],
    except: [] as string[],
  });
  const [[every, times], setInterval] = useState(['60', '5']);
  const [keep, setKeep] = useState<Keep | ''>('');
  const pattern: Pattern = kind === 'days' ? days : { kind, every: Number(every), count: Math.floor(Number(times)) };
  const dates = kind === 'days' ? repeatDates(date, days) : [];
  const count = pattern.kind === 'days' ? dates.length : pattern.every > 0 && pattern.count > 0 ? pattern.count : 0;
  const changing = dates.filter((other) => meetsClockChange(rows, daysBetween(date, other)));
  const toggled = <T,>(all: readonly T[], one: T) =>
    all.includes(one) ? all.filter((each) => each !== one) : [...all, one].sort();
  const submit = {
    label: count > MAX_REPEATS ? `At most ${counted(MAX_REPEATS, 'run')}` : `Add ${counted(count, 'run')}`,
    disabled: count === 0 || count > MAX_REPEATS || (changing.length > 0 && !keep),
    run: () => editRail('Repeat a run', (draft) => repeatRun(draft, run.id, pattern, keep || undefined)),
  };
  return (
    <Dialog title="Repeat the run" onClose={onClose} submit={submit}>
      <Select
        label="Pattern"
        value={kind}
        onChange={setKind}
        options={[
          { value: 'days', label: 'On days of the week' },
          { value: 'minutes', label: 'Every few minutes' },
        ]}
      />
      {kind === 'days' ? (
        <>
          <div className="row wrap">
            {[1, 2, 3, 4, 5, 6, 0].map((day) => (
              <Button
                key={day}
                aria-pressed={days.weekdays.includes(day)}
                onClick={() => setDays({ ...days, weekdays: toggled(days.weekdays, day) })}
              >
                {WEEKDAYS[day]}
              </Button>
            ))}
          </div>
          <div className="form-grid">
            <TextField label="Until" type="date" value={days.until} onChange={(until) => setDays({ ...days, until })} />
            <TextField
              key={days.except.length}
              label="But not on"
              type="date"
              value=""
              onCommit={() => undefined}
              onChange={(other) =>
                isDate(other) &&
                other > date &&
                !days.except.includes(other) &&
                setDays({ ...days, except: toggled(days.except, other) })
              }
            />
          </div>
          {days.except.length > 0 && (
            <div className="row wrap">
              {days.except.map((other) => (
                <Button
                  key={other}
                  icon={X}
                  title="Run on this date after all"
                  onClick={() => setDays({ ...days, except: toggled(days.except, other) })}
                >
                  Not on {dayText(other)}
                </Button>
              ))}
            </div>
          )}
          {changing.length > 0 && <KeepSelect dates={changing} value={keep} onChange={setKeep} />}
        </>
      ) : (
        <div className="form-grid">
          <TextField
            label="Minutes between runs"
            type="number"
            value={every}
            onChange={(text) => setInterval([text, times])}
          />
          <TextField
            label="Number of further runs"
            type="number"
            value={times}
            onChange={(text) => setInterval([every, text])}
          />
        </div>
      )}
    </Dialog>
  );
}
