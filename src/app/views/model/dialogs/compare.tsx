import { useState } from 'react';
import { create } from 'zustand';
import { counted } from '../../../../base/wording';
import type { PlacedAxiom } from '../../../../graphol/axioms/said';
import { compare } from '../../../../graphol/compare';
import type { Model } from '../../../../graphol/model';
import { placesOf } from '../../../../graphol/terms/usage';
import { isLogical } from '../../../../owl/axiom';
import { sentence } from '../../../../owl/english';
import { signature } from '../../../../owl/signature';
import { refuseOversize } from '../../../../project/open/limits';
import { withProgress } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Checkbox } from '../../../ui/fields';
import { VirtualList } from '../../../ui/virtual-list';
import { runTask } from '../../../worker/run-task';
import { currentModel, useModel } from '../open-module';
import { goTo } from '../session';
import { useLook } from '../vocabulary';
import { FileButton } from './file-button';

/** It outlives the dialog, so that one change after another can be looked at. */
const useOther = create<{ other?: { readonly name: string; readonly model: Model } }>(() => ({}));

function Changes({ older, onClose }: { readonly older: Model; readonly onClose: () => void }) {
  const model = useModel();
  const { nameOf } = useLook();
  const [logicOnly, setLogicOnly] = useState(false);
  const [{ added, removed }] = useState(() => compare(older, model));
  const rowsOf = (axioms: readonly PlacedAxiom[], isNew: boolean) =>
    axioms.filter(({ axiom }) => !logicOnly || isLogical(axiom)).map((placed) => ({ ...placed, isNew }));
  const [gained, lost] = [rowsOf(added, true), rowsOf(removed, false)];
  const rows = [...gained, ...lost].sort((a, b) => Number(isLogical(b.axiom)) - Number(isLogical(a.axiom)));
  /** What is gone leads to the first of its terms that is still drawn, on the diagram where it stood if that has it. */
  function placeOf({ axiom, origins, isNew }: (typeof rows)[number]) {
    if (isNew && origins[0]) return origins[0];
    const stood = older.diagrams.find(({ id }) => id === origins[0]?.diagram)?.name;
    const home = model.diagrams.find(({ name }) => name === stood)?.id;
    const iris = axiom.kind === 'AnnotationAssertion' ? [axiom.subject] : signature(axiom).map(({ iri }) => iri);
    const places = iris.flatMap((iri) => placesOf(model, iri));
    return (
      places.find(({ diagram }) => diagram === home) ?? places[0] ?? (home ? { diagram: home, items: [] } : undefined)
    );
  }
  if (added.length + removed.length === 0) return <p role="status">Both versions say the same.</p>;
  return (
    <>
      <div className="row">
        <p className="grow" role="status">
          {counted(gained.length, 'axiom')} added, {lost.length.toLocaleString('en')} removed
        </p>
        <Checkbox label="Leave out declarations and annotations" checked={logicOnly} onChange={setLogicOnly} />
      </div>
      <div className="long-list">
        <VirtualList label="Changes" items={rows} keyOf={(_, index) => String(index)}>
          {(row) => {
            const place = placeOf(row);
            const visit = () => {
              onClose();
              if (place) goTo(place);
              notify(`${row.isNew ? 'Added' : 'Removed'}: ${sentence(row.axiom, nameOf)}.`, {
                action: { label: 'Back to the changes', run: showComparison },
              });
            };
            return (
              <button type="button" className="list-item change" disabled={!place} onClick={visit}>
                <span className={row.isNew ? 'badge accent' : 'badge'}>{row.isNew ? 'added' : 'removed'}</span>
                <span className="grow">{sentence(row.axiom, nameOf)}.</span>
                <span className="muted small truncate">
                  {model.diagrams.find(({ id }) => id === place?.diagram)?.name}
                </span>
              </button>
            );
          }}
        </VirtualList>
      </div>
    </>
  );
}

function Comparison({ onClose }: { readonly onClose: () => void }) {
  const { other } = useOther();
  const [count, setCount] = useState(0);
  const read = (chosen: File) =>
    withProgress(`Reading ${chosen.name}`, async (controls) => {
      refuseOversize(chosen.name, chosen.size);
      const file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()), role: 'ontology' } as const;
      const model = await runTask('model', 'readVersion', { file, iri: currentModel().iri }, controls);
      useOther.setState({ other: { name: file.name, model } });
      setCount(count + 1);
    });
  return (
    <Dialog
      title={other ? `Changes since ${other.name}` : 'Compare with another version'}
      onClose={onClose}
      wide={!!other}
    >
      {!other && (
        <p className="muted">
          Choose an earlier version of this ontology, in any format. It is only read: the open model stays as it is.
        </p>
      )}
      <div className="row">
        <FileButton label={other ? 'Choose another file' : 'Choose a file'} onFile={read} />
      </div>
      {other && <Changes key={count} older={other.model} onClose={onClose} />}
    </Dialog>
  );
}

export function showComparison(): void {
  showDialog((close) => <Comparison onClose={close} />);
}
