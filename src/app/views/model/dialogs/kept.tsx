import { useState } from 'react';
import { counted, searchKey } from '../../../../base/wording';
import { undrawnAxioms } from '../../../../graphol/axioms/derive';
import type { Model } from '../../../../graphol/model';
import { sentence } from '../../../../owl/english';
import { writeIri, writeTerm } from '../../../../rdf/ntriples-writer';
import { compact } from '../../../../rdf/prefixes';
import { Dialog, showDialog } from '../../../ui/dialog';
import { SearchBox } from '../../../ui/fields';
import { VirtualList } from '../../../ui/virtual-list';
import { useModel } from '../open-module';

export function keptSummary(model: Model): string | undefined {
  // Counting those that have been drawn since would derive every axiom, which is slow for a large ontology.
  const [axioms, triples] = [model.source?.kept.length ?? 0, model.source?.rest.length ?? 0];
  const parts = [axioms && counted(axioms, 'axiom'), triples && counted(triples, 'other triple')].filter(Boolean);
  return parts.length > 0 ? `Kept, but not drawn: ${parts.join(' and ')}` : undefined;
}

function Kept({ onClose }: { readonly onClose: () => void }) {
  const model = useModel();
  const [query, setQuery] = useState('');
  const name = (iri: string) => compact(iri, model.prefixes) ?? writeIri(iri);
  const [lines] = useState(() => [
    ...undrawnAxioms(model).map(({ axiom }) => sentence(axiom)),
    ...(model.source?.rest ?? []).map((triple) => triple.map((term) => writeTerm(term, name)).join(' ')),
  ]);
  return (
    <Dialog title={keptSummary(model) ?? 'Everything is drawn'} onClose={onClose} wide>
      <p className="muted">No diagram shows these. The project holds them, and every RDF export writes them back.</p>
      <div className="row">
        <SearchBox label="Find a statement" value={query} onChange={setQuery} />
      </div>
      <div className="long-list">
        <VirtualList
          label="Kept statements"
          items={lines.filter((line) => searchKey(line).includes(searchKey(query)))}
          keyOf={(_, index) => String(index)}
        >
          {(line) => <p className="kept-line">{line}</p>}
        </VirtualList>
      </div>
    </Dialog>
  );
}

export const showKept = (): void => showDialog((close) => <Kept onClose={close} />);
