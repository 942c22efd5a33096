import { useCallback } from 'react';
import { moduleTable } from '../../../../project/terms-table/module-table';
import { isOutline } from '../../../../project/terms-table/outline';
import { askToDelete } from '../commands/term-edits';
import { useGraph, useModel, useModule } from '../open-module';
import { askForOutline } from './outline-dialog';
import { TermGrid } from './term-grid';

export function TermsPage() {
  const graph = useGraph();
  const module = useModule();
  const model = useModel();
  const tableWith = useCallback(
    (languages: readonly string[]) => moduleTable({ graph, module, model }, languages),
    [graph, module, model],
  );
  return (
    <TermGrid
      key={model.diagrams.length === 0 && module.kind === 'bundled' ? 'loading' : 'loaded'}
      tableWith={tableWith}
      kinds={['concept', 'role', 'attribute', 'individual', 'annotation-property']}
      addEntries={(table) => ['separator', { label: 'Hierarchy from a list…', run: () => askForOutline(table) }]}
      onPaste={(table, text) => {
        if (!isOutline(text)) return false;
        askForOutline(table, text);
        return true;
      }}
      onDelete={(_, [iri]) => iri && askToDelete(iri)}
    />
  );
}
