import { ok } from '../../../../base/result';
import { addDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram, Model } from '../../../../graphol/model';
import type { Action } from '../../../ui/menu';
import { showComparison } from '../dialogs/compare';
import { showKept } from '../dialogs/kept';
import { showRenameNamespace } from '../dialogs/namespaces';
import { showOntology } from '../dialogs/ontology';
import { startRenaming } from '../list/state';
import { askForModule } from '../modules/new-module';
import { currentModel, currentModule, isReadOnly } from '../open-module';
import { PAGES } from '../pages';
import { edit, show } from '../session';
import { askForAnnotationProperty } from './annotation-property-dialogs';

export function copyDiagram(original?: Diagram, module = currentModule()): void {
  let id = '';
  const add = (model: Model) => {
    const added = addDiagram(
      model,
      model.diagrams.find((diagram) => diagram.id === original?.id),
    );
    id = added.id;
    return ok(added.model);
  };
  if (!edit(original ? 'Duplicate diagram' : 'New diagram', add, { module })) return;
  show({ module: module.id, diagram: id });
  startRenaming(module.id, id);
}

export const createDiagram = (): void => copyDiagram();

export const modelActions = (): Action[] => [
  { label: 'Ontology, prefixes and imports…', disabled: isReadOnly(), run: showOntology },
  { label: 'Rename a namespace…', disabled: isReadOnly(), run: showRenameNamespace },
  { label: 'Compare with another version…', run: showComparison },
  ...(!isReadOnly() && currentModel().source ? [{ label: 'What is kept undrawn…', run: showKept }] : []),
  ...PAGES.map(({ id, title }) => ({ label: title, run: () => show({ page: id }) })),
  { label: 'New annotation property…', disabled: isReadOnly(), run: askForAnnotationProperty },
  { label: 'New module…', run: askForModule },
];
