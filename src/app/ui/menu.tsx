import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { DropdownMenu, ContextMenu as RightClickMenu } from 'radix-ui';
import type { ReactNode } from 'react';

export interface Action {
  readonly label: string;
  readonly run: () => void;
  readonly icon?: LucideIcon;
  /** Quieter text after the label. */
  readonly detail?: string;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
}

export type MenuEntry =
  | Action
  | 'separator'
  | { readonly heading: string }
  | { readonly label: string; readonly icon?: LucideIcon; readonly entries: readonly MenuEntry[] };

/** Every action of a menu and of its submenus, which lend it their names. */
export const actionsIn = (entries: readonly MenuEntry[], prefix = ''): Action[] =>
  entries.flatMap((entry) => {
    if (entry === 'separator' || 'heading' in entry) return [];
    return 'entries' in entry
      ? actionsIn(entry.entries, `${entry.label}: `)
      : [{ ...entry, label: prefix + entry.label }];
  });

interface MenuProps {
  /** A function is called only when the menu opens. */
  readonly entries: readonly MenuEntry[] | (() => readonly MenuEntry[]);
  /** One element: the button that opens it, or the area that a right click opens it on. */
  readonly children: ReactNode;
}

export function Menu({ entries, children, align = 'start' }: MenuProps & { readonly align?: 'start' | 'end' }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepFocus}
        >
          <Entries entries={entries} kit={DropdownMenu} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ entries, children }: MenuProps) {
  return (
    <RightClickMenu.Root modal={false}>
      <RightClickMenu.Trigger asChild>{children}</RightClickMenu.Trigger>
      <RightClickMenu.Portal>
        <RightClickMenu.Content className="popup" collisionPadding={8} onCloseAutoFocus={keepFocus}>
          <Entries entries={entries} kit={RightClickMenu} />
        </RightClickMenu.Content>
      </RightClickMenu.Portal>
    </RightClickMenu.Root>
  );
}

/** An action that put the focus in a field or a dialog keeps it there. */
function keepFocus(event: Event) {
  if (document.activeElement !== document.body) event.preventDefault();
}

type Kit = typeof DropdownMenu | typeof RightClickMenu;

function Entries({ entries, kit }: { readonly entries: MenuProps['entries']; readonly kit: Kit }) {
  return (typeof entries === 'function' ? entries() : entries).map((entry, index) => (
    <Entry key={index} entry={entry} kit={kit} />
  ));
}

function Entry({ entry, kit: Kit }: { readonly entry: MenuEntry; readonly kit: Kit }) {
  if (entry === 'separator') return <Kit.Separator className="menu-separator" />;
  if ('heading' in entry) return <Kit.Label className="menu-heading">{entry.heading}</Kit.Label>;
  const label = (
    <>
      {entry.icon && <entry.icon aria-hidden />}
      <span className="grow truncate">{entry.label}</span>
    </>
  );
  if ('entries' in entry) {
    return (
      <Kit.Sub>
        <Kit.SubTrigger className="menu-item">
          {label}
          <ChevronRight aria-hidden />
        </Kit.SubTrigger>
        <Kit.Portal>
          <Kit.SubContent className="popup" collisionPadding={8}>
            <Entries entries={entry.entries} kit={Kit} />
          </Kit.SubContent>
        </Kit.Portal>
      </Kit.Sub>
    );
  }
  const checkable = entry.checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': entry.checked };
  return (
    <Kit.Item className="menu-item" disabled={entry.disabled} onSelect={() => entry.run()} {...checkable}>
      {label}
      {entry.detail && <span className="muted small">{entry.detail}</span>}
      {entry.keys && <kbd>{entry.keys}</kbd>}
      {entry.checked && <Check aria-hidden />}
    </Kit.Item>
  );
}
