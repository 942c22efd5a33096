import { useQuery } from '@tanstack/react-query';
import { ok } from '../../base/result';
import { withProgress } from '../store/jobs';
import { messageOf, notify } from '../store/notices';
import { editProject, undo } from '../store/project';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { useSaving } from './autosave';
import { database } from './database';
import { loadSnapshot } from './load';
import { showTime } from './projects-dialog';

export function SnapshotsDialog({ onClose }: { readonly onClose: () => void }) {
  const id = useSaving((saving) => saving.id ?? '');
  const { data: snapshots = [], error } = useQuery({
    queryKey: ['snapshots', id],
    queryFn: async () => (await (await database()).get('projects', id))?.snapshots ?? [],
    gcTime: 0,
  });
  async function goBack(turn: number, time: number) {
    onClose();
    const project = await withProgress('Reading the snapshot', () => loadSnapshot(id, turn));
    if (!project) return;
    editProject('Go back to a snapshot', () => ok(project));
    notify(`The project is as it was on ${showTime(time)}.`, { action: { label: 'Undo', run: undo } });
  }
  return (
    <Dialog title="Snapshots" onClose={onClose}>
      <p className="muted">
        A snapshot is taken when a file is opened and about every ten minutes of work; the last ten are kept. Going back
        to one can be undone.
      </p>
      {error && <p role="alert">This browser’s storage cannot be read. {messageOf(error)}</p>}
      {snapshots.toReversed().map(({ turn, time }) => (
        <div key={turn} className="row">
          <span className="grow">{showTime(time)}</span>
          {turn === 0 && <span className="muted small">The start</span>}
          <Button onClick={() => goBack(turn, time)}>Go back to this</Button>
        </div>
      ))}
    </Dialog>
  );
}
