import { FileUp } from 'lucide-react';
import { createRef, useEffect, useState } from 'react';
import { notifyFailure } from '../store/notices';
import { useImportRequest } from './import-request';
import { type ChosenFile, openChosen } from './open';

declare global {
  interface Window {
    showOpenFilePicker?: (options: { multiple: boolean }) => Promise<FileSystemFileHandle[]>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?: () => Promise<FileSystemHandle | null>;
  }
}

const input = createRef<HTMLInputElement>();

/** The browser's own picker is tried first, since only it lets Ctrl+S write back to the file. */
export async function chooseFiles(): Promise<void> {
  let chosen: ChosenFile[];
  try {
    if (!window.showOpenFilePicker) return input.current?.click();
    const handles = await window.showOpenFilePicker({ multiple: true });
    chosen = await Promise.all(handles.map(async (handle) => ({ handle, file: await handle.getFile() })));
  } catch (failure) {
    const dismissed = failure instanceof DOMException && /user abort/i.test(failure.message);
    return dismissed ? undefined : input.current?.click();
  }
  await openChosen(chosen);
}

export const chooseFolder = (): Promise<void> =>
  import('./folder').then((module) => module.chooseFolder(), notifyFailure);

/** The hidden input of every screen, and dropping files anywhere. */
export function FileInput() {
  const dragging = useFileDrop();
  useEffect(
    () => useImportRequest.subscribe(({ request }) => request && openChosen([{ file: request.file }], request)),
    [],
  );
  return (
    <>
      <input
        ref={input}
        type="file"
        multiple
        aria-label="Open file"
        className="visually-hidden"
        tabIndex={-1}
        onChange={({ target }) => {
          openChosen(Array.from(target.files ?? [], (file) => ({ file })));
          target.value = '';
        }}
      />
      {dragging && (
        <div className="drop-hint">
          <FileUp aria-hidden /> Drop to open
        </div>
      )}
    </>
  );
}

function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && handle(event), controller);
    on('dragover', (event) => {
      setDragging(!event.defaultPrevented);
      event.preventDefault();
    });
    on('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    on('drop', async (event) => {
      setDragging(false);
      if (event.defaultPrevented) return;
      event.preventDefault();
      const items = Array.from(event.dataTransfer?.items ?? []);
      const dropped = await Promise.all(items.map(droppedItem));
      const files = dropped.flatMap((item) => (item && 'file' in item ? [item] : []));
      const folders = dropped.flatMap((item) => (item && 'kind' in item ? [item] : []));
      if (folders.length > 0) await (await import('./folder')).openFolders(folders, files);
      else await openChosen(files);
    });
    return () => controller.abort();
  }, []);
  return dragging;
}

async function droppedItem(item: DataTransferItem): Promise<ChosenFile | FileSystemDirectoryHandle | null> {
  const file = item.getAsFile();
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  if (handle?.kind === 'directory') return handle as FileSystemDirectoryHandle;
  return file && { file, handle: handle ? (handle as FileSystemFileHandle) : undefined };
}
