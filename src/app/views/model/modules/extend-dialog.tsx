import { useState } from 'react';
import { ok, type Result } from '../../../../base/result';
import { extendClass } from '../../../../project/edit/extend';
import { addModule, moduleNameFault } from '../../../../project/edit/module-edits';
import { type Module, ownModules, type Project, titleOf } from '../../../../project/project';
import { wordsOf } from '../../../../rail/graph/reader';
import type { Iri } from '../../../../rdf/term';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';
import { currentGraph } from '../open-module';
import { editModules, goTo } from '../session';
import { currentLook } from '../vocabulary';
import { useNewModule } from './new-module';

const NEW = 'new';
const FIRST_NAME = 'Extension';

interface ExtendProps {
  readonly parent: Iri;
  readonly lender: Module;
  readonly onClose: () => void;
}

function Extend({ parent, lender, onClose }: ExtendProps) {
  const graph = currentGraph();
  const project = currentProject();
  const isOpen = (module: Module) => module.kind === 'drawn' && module !== lender && !graph.standIns.includes(module);
  const targets = ownModules(project).filter(isOpen);
  const extended = lender.kind === 'bundled' ? graph.railway : lender;
  const importer = targets.find((module) => extended && graph.closureOf(module).includes(extended));
  const [into, setInto] = useState(importer?.id ?? NEW);
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();
  const fresh = useNewModule(moduleNameFault(project, FIRST_NAME) ? '' : FIRST_NAME);

  function target(): Result<{ project: Project; module: Pick<Module, 'id'> }> {
    return into === NEW ? addModule(project, fresh.name, fresh.iri) : ok({ project, module: { id: into } });
  }
  function run() {
    const made = target();
    const result = made.ok
      ? extendClass(made.value.project, { parent, lender: lender.id, name, into: made.value.module.id })
      : made;
    if (!result.ok) {
      setProblem(result.reason);
      return false;
    }
    editModules(`Extend ${currentLook().nameOf(parent)}`, () => ok(result.value.project));
    goTo(result.value.origin);
    return true;
  }
  return (
    <Dialog
      title={`Extend ${currentLook().nameOf(parent)}`}
      onClose={onClose}
      submit={{ label: 'Create', run, disabled: name.trim() === '' || (into === NEW && !fresh.isSound) }}
    >
      <TextField
        label="New class"
        value={name}
        problem={problem}
        hint={`Your own kind of ${wordsOf(parent)}, in the words that operators are to see.`}
        onChange={(text) => {
          setName(text);
          setProblem(undefined);
        }}
      />
      {targets.length > 0 && (
        <Select
          label="In the module"
          value={into}
          options={[
            ...targets.map((module) => ({ value: module.id, label: titleOf(module) })),
            { value: NEW, label: 'A new module' },
          ]}
          onChange={setInto}
        />
      )}
      {into === NEW && fresh.fields}
    </Dialog>
  );
}

export const askToExtend = (parent: Iri, lender: Module): void =>
  showDialog((close) => <Extend parent={parent} lender={lender} onClose={close} />);
