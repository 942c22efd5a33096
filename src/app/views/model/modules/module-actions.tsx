import { useState } from 'react';
import { ok } from '../../../../base/result';
import { moduleNameFault, planModuleRemoval, renameModule } from '../../../../project/edit/module-edits';
import { ownFiles } from '../../../../project/own-files';
import {
  freeModuleId,
  isUnused,
  type Module,
  ownModules,
  titleOf,
  withModule,
  withNewModule,
} from '../../../../project/project';
import { saveModuleAs } from '../../../files/commands';
import { markSaved, useMarks } from '../../../files/save/marks';
import { withProgress } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { currentProject, undo } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import type { MenuEntry } from '../../../ui/menu';
import { runTask } from '../../../worker/run-task';
import { createDiagram } from '../commands/model-actions';
import { applyPlan } from '../commands/plan-dialog';
import { importChoices } from '../dialogs/imports';
import { showOntology } from '../dialogs/ontology';
import { currentGraph } from '../open-module';
import { editModules, show } from '../session';

const UNDO = { action: { label: 'Undo', run: undo } };

const fileOf = (id: string) => ownFiles(currentProject()).find(({ module }) => module?.id === id);

/** Draws a module that is read only. Of the bundled one, that makes a copy, which then stands in for it. */
export async function makeEditable(module: Module): Promise<void> {
  const before = currentProject();
  const drawn = await withProgress(`Drawing ${titleOf(module)}`, (controls) =>
    runTask('model', 'drawn', module.id, controls),
  );
  if (!drawn) return;
  if (currentProject().modules !== before.modules)
    return void notify('The modules changed in the meantime. Try again.');
  if (module.kind === 'bundled') {
    const copy = { ...drawn, id: freeModuleId(ownModules(before)), name: 'Railway model (copy)' };
    editModules('Copy the railway model', (project) =>
      ok({ ...project, modules: withNewModule(project.modules, copy) }),
    );
    notify('Your copy now stands in for the railway model, and gets none of its later corrections.', UNDO);
    return show({ module: copy.id });
  }
  const wasUnchanged = useMarks.getState().unchanged.includes(fileOf(module.id)?.key ?? '');
  editModules('Make editable', (project) => ok(withModule(project, drawn)));
  const file = fileOf(module.id);
  // Drawing it changes nothing that its file holds.
  if (file && wasUnchanged) markSaved([[file.key, file]]);
  show({ module: module.id });
}

function remove(module: Module): void {
  const plan = planModuleRemoval(currentProject(), currentGraph(), module);
  applyPlan(plan, {
    label: `Remove ${titleOf(module)}`,
    button: 'Remove',
    onDone: () => notify(`Removed ${titleOf(module)}${module.file ? '. Its file is left as it is' : ''}.`, UNDO),
  });
}

function RenameModule({ module, onClose }: { readonly module: Module; readonly onClose: () => void }) {
  const [name, setName] = useState(titleOf(module));
  const fault = moduleNameFault(currentProject(), name, module.id);
  const run = () => editModules('Rename the module', (project) => renameModule(project, module, name));
  return (
    <Dialog title="Rename the module" onClose={onClose} submit={{ label: 'Rename', run, disabled: !!fault }}>
      <TextField
        label="Module name"
        value={name}
        problem={fault}
        hint="Its file keeps its name. Its IRI is under “IRI, prefixes and imports”."
        onChange={setName}
      />
    </Dialog>
  );
}

export function moduleEntries(module: Module): MenuEntry[] {
  const inIt = (run: () => void) => () => {
    show({ module: module.id });
    run();
  };
  if (module.kind === 'bundled') {
    const disabled = currentGraph().standIns.length > 0;
    return [{ label: 'Make an editable copy', disabled, run: () => makeEditable(module) }];
  }
  const choices = module.kind === 'drawn' ? importChoices(module) : [];
  const editing: MenuEntry[] =
    module.kind === 'drawn'
      ? [
          { label: 'New diagram', run: inIt(createDiagram) },
          ...(choices.length > 0 ? [{ label: 'Import', entries: choices }] : []),
          { label: 'IRI, prefixes and imports…', run: inIt(showOntology) },
        ]
      : [{ label: 'Make editable', run: () => makeEditable(module) }];
  return [
    ...editing,
    { label: 'Rename…', run: () => showDialog((close) => <RenameModule module={module} onClose={close} />) },
    { label: 'Save as…', run: () => saveModuleAs(module.id) },
    'separator',
    { label: 'Remove', disabled: isUnused(module), run: () => remove(module) },
  ];
}
