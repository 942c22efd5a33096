import { useState } from 'react';
import type { OwnKind } from '../../../../rail/extension/extension';
import { addRun, numbersIn } from '../../../../rail/journey/run-edits';
import { isDate } from '../../../../rail/time/stamp';
import { createAndShow } from '../../../railway/editing';
import { OwnKindSelect } from '../../../railway/own/own-form';
import { today } from '../../../railway/today';
import { DateField } from '../../../ui/date-field';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';

function NewRun({ onClose }: { readonly onClose: () => void }) {
  const [own, setOwn] = useState<readonly OwnKind[]>([]);
  const [number, setNumber] = useState('');
  const [date, setDate] = useState(today);
  const run = () =>
    createAndShow('New run', (draft) => ({ run: addRun(draft, { numbers: numbersIn(number), own, date }), row: '0' }));
  return (
    <Dialog title="New run" onClose={onClose} submit={{ label: 'Create', run, disabled: !isDate(date) }}>
      <div className="form-grid">
        <TextField label="Train number" value={number} onChange={setNumber} />
        <DateField ofRun label="Departure date" value={date} onChange={setDate} />
        <OwnKindSelect family="run" value={own} onChange={setOwn} />
      </div>
    </Dialog>
  );
}

export const askForRun = (): void => showDialog((close) => <NewRun onClose={close} />);
