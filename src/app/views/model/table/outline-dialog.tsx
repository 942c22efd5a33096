import { useMemo, useState } from 'react';
import { ok } from '../../../../base/result';
import { counted, firstFew } from '../../../../base/wording';
import { withDiagram } from '../../../../graphol/edit/diagram-list';
import { applyPatch } from '../../../../graphol/edit/patch';
import { withModel } from '../../../../project/edit/module-edits';
import { moduleAt, withModule } from '../../../../project/project';
import { addHierarchy, classesOf, type OutlineClass } from '../../../../project/terms-table/add-hierarchy';
import { nameIn } from '../../../../project/terms-table/cells';
import { readOutline } from '../../../../project/terms-table/outline';
import type { TermTable } from '../../../../project/terms-table/table';
import { withProgress } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { currentProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { SeverityIcon } from '../../../ui/severity-icon';
import { runTask } from '../../../worker/run-task';
import { carryOut } from '../commands/plan-dialog';
import { show, useEditor } from '../session';

async function drawHierarchy(table: TermTable, classes: readonly OutlineClass[]): Promise<void> {
  const base = currentProject();
  const before = moduleAt(base.modules, table.module?.id);
  if (before.kind !== 'drawn') return;
  const { project, diagram } = addHierarchy(base, before, table, classes);
  const module = moduleAt(project.modules, before.id);
  if (module.kind !== 'drawn') return;

  const items = module.model.diagrams.find(({ id }) => id === diagram)?.nodes.map(({ id }) => id) ?? [];
  const input = { module: module.id, diagram, items, style: useEditor.getState().style };
  const patch = await withProgress('Laying out the hierarchy', (controls) =>
    runTask('model', 'tidyItems', input, { ...controls, project }),
  );
  const laid = patch && withDiagram(module.model, diagram, (each) => ok(applyPatch(each, patch)));
  if (!laid?.ok) return;
  const plan = { project: withModule(project, withModel(module, laid.value)), effects: [], cautions: [] };
  if (!carryOut('Add a hierarchy', base, plan)) return;
  notify(`Drew ${counted(items.length, 'class', 'classes')} on a new diagram.`, {
    action: { label: 'Show it', run: () => show({ module: module.id, diagram }) },
  });
}

interface OutlineProps {
  readonly table: TermTable;
  readonly pasted: string;
  readonly onClose: () => void;
}

function OutlineDialog({ table, pasted, onClose }: OutlineProps) {
  const [text, setText] = useState(pasted);
  const read = useMemo(() => classesOf(table, readOutline(text)), [table, text]);
  const classes = read.ok ? read.value : [];
  const repeated = [...new Set(classes.filter(({ isRepeated }) => isRepeated).map(({ iri }) => nameIn(table, iri)))];
  return (
    <Dialog
      wide
      title="Make a hierarchy from a list"
      onClose={onClose}
      submit={{ label: 'Add and draw', disabled: classes.length === 0, run: () => void drawHierarchy(table, classes) }}
    >
      <div className="outline-editor">
        <TextField
          multiline
          label="Indented list"
          hint="A class a line, each indented under its parent."
          problem={read.ok ? undefined : read.reason}
          placeholder={'Vehicle\n  Wagon\n    Tank wagon\n  Locomotive'}
          value={text}
          onChange={setText}
        />
        <div className="field">
          <span className="field-label">Classes</span>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to scroll it */}
          <ul className="plain-list" aria-label="Classes" tabIndex={0}>
            {classes.map(({ iri, depth, isNew }, at) => (
              <li key={at} style={{ paddingLeft: `calc(${depth} * var(--space-4))` }}>
                {nameIn(table, iri)} {!isNew && <span className="muted small">exists</span>}
              </li>
            ))}
          </ul>
        </div>
      </div>
      {repeated.length > 0 && (
        <p className="caution">
          <SeverityIcon severity="warning" /> A line that stands under several parents is one class, with all of them:{' '}
          {firstFew(repeated, 5)}. Reword it if you mean different classes.
        </p>
      )}
    </Dialog>
  );
}

export const askForOutline = (table: TermTable, pasted = ''): void =>
  showDialog((close) => <OutlineDialog table={table} pasted={pasted} onClose={close} />);
