import { useId, useMemo, useState } from 'react';
import { ok, refuse } from '../../../../base/result';
import { counted } from '../../../../base/wording';
import { isValidIri } from '../../../../graphol/iri';
import { amend } from '../../../../graphol/optional';
import { planNamespaceRename, termsUnder } from '../../../../project/edit/rename-namespace';
import { outlineOf } from '../../../../project/module-content';
import { type DrawnModule, withModule } from '../../../../project/project';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';
import { carryOut, PlanLines } from '../commands/plan-dialog';
import { currentGraph, currentModule, useGraph } from '../open-module';
import { editModules, refusesEdits } from '../session';

function namespaceFault(text: string): string | undefined {
  if (!isValidIri(text)) return 'A full IRI, such as https://example.org/rail#';
  return /[#/:]$/.test(text) ? undefined : 'End it with # or /';
}

export function NamespaceField({ module }: { readonly module: DrawnModule }) {
  const graph = useGraph();
  const list = useId();
  const set = (text: string) =>
    editModules('Set the namespace', (project) =>
      ok(withModule(project, amend(module, { namespace: text.trim() || undefined }))),
    );
  return (
    <>
      <TextField
        label="Namespace for new terms"
        list={list}
        value={graph.namespaceOf(module)}
        hint={
          module.namespace
            ? 'Empty it to use the one that most of its terms have.'
            : 'The one that most of its terms have.'
        }
        check={(text) => (text.trim() ? namespaceFault(text.trim()) : undefined)}
        onCommit={set}
      />
      <datalist id={list}>
        {[...outlineOf(module).namespaces].map(([namespace, count]) => (
          <option key={namespace} value={namespace} label={counted(count, 'term')} />
        ))}
      </datalist>
    </>
  );
}

function RenameNamespace({ module, onClose }: { readonly module: DrawnModule; readonly onClose: () => void }) {
  const [project] = useState(currentProject);
  const [graph] = useState(currentGraph);
  const namespaces = [...new Set([graph.namespaceOf(module), ...outlineOf(module).namespaces.keys()])];
  const [from, setFrom] = useState(graph.namespaceOf(module));
  const [to, setTo] = useState('');
  const count = useMemo(() => termsUnder(project, from).length, [project, from]);
  const plan = useMemo(() => {
    const fault = namespaceFault(to);
    return fault ? refuse(fault) : planNamespaceRename(project, graph, module, from, to);
  }, [project, graph, module, from, to]);
  const run = () => plan.ok && carryOut('Rename namespace', project, plan.value);
  return (
    <Dialog
      title="Rename a namespace"
      onClose={onClose}
      submit={{ label: `Rename ${counted(count, 'term')}`, run, disabled: !plan.ok }}
    >
      <Select
        label="From"
        value={from}
        options={namespaces.map((value) => ({ value, label: value }))}
        onChange={setFrom}
      />
      <TextField
        label="To"
        value={to}
        hint="The terms follow in all modules, the data and the shapes. The data’s own individuals keep their IRIs."
        onChange={(text) => setTo(text.trim())}
      />
      {to && <PlanLines plan={plan} />}
    </Dialog>
  );
}

export function showRenameNamespace(): void {
  const module = currentModule();
  if (!refusesEdits() && module.kind === 'drawn')
    showDialog((close) => <RenameNamespace module={module} onClose={close} />);
}
