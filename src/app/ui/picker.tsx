import { Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, useId, useState } from 'react';
import { searchKey } from '../../base/wording';
import { notify } from '../store/notices';
import { REFUSED, useDraft } from './drafts';

export interface Option<T> {
  readonly value: T;
  readonly label: string;
  readonly detail?: string;
  /** Typing it in full is as good as typing the label. */
  readonly code?: string | undefined;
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
  /** Enter takes only what was typed in full, or chosen with the arrow keys. That is always so with `create`. */
  readonly strict?: boolean;
  /** The user emptied the field. */
  readonly onClear?: () => void;
}

const MAX_OPTIONS = 50;
const NO_CHOICE = 'Pick one from the list.';

const NONE_LIT = -1;

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** The options that the text names in full: by their very label, else but for case, else but for accents, else by code. */
function namedBy<T>(options: readonly Option<T>[], text: string): Option<T>[] {
  const tests: ((option: Option<T>) => boolean)[] = [
    ({ label }) => label === text,
    ({ label }) => isSame(label, text),
    ({ label }) => searchKey(label) === searchKey(text),
    ({ code }) => code !== undefined && isSame(code, text),
  ];
  return tests.map((test) => options.filter(test)).find((found) => found.length > 0) ?? [];
}

/** A field that completes what is typed. Enter and Tab take the lit option; keys that it does not use go to `onKeyDown`. */
export function Picker<T>(props: PickerProps<T>) {
  const { label, value, search, onPick, create, strict = create !== undefined, onClear, ...rest } = props;
  const { onKeyDown, onBlur, className = 'input', ...input } = rest;
  const id = useId();
  const [browsing, setBrowsing] = useState(false);
  /** The row that the arrow keys have gone to. */
  const [chosen, setChosen] = useState<number>();
  const draft = useDraft({ label, value, commit: (typed) => takeExact(typed.trim()) });
  const { isTyping, problem } = draft;
  const text = isTyping ? draft.text.trim() : '';
  const list = (isTyping && !problem) || browsing ? listFor(text) : undefined;
  const all = list?.rows ?? [];
  const open = all.length > 0;
  const lit = chosen ?? (text === '' ? NONE_LIT : strict ? (list?.exact ?? NONE_LIT) : 0);

  /** The rows, and which of them the text stands for: the option of that very name, or else a new one. */
  function listFor(wanted: string) {
    const options = search(wanted).slice(0, MAX_OPTIONS);
    const rows = options.map((option) => ({ ...option, isNew: false, take: () => onPick(option.value) }));
    const [named, rival] = namedBy(options, wanted);
    const isUnclear = strict && rival !== undefined;
    const exact = named && !isUnclear ? options.indexOf(named) : NONE_LIT;
    if (!create || wanted === '' || (named && isSame(named.label, wanted))) return { rows, exact, isUnclear };

    const fresh = { label: create.label(wanted), detail: '', isNew: true, take: () => create.run(wanted) };
    return named ? { rows: [...rows, fresh], exact, isUnclear } : { rows: [fresh, ...rows], exact: 0, isUnclear };
  }

  /** For text that is left without a choice. */
  function takeExact(wanted: string): string | undefined {
    closeList();
    if (wanted === '') return void onClear?.();
    const { rows, exact, isUnclear } = listFor(wanted);
    const row = rows[exact];
    if (row) return row.take() === false ? REFUSED : undefined;
    // The field has no room to say it.
    notify(
      isUnclear
        ? `More than one in the list of “${label}” is called “${wanted}”. ${NO_CHOICE}`
        : `Nothing in the list of “${label}” is called “${wanted}”. ${NO_CHOICE}`,
    );
    return NO_CHOICE;
  }

  function closeList() {
    setBrowsing(false);
    setChosen(undefined);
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
    const row = all[lit];
    if (row) finish(row.take);
    else if (isTyping && text === '') finish(onClear);
    else leave();
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && (open || event.altKey || !onKeyDown)) {
      event.preventDefault();
      const from = lit === NONE_LIT && step < 0 ? 0 : lit;
      setChosen(open ? (from + step + all.length) % all.length : 0);
      if (!open) setBrowsing(true);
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
          aria-activedescendant={all[lit] ? `${id}-${lit}` : undefined}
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
            setChosen(undefined);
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
