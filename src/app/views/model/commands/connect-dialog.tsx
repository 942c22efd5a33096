import { useState } from 'react';
import { termOf } from '../../../../graphol/axioms/expressions';
import { addEdge } from '../../../../graphol/edit/items';
import type { DiagramNode, EdgeKind } from '../../../../graphol/model';
import { EDGE_KINDS } from '../../../../graphol/notation/edge-kinds';
import { distance } from '../../../../graphol/notation/geometry';
import { areIndividuals, connect } from '../../../../graphol/rules/connect';
import { describe } from '../../../diagram/elements';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Field, Select } from '../../../ui/fields';
import { bestMatches } from '../../../ui/matching';
import { Picker } from '../../../ui/picker';
import { currentSelection, draw } from '../session';
import { useLook } from '../vocabulary';
import { askToLink } from './individual-dialogs';

/** Connecting without a pointer. */
export const askToConnect = (from: DiagramNode): void =>
  showDialog((close) => <ConnectDialog from={from} onClose={close} />);

function ConnectDialog({ from, onClose }: { readonly from: DiagramNode; readonly onClose: () => void }) {
  const look = useLook();
  const [chosen, setKind] = useState<EdgeKind | ''>('');
  const wanted = chosen || undefined;
  const asks = (to: DiagramNode) => !wanted && areIndividuals(from, to);
  function search(text: string) {
    const { diagram } = currentSelection();
    if (!diagram) return [];
    const nearFirst = diagram.nodes.toSorted((a, b) => distance(a, from) - distance(b, from));
    return bestMatches(nearFirst, text, (node) => describe(node, look), 200).flatMap((node) => {
      if (asks(node)) return [{ value: node, label: describe(node, look), detail: 'Link…' }];
      const kind = connect(diagram, from.id, node.id, wanted);
      return kind.ok ? [{ value: node, label: describe(node, look), detail: EDGE_KINDS[kind.value].title }] : [];
    });
  }
  function join(to: DiagramNode) {
    if (asks(to)) askToLink(termOf(from), termOf(to));
    else if (draw('Connect', (diagram) => addEdge(diagram, from.id, to.id, wanted))) onClose();
  }
  return (
    <Dialog title={`Connect ${describe(from, look)}`} onClose={onClose}>
      <Field label="To" hint="Only the nodes that it can be joined to are offered, the nearest first.">
        {(id) => <Picker id={id} label="To" value="" search={search} onPick={join} />}
      </Field>
      <Select
        label="Kind of edge"
        value={chosen}
        onChange={setKind}
        options={[
          { value: '', label: 'Whichever fits' },
          ...(Object.keys(EDGE_KINDS) as EdgeKind[]).map((value) => ({ value, label: EDGE_KINDS[value].title })),
        ]}
      />
    </Dialog>
  );
}
