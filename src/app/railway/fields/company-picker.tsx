import type { ComponentProps } from 'react';
import type { Draft } from '../../../rail/graph/draft';
import { allCompanies, companyName } from '../../../rail/places/company';
import { addCompany } from '../../../rail/places/edits';
import type { Term } from '../../../rdf/term';
import { bestMatches } from '../../ui/matching';
import { Picker } from '../../ui/picker';
import { editRail, useData } from '../editing';

interface CompanyPickerProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly label: string;
  readonly company: Term | undefined;
  readonly write: (draft: Draft, company: Term | undefined) => void;
}

export function CompanyPicker({ company, write, ...props }: CompanyPickerProps) {
  const data = useData();
  const set = (find: (draft: Draft) => Term | undefined) =>
    editRail('Change a company', (draft) => write(draft, find(draft)));
  return (
    <Picker<Term>
      value={companyName(data, company)}
      search={(text) =>
        bestMatches(allCompanies(data), text, ({ name, code = '' }) => `${name} ${code}`.trim()).map(
          ({ id, name, code }) => ({
            value: id,
            label: name,
            code,
            detail: code,
          }),
        )
      }
      onPick={(id) => id !== company && set(() => id)}
      onClear={() => company && set(() => undefined)}
      create={{ label: (name) => `New company “${name}”`, run: (name) => set((draft) => addCompany(draft, name)) }}
      {...props}
    />
  );
}
