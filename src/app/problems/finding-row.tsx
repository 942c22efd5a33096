import { ChevronDown, ChevronRight, Wrench } from 'lucide-react';
import type { Cause, Finding } from '../../rdf/finding';
import { ok } from '../../rdf/result';
import { useChecks } from '../checks/findings';
import { editData } from '../store/project';
import { Button } from '../ui/button';
import { SeverityIcon } from '../ui/severity-icon';
import { goToFinding, goToOrigin } from './go-to';

interface FindingRowProps {
  readonly finding: Finding;
  readonly explained: boolean;
  readonly onExplain: (open: boolean) => void;
}

export function FindingRow({ finding, explained, onExplain }: FindingRowProps) {
  const { severity, message, rule, fix, because = [] } = finding;
  const stale = useChecks((checks) => checks.fixesAreStale);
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
            Why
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
      {explained && (
        <ol className="causes" aria-label="Causes">
          {because.map((cause) => (
            <li key={cause.axiom}>
              <CauseLine cause={cause} />
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

function CauseLine({ cause }: { readonly cause: Cause }) {
  const [origin] = cause.origins;
  if (!origin) return cause.sentence;
  return (
    <button type="button" className="link-button" onClick={() => goToOrigin(origin)}>
      {cause.sentence}
    </button>
  );
}
