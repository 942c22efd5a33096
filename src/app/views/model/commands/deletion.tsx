import { ok } from '../../../../base/result';
import { counted, firstFew } from '../../../../base/wording';
import { meaningOf } from '../../../../graphol/axioms/diagram-axioms';
import { type Changes, changeLines, changesBetween, quoted } from '../../../../graphol/edit/changes';
import { deleteItems } from '../../../../graphol/edit/delete-items';
import { removeDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram, Model } from '../../../../graphol/model';
import { type Module, moduleAt } from '../../../../project/project';
import { localName } from '../../../../rdf/prefixes';
import { notify } from '../../../store/notices';
import { currentProject, undo } from '../../../store/project';
import { Button } from '../../../ui/button';
import { Dialog, showDialog } from '../../../ui/dialog';
import { currentModule, modelOf } from '../open-module';
import { currentSelection, edit, select } from '../session';
import { Effects } from './plan-dialog';

/** A notice has room for this many axioms. */
const MOST_QUOTED = 2;

function summaryOf({ gone, novel, lostTerms, lostAnnotations }: Changes): string {
  const annotations = lostAnnotations > 0 ? `, with ${counted(lostAnnotations, 'annotation')}` : '';
  return [
    novel.length > 0 && `It now says ${firstFew(novel.map(quoted), MOST_QUOTED)}.`,
    gone.length > 0 && `It no longer says ${firstFew(gone.map(quoted), MOST_QUOTED)}.`,
    lostTerms.length > 0 && `It no longer has ${firstFew(lostTerms.map(localName), 3)}${annotations}.`,
    lostTerms.length === 0 && lostAnnotations > 0 && `That takes ${counted(lostAnnotations, 'annotation')} away.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function showChanges(title: string, changes: Changes, canUndo: () => boolean): void {
  showDialog((close) => {
    const takeBack = () => {
      undo();
      close();
    };
    return (
      <Dialog title={title} onClose={close} footer={canUndo() && <Button onClick={takeBack}>Undo</Button>}>
        <Effects lines={changeLines(changes)} />
      </Dialog>
    );
  });
}

/** Makes the deletion as one undo step, and gives what it changed. */
function deleted(label: string, { id }: Module, change: (model: Model) => Model): Changes | undefined {
  const moduleNow = () => moduleAt(currentProject().modules, id);
  const before = modelOf(moduleNow());
  if (!edit(label, (model) => ok(change(model)), { module: moduleNow() })) return undefined;
  return changesBetween(before, modelOf(moduleNow()));
}

const ELSEWHERE = 'What it said is still drawn elsewhere.';

function tell(title: string, summary: string, changes: Changes): void {
  const project = currentProject();
  const isLong = Math.max(changes.gone.length, changes.novel.length) > MOST_QUOTED || changes.lostTerms.length > 3;
  const show = () => showChanges(title, changes, () => currentProject() === project);
  notify(`${title}. ${summary}`.trim(), {
    action: isLong ? { label: 'Show all', run: show } : { label: 'Undo', run: undo },
  });
}

export function deleteSelection(): void {
  const { diagram, items } = currentSelection();
  if (!diagram || items.length === 0) return;
  const stated = meaningOf(diagram).statements.some((statement) => statement.items.some((id) => items.includes(id)));
  const changes = deleted('Delete', currentModule(), (model) => deleteItems(model, diagram.id, items));
  if (!changes) return;
  select([]);
  const summary = summaryOf(changes) || (stated ? ELSEWHERE : '');
  if (summary) tell('Deleted', summary, changes);
}

export function deleteDiagram(module: Module, diagram: Diagram): void {
  const changes = deleted('Delete diagram', module, (model) => removeDiagram(model, diagram.id));
  const stated = meaningOf(diagram).statements.length > 0;
  if (changes) tell(`Deleted “${diagram.name}”`, summaryOf(changes) || (stated ? ELSEWHERE : ''), changes);
}
