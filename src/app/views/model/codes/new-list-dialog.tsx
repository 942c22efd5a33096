import { useState } from 'react';
import { ok } from '../../../../base/result';
import { addCodeList, type NewList } from '../../../../project/code-lists/add-list';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';
import { currentGraph, currentModel, currentModule } from '../open-module';
import { editModules, show } from '../session';

const KINDS = [
  { value: 'scheme', label: 'Open list (SKOS concept scheme)' },
  { value: 'class', label: 'Closed list (class with owl:oneOf)' },
] as const;

const HINTS = {
  scheme: 'Others may add codes to it.',
  class: 'It has these codes and no others, and the checks hold data to that.',
};

function NewListDialog({ onClose }: { readonly onClose: () => void }) {
  const [list, setList] = useState<NewList>({ name: '', kind: 'scheme', codes: '' });
  const [problem, setProblem] = useState<string>();
  function change(part: Partial<NewList>) {
    setList({ ...list, ...part });
    setProblem(undefined);
  }
  function create() {
    const added = addCodeList(
      currentProject(),
      { graph: currentGraph(), module: currentModule(), model: currentModel() },
      list,
    );
    if (!added.ok) setProblem(added.reason);
    else if (editModules('Add a code list', () => ok(added.value.project)))
      setTimeout(() => show({ page: 'codes', list: added.value.iri }));
    return added.ok;
  }
  return (
    <Dialog
      title="New code list"
      onClose={onClose}
      submit={{ label: 'Create', run: create, disabled: list.name.trim() === '' }}
    >
      <TextField label="Name" placeholder="Brake position" value={list.name} onChange={(name) => change({ name })} />
      <Select
        label="Kind"
        hint={HINTS[list.kind]}
        value={list.kind}
        options={KINDS}
        onChange={(kind) => change({ kind })}
      />
      <TextField
        multiline
        label="First codes"
        hint="One a line, with its label after a comma or a tab."
        placeholder={'G, Goods\nP, Passenger'}
        value={list.codes}
        onChange={(codes) => change({ codes })}
      />
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}

export const askForList = (): void => showDialog((close) => <NewListDialog onClose={close} />);
