import { addType } from '../../../rail/fleet/type-edits';
import { allTypes } from '../../../rail/fleet/vehicle-type';
import type { Draft } from '../../../rail/graph/draft';
import type { Term } from '../../../rdf/term';
import { useData } from '../../railway/editing';
import { Field } from '../../ui/fields';
import { bestMatches } from '../../ui/matching';
import { Picker } from '../../ui/picker';

/** A type that exists, or the name of one to make. */
export interface TypeChoice {
  readonly id?: Term;
  readonly name: string;
}

export const typeFor = (draft: Draft, choice: TypeChoice | undefined): Term | undefined =>
  choice && (choice.id ?? addType(draft, choice.name));

interface TypePickerProps {
  readonly value: TypeChoice | undefined;
  readonly onChange: (choice: TypeChoice | undefined) => void;
}

export function TypePicker({ value, onChange }: TypePickerProps) {
  const types = allTypes(useData());
  return (
    <Field label="Type">
      {(id) => (
        <Picker<TypeChoice>
          id={id}
          label="Type"
          value={value?.name ?? ''}
          search={(text) =>
            bestMatches(types, text, ({ name }) => name).map((type) => ({ value: type, label: type.name }))
          }
          onPick={onChange}
          onClear={() => onChange(undefined)}
          create={{ label: (name) => `New type “${name}”`, run: (name) => onChange({ name }) }}
        />
      )}
    </Field>
  );
}
