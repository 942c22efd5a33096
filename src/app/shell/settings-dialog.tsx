import { X } from 'lucide-react';
import { ok } from '../../base/result';
import { counted } from '../../base/wording';
import type { Project } from '../../project/project';
import { editProject, useProject } from '../store/project';
import { IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { ZoneField } from '../ui/zone-field';

const change = (label: string, fields: Partial<Project>) =>
  editProject(label, (project) => ok({ ...project, ...fields }));

const checkBase = (text: string) =>
  /^[a-z][a-z\d+.-]*:[^\s<>"{}|^`\\]*[/#:]$/i.test(text.trim())
    ? undefined
    : 'It must be an absolute address that ends in “/” or “#”, without spaces.';

export function SettingsDialog({ onClose }: { readonly onClose: () => void }) {
  const project = useProject((whole) => whole);
  return (
    <Dialog title="Project settings" onClose={onClose}>
      <TextField
        label="Name"
        value={project.name}
        check={(text) => (text.trim() ? undefined : 'A project needs a name.')}
        onCommit={(text) => change('Rename the project', { name: text.trim() })}
      />
      <ZoneField
        label="Default time zone"
        hint="New places start in this zone."
        value={project.zone}
        onCommit={(zone) => change('Set the default zone', { zone })}
      />
      <TextField
        label="Base IRI"
        hint="New runs, places and vehicles are named under this address in exports. Use one that your organisation owns."
        value={project.base}
        check={checkBase}
        onCommit={(text) => change('Set the base IRI', { base: text.trim() })}
      />
      <ShapeFiles />
    </Dialog>
  );
}

function ShapeFiles() {
  const files = useProject((project) => project.shapes);
  if (files.length === 0) return null;
  return (
    <div className="field">
      <span className="field-label">Shapes</span>
      {files.map((file, index) => (
        <div key={index} className="row">
          <span className="grow truncate">{file.name}</span>
          <span className="muted small">{counted(file.triples.length, 'triple')}</span>
          <IconButton
            icon={X}
            label={`Remove ${file.name}`}
            onClick={() => change(`Remove ${file.name}`, { shapes: files.filter((other) => other !== file) })}
          />
        </div>
      ))}
    </div>
  );
}
