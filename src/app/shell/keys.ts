import { saveFiles } from '../files/commands';
import { chooseFiles } from '../files/file-input';
import { useSaving } from '../storage/autosave';
import { notify } from '../store/notices';
import { redo, undo } from '../store/project';
import { commitTyping, isHeldByForm, typingFields } from '../store/typing';
import { watchForDialog } from '../ui/dialog';
import { showPalette } from './palette';

/** A field that says it has no uncommitted typing leaves Undo to the project. */
function undoesItsOwnText(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.dataset.typing) return target.dataset.typing === 'true';
  return (
    target.isContentEditable ||
    target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])')
  );
}

function actionFor({ key, shiftKey, target }: KeyboardEvent): (() => unknown) | undefined {
  const letter = key.toLowerCase();
  if (letter === 'o') return chooseFiles;
  if (useSaving.getState().id === undefined) return undefined;
  if (letter === 'k') return showPalette;
  if (letter === 's') return saveFiles;
  if (undoesItsOwnText(target)) return undefined;
  if (letter === 'z') return shiftKey ? redo : undo;
  return letter === 'y' ? redo : undefined;
}

/** Committing a field may raise a question, as a far-reaching rename does. The action's own dialog must not replace it. */
function runAfterTyping(action: () => unknown): void {
  if (typingFields.size === 0) return void action();
  const hasAsked = watchForDialog();
  commitTyping();
  setTimeout(() => (hasAsked() ? notify('Answer this question first, then press the keys again.') : action()));
}

export function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (action === saveFiles || !isHeldByForm()) runAfterTyping(action);
  });
}
