import { listed } from '../../base/wording';
import type { Overlap } from '../../project/open/overlap';
import { useProject } from '../store/project';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';

interface MergeDialogProps {
  readonly title: string;
  readonly overlap: Overlap;
  readonly onChoose: (into: 'open' | 'new', options?: { replace: boolean }) => unknown;
  readonly onClose: () => void;
}

export function MergeDialog({ title, overlap: { twins, onlyModules }, onChoose, onClose }: MergeDialogProps) {
  const name = useProject((project) => project.name);
  const choose = (into: 'open' | 'new') => () => {
    onClose();
    onChoose(into);
  };
  const asNew = <Button onClick={choose('new')}>Open as a new project</Button>;
  if (twins.length > 0) {
    return (
      <Dialog
        title={`Open ${title}`}
        onClose={onClose}
        submit={{ label: 'Replace', run: () => onChoose('open', { replace: true }) }}
        footer={
          <>
            {asNew}
            <Button onClick={choose('open')}>Keep both</Button>
          </>
        }
      >
        <p>
          “{name}” has the same ontology already, as {listed(twins)}. Replace that with what you are opening? Changes to
          it that are in no file go with it, until you undo.
        </p>
      </Dialog>
    );
  }
  return (
    <Dialog
      title={`Open ${title}`}
      onClose={onClose}
      submit={{ label: onlyModules ? 'Add to this project' : 'Merge', run: () => onChoose('open') }}
      footer={asNew}
    >
      <p>
        {onlyModules
          ? `Add it to “${name}”, or open it as a project of its own? Each file becomes a module beside those that are there.`
          : `Merge it into “${name}”, or open it as a project of its own? Merging adds only what is not there yet, and can be undone.`}{' '}
        Either way, “{name}” stays in this browser.
      </p>
    </Dialog>
  );
}
