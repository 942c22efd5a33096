import { acceptCompletion, autocompletion, completionStatus } from '@codemirror/autocomplete';
import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, LRLanguage, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, Prec } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import { styleTags, tags } from '@lezer/highlight';
import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { parser } from '../../../../owl/manchester/manchester.grammar';
import { complete } from './completion';
import type { EditorProps } from './editor-props';

const styled = parser.configure({
  props: [
    styleTags({
      'Keyword Operator Comparison': tags.keyword,
      'Name/Operator': tags.name,
      'String Language Comment': tags.string,
    }),
  ],
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: 'manchester-keyword' },
  { tag: tags.string, class: 'muted' },
]);

const underline = Decoration.mark({ class: 'manchester-fault' });

/** Marks a change that came from the owner of the text, and not from typing. */
const fromOutside = Annotation.define<boolean>();

const changing = new Compartment();

export function CodeEditor(props: EditorProps) {
  const { text, label, fault, problemId } = props;
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latest = useEffectEvent(() => props);

  useLayoutEffect(() => {
    const { text: doc, top, autoFocus, placeholder: hint = '' } = latest();
    const run = (action: 'onEnter' | 'onEscape') => () => {
      latest()[action]?.();
      return latest()[action] !== undefined;
    };
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc,
      selection: { anchor: doc.replaceAll('\r\n', '\n').length },
      extensions: [
        // Completion would also take the key while its list is only being worked out, and so cannot be seen.
        Prec.highest(
          keymap.of([{ key: 'Escape', run: ({ state }) => completionStatus(state) !== 'active' && run('onEscape')() }]),
        ),
        autocompletion({
          icons: false,
          override: [(context) => complete(context, latest().names, latest().words ?? [])],
        }),
        keymap.of([
          { key: 'Tab', run: acceptCompletion },
          { key: 'Enter', run: run('onEnter'), shift: insertNewline },
          { key: 'Mod-Enter', run: run('onEnter') },
          ...historyKeymap,
          ...standardKeymap,
        ]),
        history(),
        LRLanguage.define({ parser: styled.configure({ top }) }),
        syntaxHighlighting(colours),
        bracketMatching(),
        placeholder(hint),
        tooltips({ position: 'fixed' }),
        EditorView.lineWrapping,
        changing.of([]),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          const isTyped = docChanged && !transactions.some((each) => each.annotation(fromOutside));
          if (isTyped) latest().onChange(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    if (autoFocus) view.focus();
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view) return;
    const wanted = view.state.toText(text);
    if (!wanted.eq(view.state.doc)) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: wanted },
        annotations: fromOutside.of(true),
      });
    }

    const to = Math.min(fault?.to ?? 0, wanted.length);
    const marks = fault && fault.from < to ? [underline.range(fault.from, to)] : [];
    const attributes = {
      'aria-label': label,
      'aria-invalid': String(!!fault),
      'aria-describedby': problemId,
      tabindex: '0',
    };
    view.dispatch({
      effects: changing.reconfigure([
        EditorView.decorations.of(Decoration.set(marks)),
        EditorView.contentAttributes.of(attributes),
      ]),
    });
  }, [text, label, fault, problemId]);

  return <div ref={parent} />;
}
