import type { ClipboardEvent } from 'react';
import { numberFault, numberNote, splitNumbers, unitScheme } from '../../../rail/fleet/numbers';
import { Field } from '../../ui/fields';

interface NumbersFieldProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly units: boolean;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** One number, or a pasted list of them, checked as they are typed. A wrong one is taken all the same. */
export function NumbersField({ label, placeholder, units, value, onChange }: NumbersFieldProps) {
  const numbers = splitNumbers(value);
  const note = numbers.map((number) => numberNote(number, units)).find(Boolean);
  const checked =
    numbers.length > 0 && numbers.every((number) => !numberFault(units ? unitScheme(number) : 'vehicle', number));
  const paste = (event: ClipboardEvent<HTMLInputElement>) => {
    const [text, input] = [event.clipboardData.getData('text/plain'), event.currentTarget];
    if (!/[\n\t]/.test(text)) return;
    event.preventDefault();
    onChange(
      splitNumbers(
        `${value.slice(0, input.selectionStart ?? 0)}\n${text}\n${value.slice(input.selectionEnd ?? 0)}`,
      ).join(', '),
    );
  };
  const hint =
    note ??
    (checked
      ? numbers.length > 1
        ? `All ${numbers.length} check digits are right`
        : 'The check digit is right'
      : undefined);
  return (
    <Field label={label}>
      {(id) => (
        <>
          <input
            id={id}
            className="input"
            autoComplete="off"
            spellCheck={false}
            placeholder={placeholder}
            value={value}
            data-typing={value !== ''}
            onPaste={paste}
            onChange={({ target }) => onChange(target.value)}
          />
          <span
            role="status"
            className={
              note && !note.endsWith('to go') ? 'number-note small severity warning' : 'number-note small muted'
            }
          >
            {hint}
          </span>
        </>
      )}
    </Field>
  );
}
