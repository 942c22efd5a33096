import { useState } from 'react';
import type { Slot } from '../../../../rail/fleet/composition';
import type { TiedComposition, TiedLoad } from '../../../../rail/fleet/run-train';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import type { Stranded } from '../../../../rail/fleet/train-edits';
import type { RunView } from '../../../../rail/journey/view';
import { useData } from '../../../railway/editing';
import { Dialog } from '../../../ui/dialog';
import { Select } from '../../../ui/fields';
import { LoadList } from './load-list';

interface UncoupleDialogProps {
  readonly run: RunView;
  readonly composition: TiedComposition;
  /** Without the wagon. */
  readonly slots: readonly Slot[];
  readonly loads: readonly TiedLoad[];
  readonly onChoose: (fate: Stranded) => boolean;
  readonly onClose: () => void;
}

export function UncoupleDialog({ run, composition, slots, loads, onChoose, onClose }: UncoupleDialogProps) {
  const data = useData();
  const [onto, setOnto] = useState('');
  const place = run.rows[composition.fromRow]?.name;
  const wagons = slots
    .flatMap(({ vehicle }) => (vehicle ? [stockOf(data, vehicle)] : []))
    .filter(({ kind }) => kind === 'wagon');
  const isAboard = loads.some(({ fromRow }) => fromRow < composition.fromRow);
  return (
    <Dialog
      title={`Uncouple a loaded wagon at ${place}`}
      onClose={onClose}
      submit={{ label: 'Uncouple', run: () => onChoose(onto ? { onto } : 'leave with the wagon') }}
    >
      <LoadList run={run} loads={loads} />
      <Select
        label="What becomes of the loads"
        value={onto}
        onChange={setOnto}
        options={[
          { value: '', label: isAboard ? `They leave the train at ${place}, with the wagon` : 'They are not carried' },
          ...wagons.map((wagon) => ({ value: wagon.id, label: `They go on ${stockText(wagon)}` })),
        ]}
      />
    </Dialog>
  );
}
