import type { Completion } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { sparql } from '@codemirror/legacy-modes/mode/sparql';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { useEffect, useEffectEvent, useRef } from 'react';

interface QueryEditorProps {
  readonly text: string;
  /** Prefixed names to complete. */
  readonly names: readonly string[];
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
}

const language = StreamLanguage.define(sparql);
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: [tags.string, tags.number], color: 'var(--accent)' },
  { tag: tags.variableName, fontWeight: '600' },
  { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
]);

export function QueryEditor({ text, names, onChange, onRun }: QueryEditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const run = useEffectEvent(() => {
    onRun();
    return true;
  });
  const options = useEffectEvent((): Completion[] => names.map((label) => ({ label })));
  useEffect(() => {
    const complete = (context: { matchBefore(pattern: RegExp): { from: number } | null }) => {
      const word = context.matchBefore(/[\w-]*:[\w-]*/);
      return word && { from: word.from, options: options(), validFor: /^[\w-]*:[\w-]*$/ };
    };
    editor.current = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        keymap.of([{ key: 'Mod-Enter', run: () => run() }]),
        basicSetup,
        language,
        language.data.of({ autocomplete: complete }),
        syntaxHighlighting(colours),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'SPARQL query', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    return () => editor.current?.destroy();
  }, []);
  useEffect(() => {
    const shown = editor.current?.state.doc.toString() ?? text;
    if (shown !== text) editor.current?.dispatch({ changes: { from: 0, to: shown.length, insert: text } });
  }, [text]);
  return <div className="query-editor" ref={parent} />;
}
