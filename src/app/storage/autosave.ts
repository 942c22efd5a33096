import { create } from 'zustand';
import { startHistory } from '../../project/history';
import type { Project } from '../../project/project';
import { randomId } from '../store/identity';
import { messageOf, notify } from '../store/notices';
import { preference } from '../store/preferences';
import { currentProject, useHistory } from '../store/project';
import { commitForUnload, forgetTyping } from '../store/typing';
import { isCheckpointDue, storeCheckpoint, storeEdit, storeNew } from './append';
import { loadProject, type Position } from './load';

interface Saving {
  /** The open project's key in storage; there is none on the first screen. */
  readonly id?: string;
  readonly state: 'saved' | 'saving' | 'failed';
  readonly reason?: string;
}

export const useSaving = create<Saving>(() => ({ state: 'saved' }));
export const lastOpened = [preference('project', 'tab'), preference('project')];

const CHECKPOINT_PAUSE_MS = 2000;
const otherTabs = new BroadcastChannel('railgraph');
let saved: Position | undefined;
let queue = Promise.resolve();
let checkpointTimer: ReturnType<typeof setTimeout> | undefined;

/** Reads and writes of the open project's log take turns. */
function inTurn(work: () => Promise<void>): Promise<void> {
  queue = queue.then(work).catch((failure: unknown) => {
    const full = failure instanceof DOMException && failure.name === 'QuotaExceededError';
    useSaving.setState({ state: 'failed', reason: full ? 'Its storage is full.' : messageOf(failure) });
  });
  return queue;
}

function setOpen(position: Position | undefined): void {
  const id = position?.stored.id ?? randomId();
  saved = position;
  useSaving.setState({ id, state: position ? 'saved' : 'saving' });
  for (const place of lastOpened) place.write(id);
}

/** Shows this project, and saves it from now on: in a log of its own, unless it was loaded from one. */
export function switchTo(project: Project, position?: Position): void {
  forgetTyping();
  setOpen(position);
  useHistory.setState(startHistory(project));
  save();
}

/** Resolves once all edits so far are stored, or storing them has failed. */
export function save(): Promise<void> {
  return inTurn(async () => {
    const [{ id }, project] = [useSaving.getState(), currentProject()];
    if (id === undefined) return;
    if (saved?.project !== project) {
      await write(id, () => (saved ? storeEdit(saved, project) : storeNew(id, project)));
      clearTimeout(checkpointTimer);
      checkpointTimer = setTimeout(checkpoint, CHECKPOINT_PAUSE_MS);
    }
    if (saved?.project === currentProject()) useSaving.setState({ state: 'saved' });
  });
}

async function write(id: string, store: () => Promise<Position>): Promise<void> {
  try {
    const position = await store();
    if (useSaving.getState().id === id) saved = position;
    otherTabs.postMessage(id);
  } catch (failure) {
    if (!(failure instanceof DOMException && failure.name === 'ConstraintError')) throw failure;
    if (saved?.project !== currentProject()) fork();
  }
}

function fork(): void {
  const project = currentProject();
  const name = `${project.name} (copy)`;
  setOpen(undefined);
  useHistory.setState({ project: { ...project, name } });
  notify(`Another tab changed this project at the same time. Both are kept: this tab goes on in “${name}”.`, {
    tone: 'lasting',
  });
}

function checkpoint(): void {
  inTurn(async () => {
    const last = saved;
    if (last && isCheckpointDue(last)) await write(last.stored.id, () => storeCheckpoint(last));
  });
}

/** Takes over another tab's edits. Undo starts afresh, since going back from here would undo that tab's work too. */
function follow(id: unknown): void {
  inTurn(async () => {
    const known = saved;
    if (!known || known.stored.id !== id) return;
    const loaded = await loadProject(known.stored.id, known);
    if (!loaded || loaded.damaged || saved !== known) return;
    const changed = loaded.project !== known.project;
    if (changed && known.project !== currentProject()) return;
    saved = loaded;
    if (changed) useHistory.setState(startHistory(loaded.project));
  });
}

export function startAutosave(): void {
  useHistory.subscribe(({ project }, before) => {
    if (project === before.project || project === saved?.project) return;
    if (useSaving.getState().state === 'saved') useSaving.setState({ state: 'saving' });
    save();
  });
  otherTabs.onmessage = ({ data }) => follow(data);
  addEventListener('focus', () => follow(useSaving.getState().id));
  addEventListener('beforeunload', (event) => {
    const isTextLeft = commitForUnload();
    if (isTextLeft || useSaving.getState().state !== 'saved') event.preventDefault();
  });
}
