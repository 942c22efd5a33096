import { useState } from 'react';
import { clockText } from '../../../rail/time/format';
import { offsetText, parseStamp, type Time } from '../../../rail/time/stamp';
import { type Resolved, resolveWall, wallOf } from '../../../rail/time/zone';
import { Button } from '../../ui/button';
import { Dialog, showDialog } from '../../ui/dialog';
import { Field } from '../../ui/fields';

const QUESTIONS = {
  skipped: 'The clocks go forward that night, and skip this time. Which do you mean?',
  repeated: 'The clocks go back that night, so this time comes twice. Which do you mean?',
};

function ClockChoice({ resolved, onPick }: { readonly resolved: Resolved; readonly onPick: (time: Time) => void }) {
  if (resolved.kind === 'exact') return null;
  return (
    <>
      <p>{QUESTIONS[resolved.kind]}</p>
      <div className="row wrap">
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
  /** Undefined while the field is empty, half typed or unclear. */
  readonly onChange: (time: Time | undefined) => void;
}

/** A local date and time. */
export function MomentField({ value, zone, onChange, ...field }: MomentFieldProps) {
  const [typed, setTyped] = useState<{ readonly text: string; readonly resolved?: Resolved | undefined }>();
  const shown = value ? new Date(wallOf(value, zone)).toISOString().slice(0, 19).replace(/:00$/, '') : '';
  const type = (text: string) => {
    const wall = parseStamp(`${text}${text.length === 16 ? ':00' : ''}Z`);
    const resolved = wall && resolveWall(wall.ms, zone, value?.offset);
    setTyped(resolved?.kind === 'exact' ? undefined : { text, resolved });
    onChange(resolved?.kind === 'exact' ? resolved.times[0] : undefined);
  };
  return (
    <Field {...field}>
      {(id) => (
        <>
          <input
            id={id}
            className="input"
            type="datetime-local"
            step={shown.length > 16 ? 1 : 60}
            value={typed?.text ?? shown}
            onChange={({ target }) => type(target.value)}
            onBlur={() => !typed?.resolved && setTyped(undefined)}
          />
          {typed?.resolved && (
            <ClockChoice
              resolved={typed.resolved}
              onPick={(time) => {
                setTyped(undefined);
                onChange(time);
              }}
            />
          )}
        </>
      )}
    </Field>
  );
}
