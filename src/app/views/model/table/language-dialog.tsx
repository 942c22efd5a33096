import { useState } from 'react';
import { languageTagOf } from '../../../../project/terms-table/columns';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';

function LanguageDialog({ onAdd, onClose }: { readonly onAdd: (tag: string) => void; readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const tag = languageTagOf(text);
  return (
    <Dialog
      title="Add a language"
      onClose={onClose}
      submit={{ label: 'Add', disabled: !tag, run: () => tag && onAdd(tag) }}
    >
      <TextField
        label="Language"
        hint={
          tag
            ? `Adds the columns Label (${tag}) and Definition (${tag}).`
            : 'A tag such as de or de-CH, or a name such as German.'
        }
        value={text}
        onChange={setText}
      />
    </Dialog>
  );
}

export const askForLanguage = (onAdd: (tag: string) => void): void =>
  showDialog((close) => <LanguageDialog onAdd={onAdd} onClose={close} />);
