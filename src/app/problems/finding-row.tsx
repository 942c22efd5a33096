import { ChevronDown, ChevronRight, Waypoints, Wrench } from 'lucide-react';
import type { Finding } from '../../base/finding';
import { ok } from '../../base/result';
import { useChecks } from '../checks/findings';
import { notifyFailure } from '../store/notices';
import { editData } from '../store/project';
import { Button } from '../ui/button';
import { showDialog } from '../ui/dialog';
import { SeverityIcon } from '../ui/severity-icon';
import { Causes } from './causes';
import { goToFinding } from './go-to';

const showWhy = (finding: Finding) =>
  import('./why-dialog').then(
    ({ WhyDialog }) => showDialog((close) => <WhyDialog finding={finding} onClose={close} />),
    notifyFailure,
  );

interface FindingRowProps {
  readonly finding: Finding;
  readonly explained: boolean;
  readonly onExplain: (open: boolean) => void;
}

export function FindingRow({ finding, explained, onExplain }: FindingRowProps) {
  const { severity, message, rule, fix, because = [] } = finding;
  const stale = useChecks((checks) => (rule === 'unknown-term' ? checks.dataFixesAreStale : checks.fixesAreStale));
  const explains = because.length > 0 && severity === 'error';
  return (
    <div className="finding" data-follows={finding.follows !== undefined}>
      <div className="row">
        <button
          type="button"
          className="list-item grow"
          onClick={() => {
            if (explains) onExplain(true);
            goToFinding(finding);
          }}
        >
          <SeverityIcon severity={severity} />
          <span className="grow">{message}</span>
          <span className="muted small rule">{rule}</span>
        </button>
        {explains && (
          <Button
            variant="quiet"
            icon={explained ? ChevronDown : ChevronRight}
            aria-expanded={explained}
            onClick={() => onExplain(!explained)}
          >
            Causes
          </Button>
        )}
        {explains && (
          <Button variant="quiet" icon={Waypoints} onClick={() => showWhy(finding)}>
            Show why
          </Button>
        )}
        {fix && (
          <Button
            variant="quiet"
            icon={Wrench}
            disabled={stale}
            onClick={() => editData(fix.label, () => ok(fix.change))}
          >
            {fix.label}
          </Button>
        )}
      </div>
      {explained && <Causes causes={because} />}
    </div>
  );
}
