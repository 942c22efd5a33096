import { useState } from 'react';
import { ok } from '../../../../base/result';
import { addModule, moduleIriFault, moduleNameFault, suggestedIri } from '../../../../project/edit/module-edits';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { editModules, show } from '../session';

/** The name and IRI of a module that is about to be made. The IRI follows the name until it is typed over. */
export function useNewModule(firstName = '') {
  const [name, setName] = useState(firstName);
  const [typedIri, setIri] = useState<string>();
  const project = currentProject();
  const iri = typedIri ?? suggestedIri(project, name);
  const nameFault = moduleNameFault(project, name);
  const iriFault = moduleIriFault(project, iri);
  const fields = (
    <>
      <TextField label="Module name" value={name} problem={name ? nameFault : undefined} onChange={setName} />
      <TextField
        label="Module IRI"
        value={iri}
        problem={name || typedIri ? iriFault : undefined}
        hint="Its terms are named under this. Use an address that your organisation owns; it can be changed later."
        onChange={(text) => setIri(text.trim())}
      />
    </>
  );
  return { name, iri, fields, isSound: !nameFault && !iriFault };
}

function NewModule({ onClose }: { readonly onClose: () => void }) {
  const { name, iri, fields, isSound } = useNewModule();
  function run() {
    const added = addModule(currentProject(), name, iri);
    const done = editModules('New module', () => (added.ok ? ok(added.value.project) : added));
    if (added.ok) show({ module: added.value.module.id });
    return done;
  }
  return (
    <Dialog title="New module" onClose={onClose} submit={{ label: 'Create', run, disabled: !isSound }}>
      {fields}
    </Dialog>
  );
}

export const askForModule = (): void => showDialog((close) => <NewModule onClose={close} />);
