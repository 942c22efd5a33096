import { preference } from '../store/preferences';
import type { Action } from '../ui/menu';

const theme = preference('theme');
const THEMES = { system: 'As the system', light: 'Light', dark: 'Dark' };

export function applyTheme(name = theme.read() ?? 'system'): void {
  document.documentElement.dataset.theme = name;
}

export const themeActions = (): Action[] =>
  Object.entries(THEMES).map(([name, label]) => ({
    label,
    checked: document.documentElement.dataset.theme === name,
    run() {
      theme.write(name);
      applyTheme(name);
    },
  }));
