import { Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, useId, useState } from 'react';
import { notify } from '../store/notices';
import { REFUSED, useDraft } from './drafts';

export interface Option<T> {
  readonly value: T;
  readonly label: string;
  readonly detail?: string;
}

interface PickerProps<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly label: string;
  /** The label of what is picked now. */
  readonly value: string;
  /** The best few for what was typed; only the first `MAX_OPTIONS` show. */
  readonly search: (text: string) => readonly Option<T>[];
  /** If it gives false, as a refused edit does, the typed text stays in the field. */
  readonly onPick: (value: T) => unknown;
  /** Offers to make what was typed, unless an option has that very label. */
  readonly create?: { readonly label: (text: string) => string; readonly run: (text: string) => void };
  /** The user emptied the field. */
  readonly onClear?: () => void;
}

const MAX_OPTIONS = 50;
const NO_CHOICE = 'Pick one from the list.';

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** A field that completes what is typed. Enter and Tab take the lit option; keys that it does not use go to `onKeyDown`. */
export function Picker<T>(props: PickerProps<T>) {
  const { label, value, search, onPick, create, onClear, onKeyDown, onBlur, className = 'input', ...input } = props;
  const id = useId();
  const [browsing, setBrowsing] = useState(false);
  const [lit, setLit] = useState(0);
  const draft = useDraft({ label, value, commit: (typed) => takeExact(typed.trim()) });
  const { isTyping, problem } = draft;
  const text = isTyping ? draft.text.trim() : '';
  const all = (isTyping && !problem) || browsing ? rowsFor(text) : [];
  const open = all.length > 0;

  function rowsFor(wanted: string) {
    const rows = search(wanted)
      .slice(0, MAX_OPTIONS)
      .map((option) => ({ ...option, isNew: false, take: () => onPick(option.value) }));
    if (!create || wanted === '' || rows.some((row) => isSame(row.label, wanted))) return rows;
    return [...rows, { label: create.label(wanted), detail: '', isNew: true, take: () => create.run(wanted) }];
  }

  /** Text that is left without a choice stands only for the option of that very name, or for a new one. */
  function takeExact(wanted: string): string | undefined {
    closeList();
    if (wanted === '') return void onClear?.();
    const exact = rowsFor(wanted).find((row) => row.isNew || isSame(row.label, wanted));
    if (!exact) {
      // The field has no room to say it.
      notify(`Nothing in the list of “${label}” is called “${wanted}”. ${NO_CHOICE}`);
      return NO_CHOICE;
    }
    return exact.take() === false ? REFUSED : undefined;
  }

  function closeList() {
    setBrowsing(false);
    setLit(0);
  }

  function finish(take?: () => unknown) {
    draft.drop();
    closeList();
    if (take?.() === false && isTyping) draft.type(draft.text);
  }

  function leave() {
    closeList();
    draft.commit();
  }

  function accept() {
    if (isTyping && text === '' && lit === 0) finish(onClear);
    else if (open) finish(all[lit]?.take);
    else leave();
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && (open || event.altKey || !onKeyDown)) {
      event.preventDefault();
      if (open) setLit((lit + step + all.length) % all.length);
      else setBrowsing(true);
    } else if (event.key === 'Escape' && (open || isTyping)) {
      event.stopPropagation();
      finish();
    } else {
      if (event.key === 'Tab' && isTyping) accept();
      if (event.key === 'Enter' && (open || isTyping)) {
        accept();
        if (!onKeyDown) event.preventDefault();
      }
      onKeyDown?.(event);
    }
  }

  return (
    <Popover.Root open={open}>
      <Popover.Anchor asChild>
        <input
          role="combobox"
          className={className}
          aria-label={label}
          aria-expanded={open}
          aria-autocomplete="list"
          aria-controls={open ? id : undefined}
          aria-activedescendant={open ? `${id}-${lit}` : undefined}
          data-typing={isTyping}
          autoComplete="off"
          spellCheck={false}
          value={draft.text}
          aria-invalid={problem ? true : undefined}
          title={problem}
          onFocus={({ target }) => target.select()}
          onClick={() => setBrowsing(true)}
          onKeyDown={handleKey}
          onChange={({ target }) => {
            draft.type(target.value);
            setLit(0);
          }}
          onBlur={(event) => {
            leave();
            onBlur?.(event);
          }}
          {...input}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={id}
          role="listbox"
          aria-label={label}
          className="popup picker-list"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onOpenAutoFocus={stay}
          onCloseAutoFocus={stay}
          onMouseDown={stay}
          onWheel={(event) => event.stopPropagation()}
        >
          {all.map((row, index) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the keys are handled by the field, which keeps the focus
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              className="menu-item"
              aria-selected={index === lit}
              ref={index === lit ? reveal : undefined}
              onClick={() => finish(row.take)}
            >
              {row.isNew && <Plus aria-hidden />}
              <span className="grow truncate">{row.label}</span>
              {row.detail && <span className="muted small truncate">{row.detail}</span>}
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

const stay = (event: { preventDefault(): void }) => event.preventDefault();
const reveal = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });
