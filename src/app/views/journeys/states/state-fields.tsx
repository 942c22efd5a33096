import type { RunView } from '../../../../rail/journey/view';
import { placeName } from '../../../../rail/places/place';
import { choicesFor, type Entry } from '../../../../rail/states/form';
import type { StateField } from '../../../../rail/states/kinds';
import { fieldText } from '../../../../rail/states/summary';
import { lexicalOf } from '../../../../rdf/term';
import { useData } from '../../../railway/editing';
import { PlacePicker } from '../../../railway/fields/place-picker';
import { Field, Select, TextField } from '../../../ui/fields';

export function StateInput({
  run,
  field,
  entry,
  onChange,
}: {
  run: RunView;
  field: StateField;
  entry: Entry;
  onChange: (entry: Entry) => void;
}) {
  const data = useData();
  const [choices, { term, text }] = [choicesFor(data, run, field), entry];
  if (choices) {
    const foreign =
      term && !choices.some(({ value }) => value === term)
        ? [{ value: term, label: fieldText(data, field, term) }]
        : [];
    return (
      <Select
        label={field.label}
        value={term ?? ''}
        options={[...choices, ...foreign, { value: '', label: 'Not stated' }]}
        onChange={(value) => onChange({ term: value || undefined })}
      />
    );
  }
  if (field.type === 'place') {
    return (
      <Field label={field.label}>
        {(id) => (
          <PlacePicker
            id={id}
            label={field.label}
            value={text ?? (term ? placeName(data, term) : '')}
            onPick={({ id, name }) => onChange(id ? { term: id } : { text: name })}
          />
        )}
      </Field>
    );
  }
  const stated = term === undefined ? '' : field.type === 'number' ? lexicalOf(term) : fieldText(data, field, term);
  return (
    <TextField
      label={field.type === 'number' ? `${field.label} (${field.unit})` : field.label}
      inputMode="decimal"
      value={text ?? stated}
      onChange={(typed) => onChange({ text: typed })}
    />
  );
}
