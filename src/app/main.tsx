import '@fontsource-variable/inter';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/layout.css';
import './ui/overlays.css';
import { createRoot } from 'react-dom/client';
import { workOffline } from './offline/register';
import { App } from './shell/app';
import { listenToKeys } from './shell/keys';
import { applyTheme } from './shell/theme';
import { startAutosave } from './storage/autosave';
import { restoreLastProject } from './storage/projects';
import { commitOnPress, restoreTyping } from './store/typing';

applyTheme();
listenToKeys();
commitOnPress();
startAutosave();
// Not a top-level await: restoring loads chunks that import this one, and they would wait for each other.
restoreLastProject().then(() => {
  restoreTyping();
  const root = document.getElementById('root');
  if (root) createRoot(root).render(<App />);
  workOffline();
});
