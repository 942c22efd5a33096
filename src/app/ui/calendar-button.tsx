import { CalendarDays } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, lazy, Suspense } from 'react';
import { IconButton } from './button';

const Calendar = lazy(async () => ({ default: (await import('./calendar')).Calendar }));

interface CalendarButtonProps extends ComponentProps<typeof Calendar> {
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
  /** Gives the focus back to the field. */
  readonly onClosed: () => void;
}

function focusDay(event: Event) {
  event.preventDefault();
  if (event.target instanceof Element) event.target.querySelector<HTMLElement>('td > [tabindex="0"]')?.focus();
}

/** Opens a calendar under a field. It is no tab stop, since the field opens it with a key. */
export function CalendarButton({ open, onOpenChange, onClosed, ...calendar }: CalendarButtonProps) {
  return (
    <Popover.Root open={open} onOpenChange={onOpenChange}>
      <Popover.Trigger asChild>
        <IconButton icon={CalendarDays} label="Open the calendar" keys="Alt+↓" tabIndex={-1} />
      </Popover.Trigger>
      <Popover.Portal>
        <Suspense>
          <Popover.Content
            className="popup"
            aria-label="Calendar"
            align="end"
            sideOffset={2}
            collisionPadding={8}
            onOpenAutoFocus={focusDay}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (document.activeElement === document.body) onClosed();
            }}
          >
            <Calendar {...calendar} />
          </Popover.Content>
        </Suspense>
      </Popover.Portal>
    </Popover.Root>
  );
}
