import { Search } from 'lucide-react';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { REFUSED, useDraft } from './drafts';

export interface FieldProps {
  readonly label: string;
  /** Leaves the label to screen readers, for a field in a table or a toolbar. */
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly problem?: string | undefined;
}

/** A label, a hint and a problem around any control, which takes the id that it is given. */
export function Field(props: FieldProps & { readonly children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={props.hideLabel ? 'visually-hidden' : 'field-label'}>
        {props.label}
      </label>
      {props.children(id)}
      {props.problem ? (
        <span className="field-problem" role="alert">
          {props.problem}
        </span>
      ) : (
        props.hint && <span className="muted small">{props.hint}</span>
      )}
    </div>
  );
}

interface TextFieldProps
  extends FieldProps,
    Pick<ComponentProps<'input'>, 'placeholder' | 'type' | 'disabled' | 'list' | 'autoFocus' | 'inputMode'> {
  readonly value: string;
  /**
   * On Enter or on leaving the field in any way, if the text changed: one edit, one undo step. Escape drops the typing.
   * If it gives false, as a refused edit does, the text stays in the field.
   */
  readonly onCommit?: (text: string) => unknown;
  /** Tells the field from others on the screen with the same label. */
  readonly draftId?: string;
  /** On every keystroke, for a form that keeps its own state. */
  readonly onChange?: (text: string) => void;
  /** Why this text cannot be committed. */
  readonly check?: (text: string) => string | undefined;
  readonly multiline?: boolean;
}

export function TextField(props: TextFieldProps) {
  const { label, hideLabel, hint, problem, value, onCommit, onChange, check, multiline, draftId, ...input } = props;
  const draft = useDraft({
    label,
    id: draftId,
    value,
    commit: (text) => check?.(text) || (onCommit?.(text) === false ? REFUSED : undefined),
  });
  const [isTouched, setTouched] = useState(false);
  const text = onCommit ? draft.text : value;
  const isChecked = onCommit ? draft.isTyping : isTouched;
  const shownProblem = (isChecked ? check?.(text) : undefined) ?? draft.problem ?? problem;
  const control = {
    className: 'input',
    value: text,
    'aria-invalid': shownProblem ? true : undefined,
    'data-typing': onCommit ? draft.isTyping : undefined,
    spellCheck: multiline ?? false,
    autoComplete: 'off',
    onBlur: draft.commit,
    onChange: ({ target }: { target: { value: string } }) => {
      if (onCommit) draft.type(target.value);
      else setTouched(true);
      onChange?.(target.value);
    },
    onKeyDown: (event: KeyboardEvent) => {
      // The Enter that commits a field does not also send the dialog around it.
      if (event.key === 'Enter' && !multiline && draft.isTyping) event.preventDefault();
      if (event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey)) draft.commit();
      if (event.key === 'Escape') draft.drop();
    },
    ...input,
  };
  return (
    <Field label={label} hideLabel={hideLabel} hint={hint} problem={shownProblem}>
      {(id) => (multiline ? <textarea id={id} {...control} /> : <input id={id} {...control} />)}
    </Field>
  );
}

interface SelectProps<T extends string> extends FieldProps {
  readonly value: T;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly onChange: (value: T) => void;
  readonly disabled?: boolean;
}

export function Select<T extends string>({ value, options, onChange, disabled, ...field }: SelectProps<T>) {
  return (
    <Field {...field}>
      {(id) => (
        <select
          id={id}
          className="input"
          value={value}
          disabled={disabled}
          onChange={({ target }) => onChange(target.value as T)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
}

export function Checkbox({ label, onChange, ...input }: CheckboxProps) {
  return (
    <label className="row">
      <input type="checkbox" onChange={({ target }) => onChange(target.checked)} {...input} />
      {label}
    </label>
  );
}

interface SearchBoxProps {
  readonly label: string;
  /** For a box too narrow for its label. */
  readonly placeholder?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export function SearchBox({ label, placeholder = label, value, onChange }: SearchBoxProps) {
  return (
    <div className="search-box">
      <Search aria-hidden />
      <input
        type="search"
        className="input"
        aria-label={label}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
