import { lazy, type ReactNode, Suspense, useState } from 'react';
import { counted } from '../../../../base/wording';
import { type Calendar, datesOf, runsOn, WEEK, withDay, withRule } from '../../../../rail/series/calendar';
import { firstUnclearTime, unclearText } from '../../../../rail/series/clocks';
import { intervalTexts, readInterval } from '../../../../rail/series/interval';
import { type ClockChoice, type Period, type Timing, timingFault } from '../../../../rail/series/series';
import type { DayMark } from '../../../../rail/series/status';
import { WEEKDAYS } from '../../../../rail/time/format';
import { useData } from '../../../railway/editing';
import { Button } from '../../../ui/button';
import { DateField } from '../../../ui/date-field';
import { Dialog } from '../../../ui/dialog';
import { Checkbox, Select, TextField } from '../../../ui/fields';
import './series.css';

const YearCalendar = lazy(async () => ({ default: (await import('./year-calendar')).YearCalendar }));

const CLOCK_OPTIONS: readonly { value: ClockChoice | ''; label: string }[] = [
  { value: '', label: 'Choose…' },
  { value: 'running times', label: 'Keep the running times' },
  { value: 'earlier', label: 'Take the earlier moment' },
  { value: 'later', label: 'Take the later moment' },
];

interface TimingDialogProps {
  readonly title: string;
  readonly start: Timing;
  readonly periods: readonly Period[];
  readonly marks: ReadonlyMap<string, readonly DayMark[]>;
  /** The day that the dialog was opened from. */
  readonly date: string;
  /** Why a day cannot be dropped, for those that cannot. */
  readonly whyKept: (date: string) => string | undefined;
  readonly submitLabel: string;
  readonly onSubmit: (timing: Timing) => unknown;
  readonly onClose: () => void;
  /** Further fields. */
  readonly children?: ReactNode;
}

/** When a series runs: its period, weekdays, single days and interval. */
export function TimingDialog(props: TimingDialogProps) {
  const { title, start, periods, marks, date, whyKept, submitLabel, onSubmit, onClose, children } = props;
  const data = useData();
  const leaves = periods[0]?.pattern.calls[0]?.departure.Planned ?? 0;
  const [chosen, setCalendar] = useState(start.calendar);
  const [ends, setEnds] = useState({ first: chosen.first, last: chosen.last });
  const [repeats, setRepeats] = useState(!!start.interval);
  const [texts, setTexts] = useState(() => intervalTexts(start.interval, leaves));
  const [clockChange, setClockChange] = useState(start.clockChange);
  const [refusal, setRefusal] = useState<string>();

  const hasEnds = ends.first !== '' && ends.last !== '';
  const period = hasEnds ? withRule(chosen, ends) : chosen;
  const keptDates = [date, ...marks.keys()].filter((each) => whyKept(each) && !runsOn(period, each));
  const calendar = keptDates.reduce((kept, each) => withDay(kept, each, true), period);
  const interval = repeats ? readInterval(texts, leaves) : undefined;
  const timing: Timing = { calendar, interval: interval?.ok ? interval.value : undefined, clockChange };
  const intervalFault = interval?.ok === false ? interval.reason : undefined;
  const fault = hasEnds ? (intervalFault ?? timingFault(timing)) : 'Type the first and the last day.';
  const unclear = fault ? undefined : firstUnclearTime(data, { ...timing, periods });

  const change = (next: Calendar) => {
    setRefusal(undefined);
    setCalendar(next);
  };
  const toggleWeekday = (weekday: number) => {
    const others = chosen.weekdays.filter((each) => each !== weekday);
    const weekdays = others.length < chosen.weekdays.length ? others : [...others, weekday].sort();
    change(withRule(period, { weekdays }));
  };
  const toggleDay = (day: string) => {
    const reason = runsOn(calendar, day) ? whyKept(day) : undefined;
    if (reason) setRefusal(reason);
    else change(withDay(period, day, !runsOn(calendar, day)));
  };
  const days = counted(datesOf(calendar).length, 'day');
  const size = timing.interval ? `${counted(timing.interval.count, 'run')} on each of ${days}.` : `It runs on ${days}.`;
  const submit = { label: submitLabel, disabled: !!fault || (!!unclear && !clockChange), run: () => onSubmit(timing) };
  return (
    <Dialog title={title} onClose={onClose} submit={submit} wide>
      <div className="timing">
        <div className="stack">
          <DateField ofRun label="First day" value={ends.first} onChange={(first) => setEnds({ ...ends, first })} />
          <DateField
            ofRun
            label="Last day"
            value={ends.last}
            near={ends.first}
            earliest={ends.first}
            onChange={(last) => setEnds({ ...ends, last })}
          />
          <fieldset className="weekdays" aria-label="Weekdays">
            {WEEK.map((weekday) => (
              <Button
                key={weekday}
                aria-label={WEEKDAYS[weekday]}
                aria-pressed={chosen.weekdays.includes(weekday)}
                onClick={() => toggleWeekday(weekday)}
              >
                {WEEKDAYS[weekday]?.slice(0, 2)}
              </Button>
            ))}
          </fieldset>
          <Checkbox label="Several runs a day" checked={repeats} onChange={setRepeats} />
          {repeats && (
            <div className="interval">
              <TextField
                label="Every (minutes)"
                value={texts.every}
                onChange={(every) => setTexts({ ...texts, every })}
              />
              <TextField
                label="Until"
                placeholder="22:00"
                value={texts.until}
                onChange={(until) => setTexts({ ...texts, until })}
              />
            </div>
          )}
          {children}
          {unclear && (
            <Select
              label="When the clocks change"
              hint={unclearText(data, unclear)}
              value={clockChange ?? ''}
              options={CLOCK_OPTIONS}
              onChange={(choice) => setClockChange(choice || undefined)}
            />
          )}
          <p role="status" className={(refusal ?? fault) ? 'field-problem' : 'muted'}>
            {refusal ?? fault ?? `${size} Click a day to add or drop it.`}
          </p>
        </div>
        <Suspense>
          <YearCalendar calendar={calendar} marks={marks} start={date} onToggle={toggleDay} />
        </Suspense>
      </div>
    </Dialog>
  );
}
