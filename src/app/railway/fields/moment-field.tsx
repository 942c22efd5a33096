import { clockText } from '../../../rail/time/format';
import { offsetText, parseStamp, type Time } from '../../../rail/time/stamp';
import { momentFieldText, parseMoment } from '../../../rail/time/typed-moment';
import { inZone, localDate, type Resolved, resolveWall, wallOf } from '../../../rail/time/zone';
import { Button } from '../../ui/button';
import { DateField } from '../../ui/date-field';
import { Dialog, showDialog } from '../../ui/dialog';
import { useDraft } from '../../ui/drafts';
import { today } from '../today';

const QUESTIONS = {
  skipped: 'The clocks go forward that night, and skip this time. Which do you mean?',
  repeated: 'The clocks go back that night, so this time comes twice. Which do you mean?',
};

const UNANSWERED = 'The clocks change that night. Choose which moment you mean.';

function ClockChoice({ resolved, onPick }: { readonly resolved: Resolved; readonly onPick: (time: Time) => void }) {
  if (resolved.kind === 'exact') return null;
  return (
    <>
      <p>{QUESTIONS[resolved.kind]}</p>
      <div className="row wrap clock-choice">
        {resolved.times.map((time, i) => (
          <Button key={time.ms} onClick={() => onPick(time)}>
            {clockText(time)} {i === 0 ? 'before' : 'after'} the change (UTC{offsetText(time.offset)})
          </Button>
        ))}
      </div>
    </>
  );
}

/** Takes a time at once, or asks where a clock change makes it unclear. */
export function whenClear(resolved: Resolved, take: (time: Time) => void): void {
  if (resolved.kind === 'exact') take(resolved.times[0]);
  else {
    showDialog((close) => (
      <Dialog title="The clocks change" onClose={close}>
        <ClockChoice
          resolved={resolved}
          onPick={(time) => {
            close();
            take(time);
          }}
        />
      </Dialog>
    ));
  }
}

interface MomentFieldProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly hint?: string;
  readonly value: Time | undefined;
  readonly zone: string | undefined;
  /** While the field is empty: a time on the day that is meant when only a clock time is typed. */
  readonly near?: Time | undefined;
  /** Undefined while the field is empty, half typed or unclear. */
  readonly onChange: (time: Time | undefined) => void;
}

/** The clock reading, with its offset only in the hour that comes twice. */
function localValue(time: Time, zone: string | undefined): string {
  const wall = wallOf(time, zone);
  const isRepeated = resolveWall(wall, zone).kind === 'repeated';
  return new Date(wall).toISOString().slice(0, 19) + (isRepeated ? offsetText(wall - time.ms) : '');
}

/** A local date and time. */
export function MomentField({ value, zone, near, onChange, ...field }: MomentFieldProps) {
  // A time that waits for the answer is typed text, so a dialog is not sent without it.
  const waiting = useDraft({ label: field.label, id: 'clock change', value: '', commit: () => UNANSWERED });
  const reread = parseMoment(waiting.text, { today: today() });
  const unclear = reread.ok ? reread.value : undefined;
  const resolve = (local: string) => resolveWall(Date.parse(`${local}Z`), zone, value?.offset);

  function take(time: Time | undefined) {
    waiting.drop();
    onChange(time);
  }

  function change(local: string) {
    if (local === '') return take(undefined);
    const stamp = parseStamp(local);
    if (stamp) return take(inZone(stamp.ms, zone, stamp.offset));

    const resolved = resolve(local);
    if (resolved.kind === 'exact') return take(resolved.times[0]);
    waiting.type(momentFieldText(local));
    onChange(undefined);
  }

  return (
    <div className="field">
      <DateField
        {...field}
        kind="moment"
        zone={zone}
        near={near && localDate(near, zone)}
        value={unclear ?? (value ? localValue(value, zone) : '')}
        onChange={change}
      />
      {unclear && <ClockChoice resolved={resolve(unclear)} onPick={take} />}
    </div>
  );
}
