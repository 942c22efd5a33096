import { ChevronDown, X } from 'lucide-react';
import { ok } from '../../../../base/result';
import { isValidIri } from '../../../../graphol/iri';
import { withImport, withImportOfIri } from '../../../../project/edit/module-edits';
import { outlineOf } from '../../../../project/module-content';
import { type DrawnModule, isUnused, type Module, titleOf, withModule } from '../../../../project/project';
import type { Iri } from '../../../../rdf/term';
import { requestImport } from '../../../files/import-request';
import { Button, IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { type Action, Menu } from '../../../ui/menu';
import { Section } from '../../../ui/workspace';
import { currentGraph, useGraph } from '../open-module';
import { edit, editModules } from '../session';
import { FileButton } from './file-button';

export function importModule(module: DrawnModule, other: Module): void {
  editModules(`Import ${titleOf(other)}`, (project) => {
    const importing = withImport(module, other, currentGraph());
    return importing.ok ? ok(withModule(project, importing.value)) : importing;
  });
}

/** An action for each other module that this one does not import yet. */
export function importChoices(module: DrawnModule): Action[] {
  const graph = currentGraph();
  const imported = graph.importsOf(module).map((entry) => entry.module);
  return graph.inForce
    .filter((other) => other !== module && !isUnused(other) && !imported.includes(other))
    .map((other) => ({
      label: titleOf(other),
      disabled: !outlineOf(other).iri,
      run: () => importModule(module, other),
    }));
}

interface ImportFileProps {
  readonly label: string;
  readonly module: Module;
  /** The file answers this import whatever it calls itself, since an import often names a download address. */
  readonly iri?: Iri;
}

export function ImportFileButton({ label, module, iri }: ImportFileProps) {
  return (
    <FileButton label={label} onFile={(file) => requestImport({ file, importedBy: { module: module.id, iri } })} />
  );
}

export function Imports({ module }: { readonly module: DrawnModule }) {
  const graph = useGraph();
  const choices = importChoices(module);
  const remove = (index: number) =>
    edit('Remove import', (model) => ok({ ...model, imports: model.imports.toSpliced(index, 1) }), { module });
  return (
    <Section title="Imports">
      {graph.importsOf(module).map(({ iri, module: answer }, index) => (
        <div key={index} className="row">
          <p className="grow">
            {iri}
            <br />
            <span className="muted small">
              {answer ? `Answered by ${titleOf(answer)}` : 'Not opened. Nothing is fetched for you.'}
            </span>
          </p>
          {!answer && <ImportFileButton label="Choose" module={module} iri={iri} />}
          <IconButton icon={X} label={`Remove the import of ${iri}`} onClick={() => remove(index)} />
        </div>
      ))}
      <div className="row wrap">
        <Menu entries={choices}>
          <Button disabled={choices.length === 0}>
            Import a module <ChevronDown aria-hidden />
          </Button>
        </Menu>
        <ImportFileButton label="Import a file" module={module} />
      </div>
      <TextField
        hideLabel
        label="Import by IRI"
        placeholder="Import by IRI"
        value=""
        check={(iri) => (iri === '' || isValidIri(iri) ? undefined : 'A full IRI.')}
        onCommit={(iri) =>
          editModules('Add import', (project) => ok(withModule(project, withImportOfIri(module, iri))))
        }
      />
    </Section>
  );
}
