import { isBlankProject, type Project } from '../../project/project';
import { notify, notifyFailure } from '../store/notices';
import { currentProject, newProject } from '../store/project';
import { currentRoute, lastParams, navigate, type ViewName } from '../store/route';
import { lastOpened, save, switchTo, useSaving } from './autosave';
import { database } from './database';
import { loadProject } from './load';

/** Opens what this tab, or else this browser, had open last. Storage that is blocked is reported by the first save. */
export async function restoreLastProject(): Promise<void> {
  const id = lastOpened.map((place) => place.read()).find(Boolean);
  if (id && (await database().catch(() => undefined))) await open(id).catch(notifyFailure);
}

async function open(id: string): Promise<void> {
  const loaded = await loadProject(id);
  if (!loaded || loaded.stored.deleted) return;
  if (!loaded.damaged) return switchTo(loaded.project, loaded);
  switchTo({ ...loaded.project, name: `${loaded.project.name} (recovered)` });
  notify(
    'The latest changes stored in this browser are damaged. This is the last good state; the damaged record is kept.',
    {
      tone: 'lasting',
    },
  );
}

/** Refuses while the open project has work that is stored nowhere. */
async function leave(view = currentRoute().view): Promise<void> {
  await save();
  if (useSaving.getState().state === 'failed' && !isBlankProject(currentProject())) {
    throw new Error('The open project could not be saved, so it stays open. Download it, then reload the page.');
  }
  navigate(view);
  lastParams.clear();
}

export async function openStoredProject(id: string): Promise<void> {
  await leave();
  await open(id);
}

export async function startProject(project: Project = newProject(), view?: ViewName): Promise<void> {
  await leave(view);
  switchTo(project);
  // Asks the browser not to evict our storage when the disk runs low. Either answer is fine.
  navigator.storage?.persist?.().catch(() => undefined);
}
