import { notifyFailure } from '../store/notices';

// These load on first use, since the first screen needs none of them.

export const saveFiles = (): Promise<void> => import('./save/save').then((module) => module.save(), notifyFailure);

export const saveDataAs = (): Promise<void> =>
  import('./save/save').then((module) => module.saveDataAs(), notifyFailure);

export const saveModuleAs = (id: string): Promise<void> =>
  import('./save/save').then((module) => module.saveModuleAs(id), notifyFailure);
