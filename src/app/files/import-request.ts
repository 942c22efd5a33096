import { create } from 'zustand';
import type { ModuleOptions } from '../../project/open/add-modules';

interface ImportRequest {
  readonly file: File;
  readonly importedBy: ModuleOptions['importedBy'];
}

/** Opening a file loads views, so a view cannot call on that itself. It asks here, and `FileInput` does it. */
export const useImportRequest = create<{ request?: ImportRequest }>(() => ({}));

export const requestImport = (request: ImportRequest): void => useImportRequest.setState({ request });
