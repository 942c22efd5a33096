import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { TextFault } from '../../../../owl/manchester/fault';
import { notifyFailure } from '../../../store/notices';
import type { EditorProps } from './editor-props';
import './text.css';

type EditorModule = typeof import('./code-editor');

let loaded: EditorModule | undefined;

/** CodeMirror is fetched only once a field is about to be used. */
export async function loadEditor(): Promise<void> {
  loaded ??= await import('./code-editor');
}

const PAUSE_MS = 700;

interface ManchesterFieldProps extends Omit<EditorProps, 'fault' | 'problemId'> {
  /** What is wrong with the text. It is shown when typing pauses, and on Enter. */
  readonly fault: TextFault | undefined;
  /** Why the text was refused. It is shown at once. */
  readonly problem?: string | undefined;
  /** Ways to mend the fault, shown under it. */
  readonly fixes?: ReactNode;
  /** The focus has left the field and its fixes. */
  readonly onLeave?: (() => void) | undefined;
}

/** A field for Manchester syntax. Until CodeMirror is there it is a plain one, so that no keystroke is lost. */
export function ManchesterField({ fault, problem, fixes, onLeave, onEnter, ...props }: ManchesterFieldProps) {
  const { text } = props;
  const problemId = useId();
  const plain = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState(loaded && { module: loaded, autoFocus: props.autoFocus });
  useEffect(() => {
    const swap = () => {
      const autoFocus = document.activeElement === plain.current;
      setEditor((shown) => shown ?? (loaded && { module: loaded, autoFocus }));
    };
    loadEditor().then(swap, notifyFailure);
  }, []);

  const [restingText, setRestingText] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setRestingText(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const shownFault = restingText === text || problem ? fault : undefined;
  const message = shownFault?.message ?? problem;

  function enter() {
    setRestingText(text);
    onEnter?.();
  }

  function onPlainKey(event: KeyboardEvent) {
    if (event.key === 'Escape') props.onEscape?.();
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    enter();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only notices that the focus leaves its controls
    <div
      className="manchester-field"
      data-invalid={message !== undefined}
      onBlur={({ currentTarget, relatedTarget }) => !currentTarget.contains(relatedTarget) && onLeave?.()}
    >
      {editor ? (
        <editor.module.CodeEditor
          {...props}
          autoFocus={editor.autoFocus}
          fault={shownFault}
          problemId={problemId}
          onEnter={enter}
        />
      ) : (
        <textarea
          ref={plain}
          rows={1}
          aria-label={props.label}
          placeholder={props.placeholder}
          spellCheck={false}
          // biome-ignore lint/a11y/noAutofocus: the user has just asked to type here
          autoFocus={props.autoFocus}
          value={text}
          onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
          onChange={({ target }) => props.onChange(target.value)}
          onKeyDown={onPlainKey}
        />
      )}
      {message && (
        <span id={problemId} className="field-problem" role="alert">
          {message}
        </span>
      )}
      {shownFault && fixes}
    </div>
  );
}
