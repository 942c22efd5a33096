import type { KeyboardEvent } from 'react';
import type { TermKind } from '../../../../graphol/model';
import { Field } from '../../../ui/fields';
import { type Choice, TermPicker } from '../term-picker';
import { useLook } from '../vocabulary';

interface TermFieldProps {
  readonly label: string;
  readonly kind: TermKind;
  readonly also?: TermKind;
  readonly choice: Choice | undefined;
  readonly onPick: (choice: Choice | undefined) => void;
  /** The form was sent, so the field is missed if it is empty. */
  readonly isAsked: boolean;
  /** Enter sends the form, and does not go on to the next field. */
  readonly isLast?: boolean;
}

/** A field of a dialog that takes one term, new or known. */
export function TermField({ label, kind, also, choice, onPick, isAsked, isLast }: TermFieldProps) {
  const { nameOf } = useLook();
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key !== 'Enter' || isLast) return;
    event.preventDefault();
    const fields = [...(event.currentTarget.form?.querySelectorAll<HTMLElement>('input') ?? [])];
    const next = fields[fields.indexOf(event.currentTarget) + 1];
    // After the picker has settled, or leaving it would pick a second time.
    queueMicrotask(() => next?.focus());
  }
  return (
    <Field label={label} problem={isAsked && !choice ? 'Type a name, or pick one.' : undefined}>
      {(id) => (
        <TermPicker
          {...{ id, label, kind, also, onPick, onKeyDown }}
          value={choice ? nameOf(choice.iri) : ''}
          onClear={() => onPick(undefined)}
        />
      )}
    </Field>
  );
}
