import { ok } from '../../../../base/result';
import { addDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import { currentProject } from '../../../store/project';
import { navigate } from '../../../store/route';
import type { Action } from '../../../ui/menu';
import { showComparison } from '../dialogs/compare';
import { showKept } from '../dialogs/kept';
import { showOntology, showRenameNamespace } from '../dialogs/ontology';
import { edit } from '../session';

export function copyDiagram(original?: Diagram): void {
  const { model, id } = addDiagram(currentProject().model, original);
  if (edit(original ? 'Duplicate diagram' : 'New diagram', () => ok(model))) navigate('model', { diagram: id });
}

export const createDiagram = (): void => copyDiagram();

export const modelActions = (): Action[] => [
  { label: 'Ontology, prefixes and imports…', run: showOntology },
  { label: 'Rename a namespace…', run: showRenameNamespace },
  { label: 'Compare with another version…', run: showComparison },
  ...(currentProject().model.source ? [{ label: 'What is kept undrawn…', run: showKept }] : []),
];
