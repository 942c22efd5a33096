import { useDeferredValue } from 'react';
import { counted } from '../../../../base/wording';
import { describeDiagram, diagramNameFault, renameDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import { axiomsAt } from '../../../../graphol/terms/usage';
import { TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { keptSummary } from '../dialogs/kept';
import { useModel, useModule } from '../open-module';
import { edit } from '../session';
import { ModulePanel } from './module-panel';
import { Sentences } from './sentences';

/** With nothing selected: the diagram, and the ontology as a whole. */
export function DiagramPanel({ diagram }: { readonly diagram: Diagram | undefined }) {
  const model = useModel();
  // The canvas is painted first; reading the whole model out can wait for that.
  const settled = useDeferredValue<typeof model | null>(model, null);
  const isEditable = useModule().kind === 'drawn';
  const kept = isEditable && settled && keptSummary(settled);
  const axioms =
    settled && diagram
      ? axiomsAt(
          settled,
          diagram.id,
          [...diagram.nodes, ...diagram.edges].map(({ id }) => id),
        )
      : [];
  return (
    <>
      {diagram && !isEditable && (
        <Section title={diagram.name}>
          {diagram.description && <p>{diagram.description}</p>}
          <p className="muted">Select a class to read about it, or to extend it.</p>
        </Section>
      )}
      {diagram && isEditable && (
        <Section
          title="Diagram"
          actions={
            <span className="muted small">{`${counted(diagram.nodes.length, 'node')}, ${counted(diagram.edges.length, 'edge')}`}</span>
          }
        >
          <TextField
            label="Name"
            value={diagram.name}
            check={(name) => diagramNameFault(model, diagram.id, name)}
            onCommit={(name) => edit('Rename diagram', (current) => renameDiagram(current, diagram.id, name))}
          />
          <TextField
            multiline
            label="Description"
            placeholder="What this diagram shows"
            value={diagram.description ?? ''}
            onCommit={(text) => edit('Describe diagram', (current) => describeDiagram(current, diagram.id, text))}
          />
        </Section>
      )}
      {axioms.length > 0 && (
        <Section title="In English">
          <Sentences axioms={axioms} />
        </Section>
      )}
      <ModulePanel kept={kept || undefined} />
    </>
  );
}
