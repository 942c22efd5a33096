import { ChevronDown, Redo2, Search, Undo2 } from 'lucide-react';
import { exportEntries } from '../files/export-entries';
import { chooseFiles } from '../files/file-input';
import { useSaving } from '../storage/autosave';
import { redo, undo, useHistory, useProject } from '../store/project';
import { hrefOf, lastParams, useRoute } from '../store/route';
import { Button, IconButton } from '../ui/button';
import { Menu } from '../ui/menu';
import { Logo } from './logo';
import { showPalette } from './palette';
import { projectEntries } from './project-entries';
import { VIEWS } from './views';

const SAVING = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

export function TopBar() {
  const name = useProject((project) => project.name);
  const undoes = useHistory(({ past }) => past.at(-1)?.label);
  const redoes = useHistory(({ future }) => future.at(-1)?.label);
  const saving = useSaving(({ state }) => state);
  return (
    <header className="top-bar row">
      <div className="row">
        <h1 className="row">
          <Logo />
          <span>Railgraph</span>
        </h1>
        <Menu entries={projectEntries}>
          <Button variant="quiet" className="project-name" aria-label={`Project: ${name}`}>
            <span className="truncate">{name}</span>
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      </div>
      <ViewLinks />
      <div className="row">
        <IconButton icon={Search} label="Find anything" keys="Ctrl+K" onClick={showPalette} />
        <IconButton
          icon={Undo2}
          label="Undo"
          keys={undoes ? `${undoes}, Ctrl+Z` : 'Ctrl+Z'}
          disabled={!undoes}
          onClick={undo}
        />
        <IconButton
          icon={Redo2}
          label="Redo"
          keys={redoes ? `${redoes}, Ctrl+Y` : 'Ctrl+Y'}
          disabled={!redoes}
          onClick={redo}
        />
        <span className="saving muted small" data-state={saving} title="In this browser">
          {SAVING[saving]}
        </span>
        <Button onClick={chooseFiles}>Open</Button>
        <Menu entries={exportEntries} align="end">
          <Button variant="primary">
            Export
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      </div>
    </header>
  );
}

function ViewLinks() {
  const { view, params } = useRoute();
  return (
    <nav className="row" aria-label="Views">
      {VIEWS.map(({ name, title }) => (
        <a
          key={name}
          href={hrefOf(name, name === view ? params : lastParams.get(name))}
          aria-current={name === view ? 'page' : undefined}
        >
          {title}
        </a>
      ))}
    </nav>
  );
}
