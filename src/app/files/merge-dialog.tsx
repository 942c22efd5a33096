import { useProject } from '../store/project';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

interface MergeDialogProps {
  readonly title: string;
  readonly onChoose: (into: 'open' | 'new') => unknown;
  readonly onClose: () => void;
}

export function MergeDialog({ title, onChoose, onClose }: MergeDialogProps) {
  const name = useProject((project) => project.name);
  const openAsNew = () => {
    onClose();
    onChoose('new');
  };
  return (
    <Dialog
      title={`Open ${title}`}
      onClose={onClose}
      submit={{ label: 'Merge', run: () => onChoose('open') }}
      footer={<Button onClick={openAsNew}>Open as a new project</Button>}
    >
      <p>
        Merge it into “{name}”, or open it as a project of its own? Merging adds only what is not there yet, and can be
        undone. Either way, “{name}” stays in this browser.
      </p>
    </Dialog>
  );
}
