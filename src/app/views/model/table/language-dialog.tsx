import { useState } from 'react';
import { create } from 'zustand';
import { languageTagOf } from '../../../../project/terms-table/columns';
import { Dialog, showDialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';

/** They have columns in every table until the page is closed, though no text is in them yet. */
export const useAddedLanguages = create<{ tags: readonly string[] }>(() => ({ tags: [] }));

const addLanguage = (tag: string) => useAddedLanguages.setState(({ tags }) => ({ tags: [...tags, tag] }));

function LanguageDialog({ onClose }: { readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const tag = languageTagOf(text);
  return (
    <Dialog
      title="Add a language"
      onClose={onClose}
      submit={{ label: 'Add', disabled: !tag, run: () => tag && addLanguage(tag) }}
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

export const askForLanguage = (): void => showDialog((close) => <LanguageDialog onClose={close} />);
