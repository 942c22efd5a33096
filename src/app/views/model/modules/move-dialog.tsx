import { useMemo, useState } from 'react';
import { refuse } from '../../../../base/result';
import { planMove } from '../../../../project/edit/move-term';
import { type DrawnModule, ownModules, titleOf } from '../../../../project/project';
import { localName } from '../../../../rdf/prefixes';
import type { Iri } from '../../../../rdf/term';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Checkbox, Select } from '../../../ui/fields';
import { carryOut, PlanLines } from '../commands/plan-dialog';
import { currentGraph } from '../open-module';
import { goToDefinition } from '../session';

interface MoveProps {
  readonly iri: Iri;
  readonly from: DrawnModule;
  readonly onClose: () => void;
}

function Move({ iri, from, onClose }: MoveProps) {
  const [project] = useState(currentProject);
  const targets = ownModules(project).filter(
    (module): module is DrawnModule => module.kind === 'drawn' && module !== from,
  );
  const [id, setId] = useState(targets[0]?.id ?? '');
  const [withAxioms, setWithAxioms] = useState(true);
  const to = targets.find((module) => module.id === id);
  const plan = useMemo(
    () => (to ? planMove(project, currentGraph(), { iri, from, to, withAxioms }) : refuse('There is no other module.')),
    [project, iri, from, to, withAxioms],
  );
  const label = `Move ${localName(iri)}`;
  function run() {
    if (plan.ok && carryOut(label, project, plan.value)) goToDefinition(plan.value.iri);
  }
  return (
    <Dialog
      title={label}
      onClose={onClose}
      submit={{ label: plan.ok && plan.value.merges ? 'Move and merge' : 'Move', run, disabled: !plan.ok }}
    >
      <Select
        label="To the module"
        value={id}
        options={targets.map((module) => ({ value: module.id, label: titleOf(module) }))}
        onChange={setId}
      />
      <Checkbox label="Take along the axioms that start with it" checked={withAxioms} onChange={setWithAxioms} />
      <PlanLines plan={plan} />
    </Dialog>
  );
}

export const askToMove = (iri: Iri, from: DrawnModule): void =>
  showDialog((close) => <Move iri={iri} from={from} onClose={close} />);
