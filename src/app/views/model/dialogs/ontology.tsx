import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { ok } from '../../../../base/result';
import { counted } from '../../../../base/wording';
import { renameNamespace, setOntologyIri } from '../../../../graphol/edit/terms';
import { defaultNamespace, isValidIri, namespaceOf } from '../../../../graphol/iri';
import type { Model } from '../../../../graphol/model';
import { isLanguageTag } from '../../../../graphol/notation/values';
import { amend } from '../../../../graphol/optional';
import { termsOf } from '../../../../graphol/terms/usage';
import { isBuiltIn } from '../../../../owl/signature';
import { isPrefixName } from '../../../../rdf/prefixes';
import { compareText } from '../../../../rdf/term';
import { useProject } from '../../../store/project';
import { Button, IconButton } from '../../../ui/button';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select, TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { Annotations } from '../inspector/annotations';
import { edit } from '../session';
import { Imports } from './imports';

const iriFault = (text: string) => (isValidIri(text) ? undefined : 'A full IRI, such as https://example.org/rail#');
const change = (label: string, fields: { readonly [K in keyof Model]?: Model[K] | undefined }) =>
  edit(label, (model) => ok(amend(model, fields)));

function Prefixes({ prefixes }: Pick<Model, 'prefixes'>) {
  const [fresh, setFresh] = useState({ name: '', base: '' });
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
    const sound = !nameFault(fresh.name) && !iriFault(fresh.base);
    setTried(!sound);
    if (sound && set([...entries, [fresh.name, fresh.base]])) setFresh({ name: '', base: '' });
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
          value={fresh.name}
          problem={tried ? nameFault(fresh.name) : undefined}
          onChange={(name) => setFresh({ ...fresh, name })}
        />
        <TextField
          hideLabel
          label="New namespace"
          placeholder="namespace"
          value={fresh.base}
          problem={tried ? iriFault(fresh.base) : undefined}
          onChange={(base) => setFresh({ ...fresh, base: base.trim() })}
        />
        <IconButton icon={Plus} label="Add the prefix" onClick={add} />
      </div>
    </Section>
  );
}

function Ontology({ onClose }: { readonly onClose: () => void }) {
  const model = useProject((project) => project.model);
  const optional = (text: string) => (text === '' ? undefined : iriFault(text));
  return (
    <Dialog title="Ontology" onClose={onClose} wide>
      <div className="ontology-form">
        <div>
          <Section title="Identity">
            <TextField
              label="Ontology IRI"
              value={model.iri ?? ''}
              check={optional}
              onCommit={(iri) =>
                edit('Change ontology IRI', (current) => ok(setOntologyIri(current, iri || undefined)))
              }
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
            <p className="muted small">New terms go under {defaultNamespace(model)}</p>
            <Button onClick={showRenameNamespace}>Rename a namespace everywhere…</Button>
          </Section>
          <Annotations
            annotations={model.annotations}
            onChange={(annotations) => edit('Annotate ontology', (current) => ok({ ...current, annotations }))}
          />
        </div>
        <div>
          <Imports />
          <Prefixes prefixes={model.prefixes} />
        </div>
      </div>
    </Dialog>
  );
}

function RenameNamespace({ onClose }: { readonly onClose: () => void }) {
  const model = useProject((project) => project.model);
  const iris = termsOf(model).map(({ iri }) => iri);
  const countIn = (namespace: string) => iris.filter((iri) => iri.startsWith(namespace)).length;
  const namespaces = [
    ...new Set([defaultNamespace(model), ...iris.filter((iri) => !isBuiltIn(iri)).map(namespaceOf)]),
  ].sort((a, b) => countIn(b) - countIn(a));
  const [from, setFrom] = useState(namespaces[0] ?? '');
  const [to, setTo] = useState('');
  const fault = iriFault(to) ?? (/[#/:]$/.test(to) ? undefined : 'End it with # or /');
  const run = () => edit('Rename namespace', (current) => renameNamespace(current, from, to));
  return (
    <Dialog
      title="Rename a namespace"
      onClose={onClose}
      submit={{ label: `Rename ${counted(countIn(from), 'term')}`, run, disabled: !!fault }}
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
        problem={to ? fault : undefined}
        hint="Diagrams, annotations, prefixes and undrawn statements all follow."
        onChange={(text) => setTo(text.trim())}
      />
    </Dialog>
  );
}

export function showOntology(): void {
  showDialog((close) => <Ontology onClose={close} />);
}

export function showRenameNamespace(): void {
  showDialog((close) => <RenameNamespace onClose={close} />);
}
