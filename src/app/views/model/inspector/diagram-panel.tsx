import { useDeferredValue } from 'react';
import { counted } from '../../../../base/wording';
import { describeDiagram, diagramNameFault, renameDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import { axiomsAt } from '../../../../graphol/terms/usage';
import { useProject } from '../../../store/project';
import { Button } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Section } from '../../../ui/workspace';
import { keptSummary, showKept } from '../dialogs/kept';
import { showOntology } from '../dialogs/ontology';
import { edit } from '../session';
import { Sentences } from './sentences';

/** With nothing selected: the diagram, and the ontology as a whole. */
export function DiagramPanel({ diagram }: { readonly diagram: Diagram | undefined }) {
  const model = useProject((project) => project.model);
  // The canvas is painted first; reading the whole model out can wait for that.
  const settled = useDeferredValue<typeof model | null>(model, null);
  const kept = settled && keptSummary(settled);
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
      {diagram && (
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
      <Section title="Ontology">
        <p className="muted">{model.iri ?? 'It has no IRI.'}</p>
        <Button onClick={showOntology}>IRI, prefixes and imports</Button>
        {kept && (
          <button type="button" className="link-button" onClick={showKept}>
            {kept}
          </button>
        )}
      </Section>
    </>
  );
}
