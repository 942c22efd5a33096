import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import { notify } from '../store/notices';
import { typingFields, unsentForms } from '../store/typing';
import { Button, IconButton } from './button';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** The main button, which Enter presses. The dialog closes after it, unless `run` returns false. */
  readonly submit?: { readonly label: string; readonly run: () => unknown; readonly disabled?: boolean };
  /** More buttons, before the main one. */
  readonly footer?: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

const isTextBox = (target: EventTarget) =>
  target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=radio], [type=search])');

/** Escape closes a field's list, or drops its typing, before it closes the dialog. */
const takesEscape = (target: EventTarget | null) =>
  target instanceof HTMLElement &&
  (target.ariaExpanded === 'true' || (target.dataset.typing === 'true' && typingFields.size > 0));

/** Open for as long as it is rendered. Once its form has been typed in, a click beside it leaves it open. */
export function Dialog({ title, onClose, submit, footer, wide, children }: DialogProps) {
  const form = useRef<HTMLFormElement>(null);
  const [opener] = useState(document.activeElement);
  const [isTypedIn, setTypedIn] = useState(false);
  const isUnsent = isTypedIn && submit !== undefined;
  useEffect(() => {
    if (!isUnsent) return;
    const unsent = { title };
    unsentForms.add(unsent);
    return () => void unsentForms.delete(unsent);
  }, [isUnsent, title]);
  const [fieldsBehind] = useState(() => new Set(typingFields));
  const ownFields = () => [...typingFields].filter((field) => !fieldsBehind.has(field));
  function cancel() {
    if (submit) for (const field of ownFields()) field.drop();
    onClose();
  }
  function send() {
    const [refused] = ownFields().flatMap((field) => field.settle() ?? []);
    if (refused) notify(`“${refused.text}” does not fit “${refused.label}”. ${refused.problem}`);
    else if (submit && !submit.disabled && submit.run() !== false) onClose();
  }
  const focusFirstField = (event: Event) => {
    const first = form.current?.querySelector<HTMLElement>('input, select, textarea, [type=submit]:enabled');
    if (first) event.preventDefault();
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  };
  const returnFocus = () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus();
  return (
    <Radix.Root open onOpenChange={cancel}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className={wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}
          onOpenAutoFocus={focusFirstField}
          onCloseAutoFocus={returnFocus}
          onEscapeKeyDown={(event) => takesEscape(event.target) && event.preventDefault()}
          onInteractOutside={(event) => isUnsent && event.preventDefault()}
        >
          <form
            ref={form}
            onInput={({ target }) => isTextBox(target) && setTypedIn(true)}
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              if (submit) send();
            }}
          >
            <div className="dialog-header row">
              <Radix.Title className="grow">{title}</Radix.Title>
              <IconButton icon={X} label="Close" onClick={cancel} />
            </div>
            <div className="dialog-body stack">{children}</div>
            {(submit || footer) && (
              <div className="dialog-footer row wrap">
                {submit && (
                  <Button variant="quiet" onClick={cancel}>
                    Cancel
                  </Button>
                )}
                {footer}
                {submit && (
                  <Button type="submit" variant="primary" disabled={submit.disabled}>
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

const useShown = create<{ dialog?: { readonly key: number; readonly content: ReactNode } }>(() => ({}));
let shownCount = 0;

/** Opens a dialog from a menu or a command, in place of any that was opened this way. */
export function showDialog(render: (close: () => void) => ReactNode): void {
  const key = shownCount++;
  const close = () => useShown.setState(({ dialog }) => (dialog?.key === key ? { dialog: undefined } : {}));
  useShown.setState({ dialog: { key, content: render(close) } });
}

/** Tells, from now on, whether a dialog has been opened with `showDialog`. */
export function watchForDialog(): () => boolean {
  const before = shownCount;
  return () => shownCount > before;
}

export function ShownDialog() {
  const { dialog } = useShown();
  return dialog && <div key={dialog.key}>{dialog.content}</div>;
}
