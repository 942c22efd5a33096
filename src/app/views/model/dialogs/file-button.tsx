import { FolderOpen } from 'lucide-react';
import { useRef } from 'react';
import type { InputFile } from '../../../../project/open/content';
import { refuseOversize } from '../../../../project/open/limits';
import { type JobControls, withProgress } from '../../../store/jobs';
import { Button } from '../../../ui/button';

interface FileButtonProps {
  readonly label: string;
  readonly onFile: (file: InputFile, controls: JobControls) => Promise<void>;
}

/** Asks for one ontology file, and shows the progress and the failure of what is done with it. */
export function FileButton({ label, onFile }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  const take = (file: File) =>
    withProgress(`Reading ${file.name}`, async (controls) => {
      refuseOversize(file.name, file.size);
      await onFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), role: 'ontology' }, controls);
    });
  return (
    <>
      <Button icon={FolderOpen} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) take(file);
          target.value = '';
        }}
      />
    </>
  );
}
