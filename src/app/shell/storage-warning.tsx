import { downloadProject } from '../files/export-file';
import { save, useSaving } from '../storage/autosave';
import { Button } from '../ui/button';
import { SeverityIcon } from '../ui/severity-icon';

export function StorageWarning() {
  const { state, reason } = useSaving();
  if (state !== 'failed') return null;
  return (
    <div className="storage-warning row" role="alert">
      <SeverityIcon severity="error" />
      <p className="grow">
        This browser could not save your latest changes. {reason} Download the project to keep them.
      </p>
      <Button onClick={save}>Try again</Button>
      <Button variant="primary" onClick={downloadProject}>
        Download the project
      </Button>
    </div>
  );
}
