import { ok, refuse } from '../../../../base/result';
import { counted } from '../../../../base/wording';
import type { Subject } from '../../../../graphol/draw/subject';
import { withProgress } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { runTask } from '../../../worker/run-task';
import { currentModule } from '../open-module';
import { edit, show, useEditor } from '../session';

export async function drawNeighbourhood(term: Subject): Promise<void> {
  const module = currentModule();
  if (module.kind !== 'drawn') return;
  const { neighbourhoodOf, withNeighbourhood } = await import('../../../../graphol/edit/neighbourhood');
  const around = neighbourhoodOf(module.model, term);
  const input = { module: module.id, diagram: around.diagram, root: around.root, style: useEditor.getState().style };
  const diagram = await withProgress('Drawing', (controls) => runTask('model', 'layOutAround', input, controls));
  if (!diagram) return;
  const { model, id } = withNeighbourhood(module.model, { ...around, diagram });
  const now = currentModule();
  const isSame = now.kind === 'drawn' && now.model === module.model;
  const change = () => (isSame ? ok(model) : refuse('The model changed meanwhile. Draw it again.'));
  if (!edit('Draw the neighbourhood', change, { module })) return;
  show({ module: module.id, diagram: id });
  if (around.leftOut > 0)
    notify(`It leaves out ${counted(around.leftOut, 'axiom')} about the term. Select the term to read them all.`);
}
