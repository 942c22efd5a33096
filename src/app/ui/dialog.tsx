import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import { create } from 'zustand';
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

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, submit, footer, wide, children }: DialogProps) {
  const form = useRef<HTMLFormElement>(null);
  const [opener] = useState(document.activeElement);
  const focusFirstField = (event: Event) => {
    const first = form.current?.querySelector<HTMLElement>('input, select, textarea, [type=submit]:enabled');
    if (first) event.preventDefault();
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  };
  const returnFocus = () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus();
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className={wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}
          onOpenAutoFocus={focusFirstField}
          onCloseAutoFocus={returnFocus}
          onEscapeKeyDown={(event) =>
            event.target instanceof Element && event.target.ariaExpanded === 'true' && event.preventDefault()
          }
        >
          <form
            ref={form}
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              if (submit && !submit.disabled && submit.run() !== false) onClose();
            }}
          >
            <div className="dialog-header row">
              <Radix.Title className="grow">{title}</Radix.Title>
              <IconButton icon={X} label="Close" onClick={onClose} />
            </div>
            <div className="dialog-body stack">{children}</div>
            {(submit || footer) && (
              <div className="dialog-footer row wrap">
                {submit && (
                  <Button variant="quiet" onClick={onClose}>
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

export function ShownDialog() {
  const { dialog } = useShown();
  return dialog && <div key={dialog.key}>{dialog.content}</div>;
}
