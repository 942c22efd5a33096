import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { currentRoute, hrefOf, type Route, useRoute } from '../store/route';
import { forget, leaveField, type Refused, type TypingField, typingFields, useSetAside } from '../store/typing';

interface DraftOptions {
  /** Names the field in a notice. */
  readonly label: string;
  /** Tells the field from others at the same address with the same label and value. */
  readonly id?: string | undefined;
  /** What the project holds. */
  readonly value: string;
  /** Stores the text, or gives the reason why it cannot. It is not called with text that equals `value`. */
  readonly commit: (text: string) => string | undefined;
}

export interface Draft {
  /** What the field shows: the typed text, or else the value. It can change without typing, so an editor follows it. */
  readonly text: string;
  readonly isTyping: boolean;
  /** Why the typed text was refused, until it is changed. */
  readonly problem: string | undefined;
  /** Call on every change that the user makes. */
  readonly type: (text: string) => void;
  /** Call on Enter and on blur. Gives false if the text was refused, and so stays. */
  readonly commit: () => boolean;
  /** Call on Escape. */
  readonly drop: () => void;
}

/** The problem of a text whose edit was refused, which has given its reason in a notice. */
export const REFUSED = 'The change was refused.';

interface Typed {
  readonly text: string;
  readonly refused?: Refused;
}

const placeOf = ({ view, params }: Route) => hrefOf(view, params);
const fieldOf = ({ id = '', label, value }: DraftOptions) => JSON.stringify([id, label, value]);

/**
 * Holds a field's text from the first keystroke until it is in the project.
 *
 * The text is also committed before a press elsewhere, a shortcut, a change of address, a save, an export and a reload,
 * and when the field unmounts. The address is then still the one at which it was typed, and `commit` is that of the
 * latest render. Text that is refused stays. If its field goes, a notice says so, and the field gets it back on return.
 * The functions keep their identity, so an editor that is set up once can hold on to them.
 */
export function useDraft(options: DraftOptions): Draft {
  const [typed, setTyped] = useState<Typed>();
  const latest = useRef(options);
  useLayoutEffect(() => {
    latest.current = options;
  });
  const [field] = useState(() => typingField(() => latest.current, setTyped));
  useEffect(() => () => leaveField(field), [field]);

  const name = fieldOf(options);
  const waiting = useSetAside(({ texts }) => texts.findLast((refused) => refused.field === name));
  const isBack = useRoute((route) => waiting?.place === placeOf(route));
  useEffect(() => {
    if (waiting && isBack) field.takeUp(waiting);
  }, [field, waiting, isBack]);

  return {
    text: typed?.text ?? options.value,
    isTyping: typed !== undefined,
    problem: typed?.refused?.problem,
    type: field.type,
    commit: field.commit,
    drop: field.drop,
  };
}

/** Text that only a button stores. Until then it is kept as refused text is, and `howToStore` says what to press. */
export function useHeldText(label: string, howToStore: string): [text: string, setText: (text: string) => void] {
  const draft = useDraft({ label, value: '', commit: () => howToStore });
  return [draft.text, (text) => (text === '' ? draft.drop() : draft.type(text))];
}

/** Keeps the text outside React's state as well, since two events may reach it between renders. */
function typingField(options: () => DraftOptions, show: (typed: Typed | undefined) => void) {
  let typed: Typed | undefined;

  function set(next: Typed | undefined): void {
    if (typed?.refused) forget(typed.refused);
    typed = next;
    if (next) typingFields.add(field);
    else typingFields.delete(field);
    show(next);
  }

  function commit(): boolean {
    if (!typed) return true;
    const { text } = typed;
    const now = options();
    const place = placeOf(currentRoute());
    // Cleared first, since the edit may change the address, which commits again.
    set(undefined);
    const problem = text === now.value ? undefined : now.commit(text);
    if (problem === undefined) return true;
    set({ text, refused: { place, field: fieldOf(now), label: now.label, text, problem } });
    return false;
  }

  const field: TypingField = {
    settle() {
      if (!typed?.refused) commit();
      return typed?.refused;
    },
    drop: () => set(undefined),
  };

  function takeUp(refused: Refused): void {
    if (typed || !useSetAside.getState().texts.includes(refused)) return;
    forget(refused);
    set({ text: refused.text, refused });
  }

  return Object.assign(field, { commit, takeUp, type: (text: string) => set({ text }) });
}
