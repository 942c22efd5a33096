import { ok } from '../../../../base/result';
import { addAxioms } from '../../../../graphol/edit/axioms';
import { sentence } from '../../../../owl/english';
import { setValue } from '../../../../project/forms/edits';
import { outlineOf } from '../../../../project/module-content';
import { nameIn } from '../../../../project/names';
import { type Module, titleOf } from '../../../../project/project';
import { isBlank, type Term } from '../../../../rdf/term';
import { rdf } from '../../../../rdf/vocabulary';
import type { Fact } from '../../../../reasoner/entailment';
import { notify } from '../../../store/notices';
import { currentProject, editData, undo } from '../../../store/project';
import { currentGraph } from '../open-module';
import { edit } from '../session';

/** Whether it is an individual that the data has, and no module. */
export function isOfData(individual: Term): boolean {
  const { data } = currentProject();
  const isInData = data.outgoing(individual).size + data.incoming(individual).size > 0;
  return isInData && !currentGraph().inForce.some((module) => outlineOf(module).declares.has(individual));
}

function tellStated(fact: Fact, where: string): void {
  const claim = sentence(fact, (term) => nameIn([currentProject().data], term));
  notify(`Stated in ${where}: ${claim}.`, { action: { label: 'Undo', run: undo } });
}

function stateInModule(fact: Fact, id: string): void {
  const module = currentGraph().byId(id);
  if (module && edit('State an inferred fact', (model) => ok(addAxioms(model, [fact]).model), { module }))
    tellStated(fact, titleOf(module));
}

/** What makes the fact a stated one, in one undo step. Undefined where neither the data nor the module can take it. */
export function stating(fact: Fact, module: Module): (() => void) | undefined {
  if (fact.kind === 'ClassAssertion') {
    const { individual, class: type } = fact;
    if (typeof type === 'string' && isOfData(individual)) {
      const change = setValue(individual, rdf('type'), undefined, type);
      return () => editData('State an inferred fact', () => ok(change)) && tellStated(fact, 'the data');
    }
    if (isBlank(individual)) return undefined;
  }
  return module.kind === 'drawn' ? () => stateInModule(fact, module.id) : undefined;
}
