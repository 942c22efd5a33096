import { useState } from 'react';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { openChosen } from '../open';

export function PasteDialog({ onClose }: { readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const run = () => void openChosen([{ file: new File([text], 'Pasted cells.tsv') }]);
  return (
    <Dialog title="Paste cells" onClose={onClose} submit={{ label: 'Preview', disabled: text.trim() === '', run }}>
      <TextField
        multiline
        label="Cells from a spreadsheet"
        hint="A timetable, or a list of places, lines or vehicles. Copy the headings too, if there are any."
        value={text}
        onChange={setText}
      />
    </Dialog>
  );
}
