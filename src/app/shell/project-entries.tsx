import {
  BookOpen,
  ClipboardPaste,
  Copy,
  FilePlus,
  FolderOpen,
  FolderTree,
  History,
  Library,
  Save,
  Server,
  Settings,
  SunMoon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { saveDataAs, saveFiles } from '../files/commands';
import { chooseFiles, chooseFolder } from '../files/file-input';
import { startProject } from '../storage/projects';
import { notifyFailure } from '../store/notices';
import { currentProject } from '../store/project';
import { showDialog } from '../ui/dialog';
import type { MenuEntry } from '../ui/menu';
import { FREIGHT_RUNS, OTHER_RUNS, openExample, RAILWAY_MODEL } from './examples';
import { themeActions } from './theme';

/** Shows a dialog that is loaded on first use. */
const showing = (load: () => Promise<ComponentType<{ onClose: () => void }>>) => () =>
  load().then((Shown) => showDialog((close) => <Shown onClose={close} />), notifyFailure);

export const showProjects = showing(async () => (await import('../storage/projects-dialog')).ProjectsDialog);
const showSnapshots = showing(async () => (await import('../storage/snapshots-dialog')).SnapshotsDialog);
const showPaste = showing(async () => (await import('../files/import/paste-dialog')).PasteDialog);
const showPublish = showing(async () => (await import('../publish/publish-dialog')).PublishDialog);
const showSettings = showing(async () => (await import('./settings-dialog')).SettingsDialog);

function duplicate(): void {
  const project = currentProject();
  startProject({ ...project, name: `${project.name} (copy)` }).catch(notifyFailure);
}

export const projectEntries = (): MenuEntry[] => [
  { label: 'New project', icon: FilePlus, run: () => startProject().catch(notifyFailure) },
  { label: 'Open a file…', icon: FolderOpen, keys: 'Ctrl+O', run: chooseFiles },
  { label: 'Open a folder…', icon: FolderTree, run: chooseFolder },
  { label: 'Paste cells…', icon: ClipboardPaste, run: showPaste },
  { label: 'All projects…', icon: Library, run: showProjects },
  {
    label: 'Examples',
    icon: BookOpen,
    entries: [RAILWAY_MODEL, FREIGHT_RUNS, ...OTHER_RUNS].map((example) => ({
      label: example.name,
      run: () => openExample(example),
    })),
  },
  'separator',
  { label: 'Save', icon: Save, keys: 'Ctrl+S', run: saveFiles },
  { label: 'Save the data as…', icon: Save, disabled: currentProject().data.size === 0, run: saveDataAs },
  { label: 'Publish or load runs…', icon: Server, run: showPublish },
  { label: 'Duplicate the project', icon: Copy, run: duplicate },
  { label: 'Snapshots…', icon: History, run: showSnapshots },
  { label: 'Project settings…', icon: Settings, run: showSettings },
  'separator',
  { label: 'Theme', icon: SunMoon, entries: themeActions() },
];
