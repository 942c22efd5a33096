import { ownFiles } from '../../../project/own-files';
import type { Project } from '../../../project/project';
import { useSaving } from '../../storage/autosave';
import type { ChosenFile } from '../open';
import { digestOf, keepHandle } from './handles';
import { markSaved, PROJECT_KEY } from './marks';

interface Opening {
  readonly project: Project;
  readonly chosen: ReadonlyMap<string, ChosenFile>;
  /** The key of the project file that became the project, if one did. */
  readonly projectKey: string | undefined;
  /** A spreadsheet or a feed came too, so the data is more than its file holds. */
  readonly hasImports: boolean;
}

/** Notes the files that parts of the project have just been read from, for Ctrl+S. */
export async function rememberOpened({ project, chosen, projectKey, hasImports }: Opening): Promise<void> {
  const { id = '' } = useSaving.getState();
  const files = ownFiles(project).filter(({ key }) => chosen.has(key));
  markSaved(files.map((file) => [file.key, file.data && hasImports ? undefined : file]));
  if (projectKey) markSaved([[PROJECT_KEY, undefined]]);
  for (const key of [...files.map((file) => file.key), ...(projectKey ? [projectKey] : [])]) {
    const { file, handle } = chosen.get(key) ?? {};
    if (!file || !handle) continue;
    await keepHandle(id, key === projectKey ? PROJECT_KEY : key, { handle, digests: [await digestOf(file)] });
  }
}
