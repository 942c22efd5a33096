import { ok } from '../../../../base/result';
import { addDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import type { Action } from '../../../ui/menu';
import { showComparison } from '../dialogs/compare';
import { showKept } from '../dialogs/kept';
import { showRenameNamespace } from '../dialogs/namespaces';
import { showOntology } from '../dialogs/ontology';
import { askForModule } from '../modules/new-module';
import { currentModel, currentModule, isReadOnly, modelOf } from '../open-module';
import { PAGES } from '../pages';
import { edit, show } from '../session';

export function copyDiagram(original?: Diagram, module = currentModule()): void {
  const { model, id } = addDiagram(modelOf(module), original);
  if (edit(original ? 'Duplicate diagram' : 'New diagram', () => ok(model), { module }))
    show({ module: module.id, diagram: id });
}

export const createDiagram = (): void => copyDiagram();

export const modelActions = (): Action[] => [
  { label: 'Ontology, prefixes and imports…', disabled: isReadOnly(), run: showOntology },
  { label: 'Rename a namespace…', disabled: isReadOnly(), run: showRenameNamespace },
  { label: 'Compare with another version…', run: showComparison },
  ...(!isReadOnly() && currentModel().source ? [{ label: 'What is kept undrawn…', run: showKept }] : []),
  ...PAGES.map(({ id, title }) => ({ label: title, run: () => show({ page: id }) })),
  { label: 'New module…', run: askForModule },
];
