import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { ok } from '../../../../base/result';
import { isValidIri } from '../../../../graphol/iri';
import type { Model } from '../../../../graphol/model';
import { isLanguageTag } from '../../../../graphol/notation/values';
import { amend } from '../../../../graphol/optional';
import { moduleIriFault, planModuleIri } from '../../../../project/edit/module-edits';
import { titleOf } from '../../../../project/project';
import { isPrefixName } from '../../../../rdf/prefixes';
import { compareText } from '../../../../rdf/term';
import { notify } from '../../../store/notices';
import { currentProject } from '../../../store/project';
import { Button, IconButton } from '../../../ui/button';
import { Dialog, showDialog } from '../../../ui/dialog';
import { useHeldText } from '../../../ui/drafts';
import { TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { carryOut } from '../commands/plan-dialog';
import { Annotations } from '../inspector/annotations';
import { useModule } from '../open-module';
import { edit } from '../session';
import { Imports } from './imports';
import { NamespaceField, showRenameNamespace } from './namespaces';

const iriFault = (text: string) => (isValidIri(text) ? undefined : 'A full IRI, such as https://example.org/rail#');
const change = (label: string, fields: { readonly [K in keyof Model]?: Model[K] | undefined }) =>
  edit(label, (model) => ok(amend(model, fields)));

const HOW_TO_ADD = 'Press “Add the prefix” in the module’s settings.';

function Prefixes({ prefixes }: Pick<Model, 'prefixes'>) {
  const [freshName, setFreshName] = useHeldText('New prefix', HOW_TO_ADD);
  const [freshBase, setFreshBase] = useHeldText('New namespace', HOW_TO_ADD);
  const [tried, setTried] = useState(false);
  const entries = Object.entries(prefixes).sort(([a], [b]) => compareText(a, b));
  const set = (next: [string, string][]) => change('Change prefixes', { prefixes: Object.fromEntries(next) });
  const nameFault = (name: string, own?: string) =>
    !isPrefixName(name)
      ? 'Start with a letter; no colon.'
      : name !== own && Object.hasOwn(prefixes, name)
        ? 'That one is taken.'
        : undefined;
  function add() {
    const sound = !nameFault(freshName) && !iriFault(freshBase);
    setTried(!sound);
    if (!sound || !set([...entries, [freshName, freshBase]])) return;
    setFreshName('');
    setFreshBase('');
  }
  return (
    <Section title="Prefixes">
      {entries.map(([name, base], index) => (
        <div key={name} className="prefix-row">
          <TextField
            hideLabel
            label={`Prefix of ${base}`}
            placeholder="default"
            value={name}
            check={(text) => nameFault(text, name)}
            onCommit={(text) => set(entries.with(index, [text, base]))}
          />
          <TextField
            hideLabel
            label={`Namespace of ${name || 'the default prefix'}`}
            value={base}
            check={iriFault}
            onCommit={(text) => set(entries.with(index, [name, text]))}
          />
          <IconButton
            icon={X}
            label={`Remove ${name || 'the default prefix'}`}
            onClick={() => set(entries.toSpliced(index, 1))}
          />
        </div>
      ))}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Enter in either field presses the button */}
      <div
        className="prefix-row"
        onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLInputElement && add()}
      >
        <TextField
          hideLabel
          label="New prefix"
          placeholder="prefix"
          value={freshName}
          problem={tried ? nameFault(freshName) : undefined}
          onChange={setFreshName}
        />
        <TextField
          hideLabel
          label="New namespace"
          placeholder="namespace"
          value={freshBase}
          problem={tried ? iriFault(freshBase) : undefined}
          onChange={(base) => setFreshBase(base.trim())}
        />
        <IconButton icon={Plus} label="Add the prefix" onClick={add} />
      </div>
    </Section>
  );
}

function Ontology({ onClose }: { readonly onClose: () => void }) {
  const module = useModule();
  if (module.kind !== 'drawn') return null;
  const { model } = module;
  const optional = (text: string) =>
    text === '' || text === model.iri ? undefined : moduleIriFault(currentProject(), text, module.id);
  return (
    <Dialog title={`The module ${titleOf(module)}`} onClose={onClose} wide>
      <div className="ontology-form">
        <div>
          <Section title="Identity">
            <TextField
              label="Ontology IRI"
              value={model.iri ?? ''}
              check={optional}
              onCommit={(iri) => changeIri(module.id, iri || undefined)}
            />
            <TextField
              label="Version"
              placeholder="An IRI, or a number such as 1.0"
              value={model.version ?? ''}
              onCommit={(version) => change('Change version', { version: version.trim() || undefined })}
            />
            <TextField
              label="Language of new labels"
              value={model.language}
              check={(tag) => (isLanguageTag(tag) ? undefined : 'As en or de-CH.')}
              onCommit={(language) => change('Change language', { language })}
            />
            <NamespaceField module={module} />
            <Button onClick={showRenameNamespace}>Rename a namespace everywhere…</Button>
          </Section>
          <Annotations
            annotations={model.annotations}
            onChange={(annotations) => edit('Annotate ontology', (current) => ok({ ...current, annotations }))}
          />
        </div>
        <div>
          <Imports module={module} />
          <Prefixes prefixes={model.prefixes} />
        </div>
      </div>
    </Dialog>
  );
}

export function showOntology(): void {
  showDialog((close) => <Ontology onClose={close} />);
}

function changeIri(id: string, iri: string | undefined): void {
  const project = currentProject();
  const plan = planModuleIri(project, id, iri);
  const told = plan.ok ? plan.value.effects : [plan.reason];
  if (plan.ok) carryOut('Change ontology IRI', project, plan.value);
  if (told.length > 0) notify(told.join(' '));
}
