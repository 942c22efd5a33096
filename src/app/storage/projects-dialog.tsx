import { useQuery } from '@tanstack/react-query';
import { Trash2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { messageOf, notifyFailure } from '../store/notices';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { useSaving } from './autosave';
import { listProjects, type StoredProject, setDeleted } from './database';
import { openStoredProject } from './projects';

export const showTime = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function ProjectsDialog({ onClose }: { readonly onClose: () => void }) {
  const { data: projects, error } = useQuery({ queryKey: ['projects'], queryFn: listProjects, gcTime: 0 });
  return (
    <Dialog title="Projects in this browser" onClose={onClose}>
      {error && <p role="alert">This browser’s storage cannot be read. {messageOf(error)}</p>}
      {projects?.length === 0 && <p className="muted">None yet. Start one, and it is kept here as you work.</p>}
      <ul className="plain-list">
        {projects?.map((project) => (
          <ProjectRow key={project.id} project={project} onOpened={onClose} />
        ))}
      </ul>
    </Dialog>
  );
}

function ProjectRow({ project, onOpened }: { readonly project: StoredProject; readonly onOpened: () => void }) {
  const isOpen = useSaving(({ id }) => id === project.id);
  const [gone, setGone] = useState(false);
  const remove = (deleted: boolean) => setDeleted(project, deleted).then(() => setGone(deleted), notifyFailure);
  const open = () => (isOpen ? onOpened() : openStoredProject(project.id).catch(notifyFailure).finally(onOpened));
  return (
    <li className="row">
      <button type="button" className="list-item grow" aria-current={isOpen} disabled={gone} onClick={open}>
        <span className="grow truncate">{gone ? <s>{project.name}</s> : project.name}</span>
        <span className="muted small">{isOpen ? 'Open now' : gone ? 'Deleted' : showTime(project.updated)}</span>
      </button>
      {gone ? (
        <Button icon={Undo2} onClick={() => remove(false)}>
          Bring back
        </Button>
      ) : (
        <IconButton icon={Trash2} label={`Delete ${project.name}`} disabled={isOpen} onClick={() => remove(true)} />
      )}
    </li>
  );
}
