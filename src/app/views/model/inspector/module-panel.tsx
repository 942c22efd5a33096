import { Ellipsis } from 'lucide-react';
import { counted } from '../../../../base/wording';
import { FORMATS } from '../../../../project/formats';
import { outlineOf } from '../../../../project/module-content';
import type { ModuleGraph } from '../../../../project/modules';
import { type Module, titleOf } from '../../../../project/project';
import { Button, IconButton } from '../../../ui/button';
import { Menu } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { Section } from '../../../ui/workspace';
import { importModule } from '../dialogs/imports';
import { showKept } from '../dialogs/kept';
import { showOntology } from '../dialogs/ontology';
import { moduleEntries } from '../modules/module-actions';
import { useGraph, useModule } from '../open-module';
import { show } from '../session';

function railwayNote(module: Module, graph: ModuleGraph): string | undefined {
  if (graph.standIns.includes(module))
    return 'It stands in for the railway model: the data is checked against this, and not against the built-in one.';
  if (module.kind !== 'bundled' || !graph.railway) return undefined;
  return graph.railway === module
    ? 'The data is always checked against it. It is in no export, and a module is checked with it only by importing it.'
    : `It is set aside, since ${titleOf(graph.railway)} stands in for it.`;
}

function ModuleLink({ module }: { readonly module: Module }) {
  return (
    <button type="button" className="list-item" onClick={() => show({ module: module.id })}>
      <span className="truncate">{titleOf(module)}</span>
    </button>
  );
}

/** The open module as a whole. `kept` sums up what it holds undrawn. */
export function ModulePanel({ kept }: { readonly kept?: string | undefined }) {
  const graph = useGraph();
  const module = useModule();
  const { file } = module;
  const imports = graph.importsOf(module);
  const importers = graph.importersOf(module);
  const note = railwayNote(module, graph);
  const menu = (
    <Menu entries={() => moduleEntries(module)} align="end">
      <IconButton icon={Ellipsis} label="Module actions" />
    </Menu>
  );
  return (
    <>
      <Section title={`Module: ${titleOf(module)}`} actions={menu}>
        <p className="muted">{outlineOf(module).iri ?? 'It has no IRI.'}</p>
        {file && (
          <p className="muted">
            Its file is {file.name} ({FORMATS[file.format].title}).
          </p>
        )}
        {note && <p>{note}</p>}
        {module.kind === 'drawn' && <Button onClick={showOntology}>IRI, prefixes and imports</Button>}
        {kept && (
          <button type="button" className="link-button" onClick={showKept}>
            {kept}
          </button>
        )}
        {module.kind === 'drawn' &&
          [...graph.unimportedTermsOf(module)].map(([owner, terms]) => (
            <p key={owner.id}>
              It uses {counted(terms.length, 'term')} of {titleOf(owner)}, and does not import it.{' '}
              <button type="button" className="link-button" onClick={() => importModule(module, owner)}>
                Import {titleOf(owner)}
              </button>
            </p>
          ))}
      </Section>
      {imports.length > 0 && (
        <Section title="It imports">
          <ul className="plain-list sentences">
            {imports.map(({ iri, module: answer }, index) => (
              <li key={index}>
                {answer ? (
                  <ModuleLink module={answer} />
                ) : (
                  <p className="caution">
                    <SeverityIcon severity="warning" /> {iri} is not open.
                  </p>
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {importers.length > 0 && (
        <Section title="Imported by">
          <ul className="plain-list sentences">
            {importers.map((importer) => (
              <li key={importer.id}>
                <ModuleLink module={importer} />
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
