import { type Draft, Refusal } from '../../../../rail/graph/draft';
import { executedJourney } from '../../../../rail/journey/reports';
import { journeyOf } from '../../../../rail/journey/run';
import type { RunView } from '../../../../rail/journey/view';
import { parseCoordinates } from '../../../../rail/places/edits';
import { placeName, pointText } from '../../../../rail/places/place';
import { decimal } from '../../../../rail/states/edits';
import type { Choice, StateField } from '../../../../rail/states/kinds';
import { fieldText } from '../../../../rail/states/summary';
import type { Graph } from '../../../../rdf/graph';
import { lexicalOf, literal, type Term } from '../../../../rdf/term';
import { xsd } from '../../../../rdf/vocabulary';
import { useData } from '../../../railway/editing';
import { PlacePicker, placeFor } from '../../../railway/fields/place-picker';
import { Field, Select, TextField } from '../../../ui/fields';

/** What a form holds for a field: a term that was picked, or the text that was typed. */
export interface Entry {
  readonly term?: Term | undefined;
  readonly text?: string;
}

function choicesFor(data: Graph, run: RunView, field: StateField): readonly Choice[] | undefined {
  switch (field.type) {
    case 'choice':
      return field.choices;
    case 'flag':
      return [true, false].map((flag) => ({
        value: literal(String(flag), xsd('boolean')),
        label: flag ? field.yes : field.no,
      }));
    case 'journey':
      return [journeyOf(data, run.id), executedJourney(data, run.states)].flatMap((value) =>
        value ? [{ value, label: fieldText(data, field, value) }] : [],
      );
    case 'service':
      return run.rows.flatMap((row) =>
        row.services.map(({ id, label }) => ({ value: id, label: `${label} at ${row.name}` })),
      );
    default:
      return undefined;
  }
}

export function firstEntry(data: Graph, run: RunView, field: StateField): Entry {
  return field.type === 'flag' && field.optional ? {} : { term: choicesFor(data, run, field)?.[0]?.value };
}

export function termOf(draft: Draft, field: StateField, { term, text }: Entry): Term | undefined {
  if (text === undefined && (term !== undefined || !/^(place|number|position)$/.test(field.type))) return term;
  if (!text?.trim()) throw new Refusal(`${field.label} is needed.`);
  if (field.type === 'place') return placeFor(draft, { name: text }).place;
  if (field.type === 'position') {
    const point = parseCoordinates(text);
    if (!point) throw new Refusal('Type the latitude and the longitude in degrees, like 50.91, 7.02.');
    return literal(pointText(point));
  }
  if (!/^\d+([.,]\d+)?$/.test(text.trim()) || /^\d+,\d{3}$/.test(text.trim()))
    throw new Refusal(`Type the ${field.label.toLowerCase()} as a plain number, like 1250 or 268.5.`);
  return decimal(Number(text.replace(',', '.')));
}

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
