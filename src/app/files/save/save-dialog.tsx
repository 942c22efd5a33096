import { listed } from '../../../base/wording';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SeverityIcon } from '../../ui/severity-icon';
import type { Draft } from './save';

interface SaveDialogProps {
  readonly drafts: readonly Draft[];
  readonly onSave: (drafts: readonly Draft[]) => void;
  readonly onKeepDiagrams: (module: string) => void;
  readonly onClose: () => void;
}

/** What saving would lose, before anything is written. */
export function SaveDialog({ drafts, onSave, onKeepDiagrams, onClose }: SaveDialogProps) {
  const risky = drafts.filter(({ warnings }) => warnings.length > 0);
  const safe = drafts.filter(({ warnings }) => warnings.length === 0);
  const instead = (run: () => void) => () => {
    onClose();
    run();
  };
  return (
    <Dialog
      title="Before saving"
      onClose={onClose}
      submit={{ label: 'Save anyway', run: () => onSave(drafts) }}
      footer={safe.length > 0 && <Button onClick={instead(() => onSave(safe))}>Save only the others</Button>}
    >
      {risky.map(({ file: { key, name, module }, warnings, losesDiagrams }) => (
        <div key={key} className="stack">
          <div className="row">
            <h3 className="grow truncate">{name}</h3>
            {module && losesDiagrams && (
              <Button onClick={instead(() => onKeepDiagrams(module.id))}>Save as GRAPHOL instead…</Button>
            )}
          </div>
          {warnings.map((warning) => (
            <p key={warning} className="caution">
              <SeverityIcon severity="warning" /> {warning}
            </p>
          ))}
        </div>
      ))}
      {safe.length > 0 && <p className="muted">To be saved too: {listed(safe.map(({ file }) => file.name))}.</p>}
    </Dialog>
  );
}
