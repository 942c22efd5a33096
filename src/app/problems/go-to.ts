import type { Finding } from '../../base/finding';
import { rdf } from '../../rdf/vocabulary';
import { loadView, VIEWS } from '../shell/views';
import { notify } from '../store/notices';
import { currentProject } from '../store/project';
import { navigate } from '../store/route';

/** The individuals that have this class or property. */
function usersOf(term: string): string[] {
  const nodes = Array.from(currentProject().data.nodes());
  return nodes.filter(([, links]) => links.has(term) || links.get(rdf('type'))?.includes(term)).map(([node]) => node);
}

/** Goes to the first view that can show the cause. Model is asked last about a finding on the data. */
export async function goToFinding(finding: Finding): Promise<void> {
  const [user] = finding.rule === 'unknown-term' ? usersOf(finding.focus) : [];
  if (user) return navigate('data', { individual: user });
  const isOnData = currentProject().data.outgoing(finding.focus).size > 0;
  for (const view of isOnData ? VIEWS.toSorted((a, b) => +(a.name === 'model') - +(b.name === 'model')) : VIEWS) {
    const params = (await loadView(view)).locate?.(finding, currentProject());
    if (params) return navigate(view.name, params);
  }
  if (!finding.because) notify('No view has a place for this one.');
}
