import { create } from 'zustand';
import { notify } from './notices';
import { preference } from './preferences';

// Text that is in a field and not yet in the project. Fields join through `useDraft`, in `ui/drafts.ts`.
// Whatever would take a field away, or reads the project to write a file, commits that text first.
// Text that cannot be committed stays in its field. If the field goes, the text is set aside until it is back.

/** Text that its field could not take. */
export interface Refused {
  /** The address at which it was typed. */
  readonly place: string;
  /** Which field at that address. */
  readonly field: string;
  readonly label: string;
  readonly text: string;
  readonly problem: string;
}

export interface TypingField {
  /** Commits the text, unless that was tried already. Gives what is left over. */
  settle(): Refused | undefined;
  drop(): void;
}

export const typingFields = new Set<TypingField>();

/** The titles of the open dialogs that hold text which only their main button stores. */
export const unsentForms = new Set<{ readonly title: string }>();

export const useSetAside = create<{ texts: readonly Refused[] }>(() => ({ texts: [] }));

const stored = preference('typing', 'tab');
const notices = new Map<string, () => void>();
const keyOf = ({ place, field }: Refused) => `${place} ${field}`;

/** Commits every field's text, and gives the texts that were refused. */
export const commitTyping = (): Refused[] => [...typingFields].flatMap((field) => field.settle() ?? []);

function announce(refused: Refused): void {
  const { text, label, problem, place } = refused;
  const isSetAside = useSetAside.getState().texts.includes(refused);
  const goBack = () => {
    location.hash = place;
  };
  const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  const withdraw = notify(`“${shown}” in “${label}” is not saved. ${problem}`, {
    tone: 'lasting',
    ...(isSetAside && { onDismiss: () => forget(refused) }),
    ...(isSetAside && place !== location.hash && { action: { label: 'Go back to it', run: goBack } }),
  });
  notices.set(keyOf(refused), withdraw);
}

/** The text has been taken up again, mended or given up. */
export function forget(refused: Refused): void {
  const key = keyOf(refused);
  notices.get(key)?.();
  notices.delete(key);
  useSetAside.setState(({ texts }) => ({ texts: texts.filter((other) => keyOf(other) !== key) }));
}

/** Commits the text of a field that is about to go or to show something else, or sets it aside and says so. */
export function leaveField(field: TypingField): void {
  const refused = field.settle();
  if (!refused) return;
  field.drop();
  useSetAside.setState(({ texts }) => ({ texts: [...texts, refused] }));
  announce(refused);
}

export function leaveFields(): void {
  for (const field of [...typingFields]) leaveField(field);
}

/** Text that waits in a field of a term goes along when the term is renamed. */
export function followRename(from: string, to: string): void {
  leaveFields();
  const inAddress = (term: string) => new URLSearchParams({ term }).toString();
  for (const refused of useSetAside.getState().texts.filter(({ field }) => field.includes(`${from}"`))) {
    const field = refused.field.replace(`${from}"`, () => `${to}"`);
    const moved = { ...refused, field, place: refused.place.replace(inAddress(from), () => inAddress(to)) };
    forget(refused);
    useSetAside.setState(({ texts }) => ({ texts: [...texts, moved] }));
    announce(moved);
  }
}

/** Before another project is shown. */
export function forgetTyping(): void {
  for (const field of [...typingFields]) field.drop();
  for (const refused of useSetAside.getState().texts) forget(refused);
}

/** Before a file is written: commits what it can, and names the text that the file will lack. */
export function commitForSaving(): void {
  for (const refused of [...commitTyping(), ...useSetAside.getState().texts]) announce(refused);
  for (const { title } of unsentForms)
    notify(`What you typed in “${title}” is not saved until you finish that dialog.`, { tone: 'lasting' });
}

/** Whether a dialog holds text that leaving it would lose, which it then says. */
export function isHeldByForm(): boolean {
  const [form] = unsentForms;
  if (form) notify(`Finish or cancel “${form.title}” first.`);
  return form !== undefined;
}

/** Before the page is closed or reloaded. Gives whether there is text that may not be in the project. */
export function commitForUnload(): boolean {
  // Its edit may be one that asks a question first.
  const wasTyping = typingFields.size > 0;
  const left = [...commitTyping(), ...useSetAside.getState().texts];
  stored.write(JSON.stringify(left));
  return wasTyping || left.length > 0 || unsentForms.size > 0;
}

/** Takes up the text that was left when this tab was reloaded. */
export function restoreTyping(): void {
  const texts: Refused[] = JSON.parse(stored.read() ?? '[]');
  stored.write('[]');
  useSetAside.setState({ texts });
  for (const refused of texts) announce(refused);
}

/** A press elsewhere commits before any handler sees it, so that the handler works on the project with the text in it. */
export function commitOnPress(): void {
  const onPress = ({ target }: PointerEvent) => {
    if (!(target instanceof Element) || target.closest('[role=listbox], .cm-editor')) return;
    if (target !== document.activeElement) commitTyping();
  };
  addEventListener('pointerdown', onPress, { capture: true });
}
