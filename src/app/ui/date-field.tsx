import { Tooltip } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { ok, type Result } from '../../base/result';
import { dateText, shortDate } from '../../rail/time/format';
import { isDate } from '../../rail/time/stamp';
import { parseDate, parseRunDate } from '../../rail/time/typed-date';
import { type MomentSetting, momentFieldText, parseMoment, parseTimeOfDay } from '../../rail/time/typed-moment';
import { today } from '../railway/today';
import { CalendarButton } from './calendar-button';
import { REFUSED, useDraft } from './drafts';
import { Field, type FieldProps } from './fields';

export type DateKind = 'date' | 'moment' | 'clock';

interface Syntax {
  readonly placeholder: string;
  readonly read: (text: string, setting: MomentSetting) => Result<string>;
  readonly write: (value: string) => string;
  /** In full, to show what was understood. */
  readonly spell: (value: string) => string;
}

const SYNTAXES: Record<DateKind, Syntax> = {
  date: { placeholder: 'Day month year', read: parseDate, write: shortDate, spell: dateText },
  moment: {
    placeholder: 'Date and time',
    read: parseMoment,
    write: momentFieldText,
    spell: (value) => `${dateText(value.slice(0, 10))}, ${momentFieldText(value.slice(11))}`,
  },
  clock: { placeholder: 'hh:mm', read: parseTimeOfDay, write: momentFieldText, spell: momentFieldText },
};

const RUN_DATE: Syntax = { ...SYNTAXES.date, read: parseRunDate };

interface DateFieldProps extends FieldProps, Pick<ComponentProps<'input'>, 'placeholder' | 'disabled' | 'autoFocus'> {
  /** `YYYY-MM-DD`, or empty. A moment is `YYYY-MM-DDThh:mm:ss` and a clock `hh:mm:ss`, each perhaps with an offset. */
  readonly value: string;
  readonly kind?: DateKind;
  /** It is the day of a run or a series, so a year in which no train runs is refused. */
  readonly ofRun?: boolean;
  /** On Enter, on leaving the field or on picking a day, if the value changed. If it gives false, the text stays. */
  readonly onCommit?: (value: string) => unknown;
  /** On every keystroke, for a form that keeps its own state. The value is empty while the text cannot be read. */
  readonly onChange?: (value: string) => void;
  /** Why this value, which may be empty, cannot be committed. */
  readonly check?: (value: string) => string | undefined;
  /** While the field is empty: the date that `+1` counts from, and at which the calendar opens. */
  readonly near?: string | undefined;
  /** A date that is typed with no year is the first such from this day on, as for the end of a period. */
  readonly earliest?: string | undefined;
  /** The zone that a moment's offset follows to another day. */
  readonly zone?: string | undefined;
  /** Tells the field from others on the screen with the same label. */
  readonly draftId?: string;
}

function dayOf(value: string | undefined): string | undefined {
  const day = value?.slice(0, 10) ?? '';
  return isDate(day) ? day : undefined;
}

/** Floats under the field while it is typed in, so that the form does not move. */
function Understood({ text, children }: { readonly text: string | undefined; readonly children: ReactElement }) {
  return (
    <Tooltip.Provider disableHoverableContent>
      <Tooltip.Root open={text !== undefined}>
        <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content className="popup understood" side="bottom" align="start" sideOffset={2}>
            {text}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}

/** A date that is typed freely or picked from a calendar, and shown with its month in letters. */
export function DateField(props: DateFieldProps) {
  const { label, hideLabel, hint, problem, value, kind = 'date', onCommit, onChange, check, ...rest } = props;
  const { near, earliest, zone, draftId, ofRun, ...input } = rest;
  const syntax = ofRun ? RUN_DATE : SYNTAXES[kind];
  const element = useRef<HTMLInputElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [valueBeforeTyping, setValueBeforeTyping] = useState(value);
  const draft = useDraft({ label, id: draftId, value: syntax.write(value), commit });
  // `onChange` moves the value with each keystroke, and "+12" must not count from the result of "+1".
  const old = draft.isTyping && !onCommit ? valueBeforeTyping : value;
  const start = dayOf(old) ?? dayOf(near) ?? today();

  function read(text: string): Result<string> {
    return text.trim() === '' ? ok('') : syntax.read(text, { today: today(), near: start, earliest, old, zone });
  }

  function commit(text: string): string | undefined {
    const result = read(text);
    if (!result.ok) return result.reason;
    const fault = check?.(result.value);
    if (fault) return fault;
    if (result.value === value) return undefined;
    onChange?.(result.value);
    return onCommit?.(result.value) === false ? REFUSED : undefined;
  }

  function type(text: string) {
    const result = read(text);
    setValueBeforeTyping(old);
    draft.type(text);
    onChange?.(result.ok ? result.value : '');
  }

  function pick(day: string) {
    setOpen(false);
    const result = read(day);
    // A moment that has no time yet waits for one.
    type(result.ok ? syntax.write(result.value) : `${shortDate(day)} `);
    if (result.ok) draft.commit();
  }

  function handleKey(event: KeyboardEvent) {
    if (event.key === 'Enter' && draft.isTyping) {
      // The Enter that commits a field to the project does not also send the dialog around it.
      if (!draft.commit() || onCommit) event.preventDefault();
    } else if (event.key === 'Escape' && draft.isTyping) {
      draft.drop();
      onChange?.(old);
    } else if (event.key === 'ArrowDown' && event.altKey && kind !== 'clock') {
      event.preventDefault();
      draft.commit();
      setOpen(true);
    }
  }

  const typed = draft.isTyping && !draft.problem ? read(draft.text) : undefined;
  const shownProblem = draft.problem ?? problem;
  return (
    <Field label={label} hideLabel={hideLabel} hint={hint} problem={shownProblem}>
      {(id) => (
        <div className={`date-field ${kind}`}>
          <Understood text={typed?.ok && typed.value ? syntax.spell(typed.value) : undefined}>
            <input
              id={id}
              ref={element}
              className="input"
              placeholder={syntax.placeholder}
              autoComplete="off"
              spellCheck={false}
              value={draft.text}
              aria-invalid={shownProblem ? true : undefined}
              data-typing={draft.isTyping}
              onChange={({ target }) => type(target.value)}
              onBlur={draft.commit}
              onKeyDown={handleKey}
              {...input}
            />
          </Understood>
          {kind !== 'clock' && !input.disabled && (
            <CalendarButton
              open={isOpen}
              onOpenChange={setOpen}
              onClosed={() => element.current?.focus()}
              selected={dayOf(value)}
              start={dayOf(value) ?? start}
              today={today()}
              onPick={pick}
            />
          )}
        </div>
      )}
    </Field>
  );
}
