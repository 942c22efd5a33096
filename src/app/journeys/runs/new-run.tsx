import { useState } from 'react';
import { addRun } from '../../../rail/journey/run-edits';
import { isDate, utcNow } from '../../../rail/time/stamp';
import { localDate } from '../../../rail/time/zone';
import { currentProject } from '../../store/project';
import { Dialog, showDialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { createAndShow } from '../editing';

export const numbersIn = (text: string): string[] =>
  text
    .split(/\s*[,;]\s*/)
    .map((number) => number.trim())
    .filter(Boolean);

export const today = (): string => localDate(utcNow(), currentProject().zone);

function NewRun({ onClose }: { readonly onClose: () => void }) {
  const [number, setNumber] = useState('');
  const [date, setDate] = useState(today);
  const run = () =>
    createAndShow('New run', (draft) => ({ run: addRun(draft, { numbers: numbersIn(number), date }), row: '0' }));
  return (
    <Dialog title="New run" onClose={onClose} submit={{ label: 'Create', run, disabled: !isDate(date) }}>
      <div className="form-grid">
        <TextField label="Train number" value={number} onChange={setNumber} />
        <TextField label="Departure date" type="date" value={date} onChange={setDate} />
      </div>
    </Dialog>
  );
}

export const askForRun = (): void => showDialog((close) => <NewRun onClose={close} />);
