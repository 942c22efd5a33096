import { create } from 'zustand';
import { holdsSame, type OwnFile, ownFiles } from '../../../project/own-files';
import type { Project } from '../../../project/project';
import { useSaving } from '../../storage/autosave';
import { preference } from '../../store/preferences';
import { currentProject, useHistory } from '../../store/project';

// Which of the open project's files have changed since they were opened or saved. This is outside the project, so that
// Undo cannot touch it: undoing an edit that was saved makes its file changed again.

interface Marks {
  readonly project?: string | undefined;
  /** By key, each file as it was last opened or saved. Undefined where it has changed since, before a reload. */
  readonly saved: ReadonlyMap<string, OwnFile | undefined>;
  /** The keys of the files that hold what the project has now. */
  readonly unchanged: readonly string[];
}

/** The key of the `.railgraph` file that the project was opened from. */
export const PROJECT_KEY = 'project';

export const useMarks = create<Marks>(() => ({ saved: new Map(), unchanged: [] }));

const storedMarks = (project: string) => preference(`files.${project}`);

function readMarks(project: string): Record<string, boolean> {
  try {
    return JSON.parse(storedMarks(project).read() ?? '{}') ?? {};
  } catch {
    return {};
  }
}

/** Takes up the marks of a project that was just loaded as `loaded`, unless that is done. */
export function followProject(id: string | undefined, loaded: Project): void {
  if (id === undefined || id !== useSaving.getState().id || id === useMarks.getState().project) return;
  const files = ownFiles(loaded);
  const marks = Object.entries(readMarks(id));
  const saved = new Map(
    marks.map(([key, isUnchanged]) => [key, files.find((file) => isUnchanged && file.key === key)]),
  );
  update(id, saved);
}

/** Notes that the files hold these states. With undefined, the project has such a file but it holds something else. */
export function markSaved(files: readonly (readonly [key: string, file: OwnFile | undefined])[]): void {
  const { id } = useSaving.getState();
  followProject(id, currentProject());
  if (id !== undefined) update(id, new Map([...useMarks.getState().saved, ...files]));
}

function update(project: string, saved: Marks['saved']): void {
  const isUnchanged = (file: OwnFile) => {
    const last = saved.get(file.key);
    return last !== undefined && holdsSame(last, file);
  };
  const same = saved.size > 0 ? ownFiles(currentProject()).filter(isUnchanged) : [];
  const unchanged = same.map(({ key }) => key);
  const before = useMarks.getState();
  const hasNews = project !== before.project || saved !== before.saved || `${unchanged}` !== `${before.unchanged}`;
  if (!hasNews) return;
  useMarks.setState({ project, saved, unchanged });
  const marks = [...saved.keys()].map((key) => [key, unchanged.includes(key)]);
  if (marks.length > 0) storedMarks(project).write(JSON.stringify(Object.fromEntries(marks)));
}

useHistory.subscribe(({ project }, before) => {
  const { project: id, saved } = useMarks.getState();
  if (project !== before.project && id !== undefined && id === useSaving.getState().id) update(id, saved);
});
