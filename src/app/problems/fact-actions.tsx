import type { Grounds } from '../../project/check/ask';
import type { Fact } from '../../reasoner/entailment';
import { withProgress } from '../store/jobs';
import { notify } from '../store/notices';
import { showDialog } from '../ui/dialog';
import { runTask } from '../worker/run-task';

export async function showWhy(fact: Fact, grounds: Grounds): Promise<void> {
  const found = await withProgress('Looking for the reasons', (controls) =>
    Promise.all([runTask('questions', 'why', { fact, ...grounds }, controls), import('./why-dialog')]),
  );
  if (!found) return;
  const [reasons, { WhyDialog }] = found;
  if (reasons.because.length === 0) notify(reasons.message);
  else showDialog((close) => <WhyDialog finding={reasons} onClose={close} />);
}

interface FactActionsProps {
  readonly fact: Fact;
  readonly grounds: Grounds;
  /** Tells these buttons from those of the other facts. */
  readonly name: string;
  /** Left out where the fact cannot be stated. */
  readonly onState?: (() => void) | undefined;
}

/** What can be done with an inferred fact. */
export function FactActions({ fact, grounds, name, onState }: FactActionsProps) {
  return (
    <span className="row fact-actions">
      <button type="button" className="link-button" aria-label={`Why? ${name}`} onClick={() => showWhy(fact, grounds)}>
        Why?
      </button>
      {onState && (
        <button type="button" className="link-button" aria-label={`State it: ${name}`} onClick={onState}>
          State it
        </button>
      )}
    </span>
  );
}
