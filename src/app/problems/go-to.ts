import type { Finding, Origin } from '../../base/finding';
import { loadView, VIEWS } from '../shell/views';
import { notify } from '../store/notices';
import { currentProject } from '../store/project';
import { navigate } from '../store/route';

/** Selects the edge that states the axiom, so that Delete takes that axiom and leaves its terms. */
export function goToOrigin({ diagram, items }: Origin): void {
  const { edges = [] } = currentProject().model.diagrams.find(({ id }) => id === diagram) ?? {};
  const stating = edges.filter(({ id, kind }) => kind !== 'input' && items.includes(id)).map(({ id }) => id);
  navigate('model', { diagram, items: (stating.length > 0 ? stating : items).join(',') });
}

/** Goes to the first view that can show the cause. Model is asked last about a finding on the data. */
export async function goToFinding(finding: Finding): Promise<void> {
  const isOnData = currentProject().data.outgoing(finding.focus).size > 0;
  for (const view of isOnData ? VIEWS.toSorted((a, b) => +(a.name === 'model') - +(b.name === 'model')) : VIEWS) {
    const params = (await loadView(view)).locate?.(finding, currentProject());
    if (params) return navigate(view.name, params);
  }
  if (!finding.because) notify('No view has a place for this one.');
}
