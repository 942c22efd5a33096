import { ChevronDown, ChevronUp, CircleCheck, LoaderCircle } from 'lucide-react';
import { lazy, Suspense, useMemo, useState } from 'react';
import type { Finding } from '../../base/finding';
import { counted, listed } from '../../base/wording';
import { ownModules, type Project } from '../../project/project';
import { useChecks } from '../checks/findings';
import { currentProject, useProject } from '../store/project';
import { Button } from '../ui/button';
import { SeverityIcon } from '../ui/severity-icon';
import './problems.css';

const FindingList = lazy(async () => ({ default: (await import('./finding-list')).FindingList }));

/** So that "None found" never stands for a check that had nothing to look at. */
function whatIsChecked(project: Project, withShapes: boolean): string {
  const modules = ownModules(project).length;
  const shapes = withShapes && project.shapes.length > 0 ? ', with its shapes' : '';
  const parts = [modules > 0 && counted(modules, 'module'), project.data.size > 0 && `the data${shapes}`];
  return listed(parts.filter((part) => part !== false));
}

export function Problems() {
  const { findings, busy, failure, shapesWait } = useChecks();
  const checked = useProject((project) => whatIsChecked(project, !shapesWait));
  const [folded, setFolded] = useState(false);
  const [withNotes, setWithNotes] = useState(false);
  const count = (severity: Finding['severity']) => findings.filter((finding) => finding.severity === severity).length;
  const [errors, warnings, notes] = [count('error'), count('warning'), count('info')];
  const shown = useMemo(
    () => findings.filter(({ severity }) => withNotes || severity !== 'info'),
    [findings, withNotes],
  );
  const summary = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')].filter(
    Boolean,
  );
  return (
    <section className="problems" aria-label="Problems" aria-busy={busy}>
      <div className="problems-bar row">
        <Button
          variant="quiet"
          icon={folded || shown.length === 0 ? ChevronUp : ChevronDown}
          aria-expanded={!folded && shown.length > 0}
          onClick={() => (shown.length === 0 ? setWithNotes(notes > 0) : setFolded(!folded))}
        >
          Problems
        </Button>
        <span className="row" role="status">
          {summary.length > 0 && <SeverityIcon severity={errors > 0 ? 'error' : 'warning'} />}
          {summary.join(', ')}
          {summary.length === 0 && !failure && (
            <span className="row muted" data-pending={busy}>
              <CircleCheck aria-hidden /> None found{checked && ` in ${checked}`}
            </span>
          )}
          {failure && <span className="severity error truncate">A check could not run. {failure}</span>}
        </span>
        {notes > 0 && (
          <Button
            variant="quiet"
            aria-pressed={withNotes}
            onClick={() => {
              setWithNotes(!withNotes);
              setFolded(false);
            }}
          >
            {counted(notes, 'note')}
          </Button>
        )}
        {shapesWait && (
          <Button onClick={() => useChecks.setState({ shapesAskedFor: currentProject().data })}>Run the shapes</Button>
        )}
        {busy && (
          <span className="row muted checking">
            <LoaderCircle className="spin" aria-hidden /> Checking…
          </span>
        )}
      </div>
      {!folded && shown.length > 0 && (
        <Suspense>
          <FindingList findings={shown} />
        </Suspense>
      )}
    </section>
  );
}
