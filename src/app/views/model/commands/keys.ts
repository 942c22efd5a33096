import { type RefObject, useEffect, useState } from 'react';
import { partOf } from '../../../../graphol/edit/clipboard';
import { applyPatch, shifted } from '../../../../graphol/edit/patch';
import type { NodeKind, Point } from '../../../../graphol/model';
import { GRID } from '../../../../graphol/notation/geometry';
import { actionsIn } from '../../../ui/menu';
import { useList } from '../list/state';
import { currentSelection, draw, select, useEditor } from '../session';
import { copySelection, isClip, pasteText } from './clipboard';
import { deleteSelection } from './deletion';
import { selectionEntries, viewActions } from './menus';
import { NODE_KEYS, placeNode } from './place';

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const SYNONYMS: Readonly<Record<string, string>> = { Backspace: 'Delete', F2: 'Enter', '=': '+', 'Shift++': '+' };

/** As a menu writes it: "Shift+S". */
function chordOf(event: KeyboardEvent): string {
  const digit = event.shiftKey && /^Digit(\d)$/.exec(event.code)?.[1];
  const key = digit || (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  const chord = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}${key}`;
  return SYNONYMS[chord] ?? chord;
}

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const chord = chordOf(event);
  const { diagram, items } = currentSelection();
  const way = ARROWS[event.key];
  if (way && items.length > 0 && !event.altKey && !useEditor.getState().simple) {
    const step = event.shiftKey ? 1 : GRID;
    const by = { x: way.x * step, y: way.y * step };
    return () =>
      draw('Move', (current) => applyPatch(current, shifted(partOf(current, items), by)), {
        gesture: `nudge ${diagram?.id} ${items}`,
      });
  }
  if (chord === 'Escape')
    return () => (useEditor.getState().tool ? useEditor.setState({ tool: undefined }) : select([]));
  const kind = (Object.keys(NODE_KEYS) as NodeKind[]).find((each) => NODE_KEYS[each] === chord);
  if (kind) return () => placeNode(kind);
  // These three arrive as the clipboard's own events.
  if (/^Ctrl\+[CXV]$/.test(chord)) return undefined;
  return actionsIn([...selectionEntries(), ...viewActions()]).find(
    (action) => action.keys === chord && !action.disabled,
  )?.run;
}

/** The canvas has the keys unless a field, a menu, a dialog or a list does. Gives whether Space is held, to pan. */
export function useCanvasKeys(frame: RefObject<HTMLElement | null>): boolean {
  const [panning, setPanning] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const isOurs = () => {
      const focused = document.activeElement;
      return (
        !focused?.closest('input:not([type=checkbox]), textarea, select, [contenteditable]') &&
        !document.querySelector('[role=dialog], [role=menu]')
      );
    };
    const onCanvas = () =>
      document.activeElement === document.body || !!frame.current?.contains(document.activeElement);
    const onKey = (event: KeyboardEvent) => {
      if (event.defaultPrevented || !isOurs()) return;
      if (/^( |Enter|F2|Arrow.*)$/.test(event.key) && !onCanvas()) return;
      if (/^(Delete|Backspace)$/.test(event.key) && document.activeElement?.closest('.pane.left')) return;
      if (event.key === ' ') setPanning(true);
      const command = commandFor(event);
      if (command) event.preventDefault();
      command?.();
    };
    const onCopy = (event: ClipboardEvent) => {
      const text = isOurs() && (onCanvas() || getSelection()?.isCollapsed) && copySelection();
      if (!text) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      if (event.type === 'cut') deleteSelection();
    };
    const onPaste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain');
      // A new diagram starts with the keys in its name, but copied nodes are meant for its canvas.
      if (text && isClip(text) && useList.getState().renaming) {
        event.preventDefault();
        frame.current?.focus();
      }
      if (isOurs()) pasteText(text);
    };
    addEventListener('keydown', onKey, { signal });
    addEventListener('keyup', ({ key }) => key === ' ' && setPanning(false), { signal });
    addEventListener('blur', () => setPanning(false), { signal });
    document.addEventListener('copy', onCopy, { signal });
    document.addEventListener('cut', onCopy, { signal });
    document.addEventListener('paste', onPaste, { signal });
    return () => controller.abort();
  }, [frame]);
  return panning;
}
