import { ok } from '../../../../base/result';
import { capital } from '../../../../base/wording';
import { namespaceOf } from '../../../../graphol/iri';
import { planTermDeletion } from '../../../../project/edit/delete-term';
import { planRename } from '../../../../project/edit/rename';
import { titleOf } from '../../../../project/project';
import { localName } from '../../../../rdf/prefixes';
import type { Iri } from '../../../../rdf/term';
import { notify } from '../../../store/notices';
import { currentProject, undo } from '../../../store/project';
import { currentRoute } from '../../../store/route';
import { followRename } from '../../../store/typing';
import { currentGraph, currentModule } from '../open-module';
import { show } from '../session';
import { applyPlan } from './plan-dialog';

/** In every module, the data and the shapes. `typed` is the new name as the user wrote it. */
export function askToRename(from: Iri, wanted: Iri, typed?: string): void {
  // Words make a name that starts as the old one did, with a capital or without.
  const startsWithCapital = typed?.includes(' ') && /^\p{Lu}/u.test(localName(from));
  const to = startsWithCapital ? namespaceOf(wanted) + capital(localName(wanted)) : wanted;
  const plan = planRename(currentProject(), currentGraph(), currentModule(), from, to, typed);
  const [before, after] = localName(from) === localName(to) ? [from, to] : [localName(from), localName(to)];
  applyPlan(plan, {
    label: `Rename ${before} to ${after}`,
    button: plan.ok && plan.value.merges ? 'Merge the two' : 'Rename',
    onDone() {
      followRename(from, to);
      if (plan.ok && plan.value.relabelled?.length) notify(plan.value.relabelled.join(' '));
      const { params } = currentRoute();
      if (params.term === from) show({ ...params, term: to }, { replace: true });
    },
  });
}

export function askToDelete(iri: Iri): void {
  const module = currentModule();
  if (module.kind !== 'drawn') return;
  applyPlan(ok(planTermDeletion(currentProject(), currentGraph(), module, iri)), {
    label: `Delete ${localName(iri)}`,
    button: 'Delete',
    onDone: () =>
      notify(`Deleted ${localName(iri)} from ${titleOf(module)}.`, { action: { label: 'Undo', run: undo } }),
  });
}
