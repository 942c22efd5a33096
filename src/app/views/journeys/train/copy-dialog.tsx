import { useState } from 'react';
import { copyTrain, type TrainToCopy } from '../../../../rail/fleet/copy-train';
import { readPlannedTrain } from '../../../../rail/fleet/planned-train';
import { duplicateRun, reverseRun } from '../../../../rail/journey/reshape';
import type { Term } from '../../../../rdf/term';
import { createAndShow, currentData } from '../../../railway/editing';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select } from '../../../ui/fields';

const COPIES = {
  Duplicate: { make: duplicateRun, way: 'same', title: 'Duplicate a run' },
  Reverse: { make: reverseRun, way: 'opposite', title: 'Reverse a run' },
} as const;
type Copy = keyof typeof COPIES;

function makeCopy(copy: Copy, run: Term, what: TrainToCopy): boolean {
  const { make, way, title } = COPIES[copy];
  return createAndShow(title, (draft) => {
    const made = make(draft, run);
    copyTrain(draft, run, made, what, way);
    return { run: made };
  });
}

interface CopyDialogProps {
  readonly copy: Copy;
  readonly run: Term;
  readonly hasLoads: boolean;
  readonly onClose: () => void;
}

function CopyDialog({ copy, run, hasLoads, onClose }: CopyDialogProps) {
  const [what, setWhat] = useState<TrainToCopy>('vehicles');
  const options: { value: TrainToCopy; label: string }[] = [
    { value: 'no train', label: 'No train' },
    { value: 'vehicles', label: 'The vehicles' },
  ];
  if (hasLoads) options.push({ value: 'vehicles and loads', label: 'The vehicles and their loads' });
  return (
    <Dialog title={COPIES[copy].title} onClose={onClose} submit={{ label: copy, run: () => makeCopy(copy, run, what) }}>
      <Select
        label="Take along"
        hint="Only what is planned is copied."
        value={what}
        options={options}
        onChange={setWhat}
      />
    </Dialog>
  );
}

/** Makes the copy. Where the run has a planned train, it first asks whether that goes too. */
export function askForCopy(copy: Copy, run: Term): void {
  const { compositions, loads } = readPlannedTrain(currentData(), run);
  if (compositions.length + loads.length === 0) makeCopy(copy, run, 'no train');
  else showDialog((close) => <CopyDialog copy={copy} run={run} hasLoads={loads.length > 0} onClose={close} />);
}
