import { Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, useId, useState } from 'react';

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
  readonly onPick: (value: T) => void;
  /** Offers to make what was typed, unless an option has that very label. */
  readonly create?: { readonly label: (text: string) => string; readonly run: (text: string) => void };
  /** The user emptied the field. */
  readonly onClear?: () => void;
}

const MAX_OPTIONS = 50;

/** A field that completes what is typed. Enter and Tab take the lit option; keys that it does not use go to `onKeyDown`. */
export function Picker<T>(props: PickerProps<T>) {
  const { label, value, search, onPick, create, onClear, onKeyDown, onBlur, className = 'input', ...input } = props;
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [browsing, setBrowsing] = useState(false);
  const [lit, setLit] = useState(0);
  const text = typed?.trim() ?? '';
  const rows = (typed !== undefined || browsing ? search(text).slice(0, MAX_OPTIONS) : []).map((option) => ({
    ...option,
    isNew: false,
    take: () => onPick(option.value),
  }));
  const canCreate = create && text !== '' && !rows.some((row) => row.label.toLowerCase() === text.toLowerCase());
  const all = canCreate
    ? [...rows, { label: create.label(text), detail: '', isNew: true, take: () => create.run(text) }]
    : rows;
  const open = all.length > 0;
  const finish = (take?: () => void) => {
    setTyped(undefined);
    setBrowsing(false);
    setLit(0);
    take?.();
  };
  const accept = () => finish(typed !== undefined && text === '' && lit === 0 ? onClear : all[lit]?.take);

  function handleKey(event: KeyboardEvent<HTMLInputElement>) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && (open || event.altKey || !onKeyDown)) {
      event.preventDefault();
      if (open) setLit((lit + step + all.length) % all.length);
      else setBrowsing(true);
    } else if (event.key === 'Escape' && (open || typed !== undefined)) {
      event.stopPropagation();
      finish();
    } else {
      if (event.key === 'Tab' && typed !== undefined) accept();
      if (event.key === 'Enter' && (open || typed !== undefined)) {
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
          data-typing={typed !== undefined}
          autoComplete="off"
          spellCheck={false}
          value={typed ?? value}
          onFocus={({ target }) => target.select()}
          onClick={() => setBrowsing(true)}
          onKeyDown={handleKey}
          onChange={({ target }) => {
            setTyped(target.value);
            setLit(0);
          }}
          onBlur={(event) => {
            const exact = all.find((row) => row.isNew || row.label.toLowerCase() === text.toLowerCase());
            finish(typed === undefined ? undefined : text === '' ? onClear : exact?.take);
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
