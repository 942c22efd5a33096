import {
  type ClipboardEvent,
  type CSSProperties,
  type KeyboardEvent,
  type RefObject,
  useLayoutEffect,
  useRef,
} from 'react';
import { useDraft } from '../../../ui/drafts';

export interface EditorHandle {
  /** Gives false if the typed text was refused, and so stays. */
  readonly commit: () => boolean;
  readonly open: () => void;
  readonly focus: () => void;
}

interface CellEditorProps {
  readonly label: string;
  readonly value: string;
  readonly isReadOnly: boolean;
  readonly box: CSSProperties;
  readonly handle: RefObject<EditorHandle | null>;
  /** Whether the grid has the focus, which the editor of the next cell then takes. */
  readonly hasFocus: RefObject<boolean>;
  readonly onCommit: (text: string) => string | undefined;
  /** A key for the grid. `hasCommitted` is true where it has just ended the typing. */
  readonly onKey: (event: KeyboardEvent, hasCommitted: boolean) => void;
  readonly onKeyUp: () => void;
  readonly onClipboard: (event: ClipboardEvent) => void;
}

/**
 * Lies over the active cell and always has the focus, so that typing, dead keys and the clipboard need no help.
 * Until something is typed it is unseen, with all its text selected.
 */
export function CellEditor({ label, value, isReadOnly, box, handle, hasFocus, ...on }: CellEditorProps) {
  const field = useRef<HTMLTextAreaElement>(null);
  /** It was opened to change the text, so the arrows move the caret. After plain typing they leave the cell. */
  const isOpened = useRef(false);
  const draft = useDraft({ label, value, commit: on.onCommit });
  const focus = () => field.current?.focus({ preventScroll: true });

  function open() {
    if (isReadOnly) return;
    isOpened.current = true;
    draft.type(draft.text);
    focus();
    field.current?.setSelectionRange(draft.text.length, draft.text.length);
  }

  useLayoutEffect(() => {
    handle.current = { commit: draft.commit, open, focus };
  });
  useLayoutEffect(() => {
    if (hasFocus.current) field.current?.focus({ preventScroll: true });
  }, [hasFocus]);
  useLayoutEffect(() => {
    if (draft.isTyping) return;
    isOpened.current = false;
    field.current?.setSelectionRange(0, draft.text.length);
  }, [draft.isTyping, draft.text]);

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    const { key, altKey, currentTarget } = event;
    if (event.nativeEvent.isComposing) return;
    if (!draft.isTyping) {
      if (key !== 'F2' && key !== 'Enter') return on.onKey(event, false);
      event.preventDefault();
      return open();
    }
    if (key === 'Escape') return draft.drop();
    if (key === 'F2') isOpened.current = true;
    if (key === 'Enter' && altKey) {
      event.preventDefault();
      currentTarget.setRangeText('\n', currentTarget.selectionStart, currentTarget.selectionEnd, 'end');
      return draft.type(currentTarget.value);
    }
    const leaves =
      key === 'Enter' || key === 'Tab' || (key.startsWith('Arrow') && !isOpened.current && !event.shiftKey);
    if (!leaves) return;
    if (draft.commit()) on.onKey(event, true);
    else event.preventDefault();
  }

  const onClipboard = draft.isTyping ? undefined : on.onClipboard;
  return (
    <div className="grid-editor" style={box} data-open={draft.isTyping}>
      <textarea
        ref={field}
        rows={1}
        aria-label={label}
        aria-invalid={draft.problem ? true : undefined}
        data-typing={draft.isTyping}
        readOnly={isReadOnly}
        spellCheck={false}
        autoComplete="off"
        value={draft.text}
        onChange={({ target }) => draft.type(target.value)}
        onKeyDown={onKeyDown}
        onKeyUp={on.onKeyUp}
        onCopy={onClipboard}
        onCut={onClipboard}
        onPaste={onClipboard}
        onFocus={({ target }) => {
          hasFocus.current = true;
          if (!draft.isTyping) target.select();
        }}
        onBlur={() => {
          hasFocus.current = false;
          draft.commit();
        }}
      />
      {draft.problem && (
        <span className="field-problem" role="alert">
          {draft.problem}
        </span>
      )}
    </div>
  );
}
