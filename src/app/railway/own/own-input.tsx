import { Plus } from 'lucide-react';
import { useState } from 'react';
import { byIdentity } from '../../../base/memo';
import { capital } from '../../../base/wording';
import { namesakeOfBuiltIn } from '../../../rail/exchange/tables/own-columns';
import type { LinkRange, OwnField } from '../../../rail/extension/extension';
import { FLAG_CHOICES } from '../../../rail/extension/literals';
import { Targets } from '../../../rail/extension/targets';
import { type OwnEntry, typingProblem, valueText } from '../../../rail/extension/values';
import type { Choice } from '../../../rail/states/kinds';
import type { Graph } from '../../../rdf/graph';
import { isLiteral, lexicalOf } from '../../../rdf/term';
import { IconButton } from '../../ui/button';
import { DateField, type DateKind } from '../../ui/date-field';
import { Field, Select, TextField } from '../../ui/fields';
import { bestMatches } from '../../ui/matching';
import { Picker } from '../../ui/picker';
import { useData } from '../editing';

const targetsOf = byIdentity((data: Graph) => byIdentity((range: LinkRange) => new Targets(data, range)));

interface Typing {
  /** For a time that is typed with no offset. */
  readonly zone: string;
  /** Each keystroke is passed on, for a dialog that saves later. Otherwise a value is passed on once it is whole. */
  readonly deferred?: boolean;
}

interface ValueProps extends Typing {
  readonly field: OwnField;
  readonly label: string;
  readonly hideLabel: boolean;
  readonly autoFocus: boolean;
  readonly entry: OwnEntry;
  readonly onChange: (entry: OwnEntry) => void;
}

function ListValue({
  field,
  label,
  hideLabel,
  entry: { term },
  onChange,
  choices,
}: ValueProps & { readonly choices: readonly Choice[] }) {
  const data = useData();
  const isListed = term === undefined || choices.some(({ value }) => value === term);
  const unlisted = isListed ? [] : [{ value: term, label: valueText(data, field, term) }];
  return (
    <Select
      label={label}
      hideLabel={hideLabel}
      value={term ?? ''}
      options={[{ value: '', label: 'Not stated' }, ...unlisted, ...choices]}
      onChange={(value) => onChange({ term: value || undefined })}
    />
  );
}

function LinkValue({
  field,
  range,
  label,
  hideLabel,
  autoFocus,
  entry,
  onChange,
}: ValueProps & { readonly range: LinkRange }) {
  const data = useData();
  const { makes } = range;
  return (
    <Field label={label} hideLabel={hideLabel}>
      {(id) => (
        <Picker
          id={id}
          label={label}
          autoFocus={autoFocus}
          placeholder={makes ? 'Pick or name one' : 'Pick one'}
          value={entry.text ?? (entry.term ? valueText(data, field, entry.term) : '')}
          search={(text) => bestMatches(targetsOf(data)(range).choices, text, (choice) => choice.label)}
          onPick={(term) => onChange({ term })}
          onClear={() => onChange({})}
          create={makes && { label: (text) => `New ${makes.noun} “${text}”`, run: (text) => onChange({ text }) }}
        />
      )}
    </Field>
  );
}

function DateValue({
  field,
  entry: { term, text },
  zone,
  deferred,
  onChange,
  ...input
}: ValueProps & { readonly kind: DateKind }) {
  const take = (value: string) => onChange({ term, text: value });
  return (
    <DateField
      {...input}
      zone={zone}
      value={text ?? (term === undefined ? '' : lexicalOf(term))}
      {...(deferred ? { onChange: take } : { onCommit: take, check: (value) => typingProblem(field, value, zone) })}
    />
  );
}

function TypedValue({ field, entry: { term, text }, zone, deferred, onChange, ...input }: ValueProps) {
  const data = useData();
  const { type } = field.range;
  const stated = term === undefined ? '' : valueText(data, field, term);
  const take = (typed: string) => onChange({ term, text: typed });
  return (
    <TextField
      {...input}
      multiline={stated.includes('\n')}
      disabled={type === 'kept'}
      value={text ?? stated}
      {...(deferred ? { onChange: take } : { onCommit: take, check: (typed) => typingProblem(field, typed, zone) })}
    />
  );
}

const YES_OR_NO = FLAG_CHOICES.map(({ value, label }) => ({ value, label: capital(label) }));

function Value(props: ValueProps) {
  const data = useData();
  const { range } = props.field;
  if (range.type === 'flag') return <ListValue {...props} choices={YES_OR_NO} />;
  if (range.type === 'choice') return <ListValue {...props} choices={range.choices} />;
  if (range.type === 'date' || range.type === 'moment' || range.type === 'clock') {
    const { term } = props.entry;
    if (term === undefined || isLiteral(term)) return <DateValue {...props} kind={range.type} />;
  }
  if (range.type !== 'link') return <TypedValue {...props} />;
  if (range.isCodeList) return <ListValue {...props} choices={targetsOf(data)(range).choices} />;
  return <LinkValue {...props} range={range} />;
}

interface OwnInputProps extends Typing {
  readonly field: OwnField;
  readonly entries: readonly OwnEntry[];
  /** For each entry and one more, what keeps its control the same when another entry goes. */
  readonly keys?: readonly number[];
  readonly onChange: (entries: readonly OwnEntry[]) => void;
}

/** One of the user's own fields, with a control for each of its values. Changing one leaves the others as they are. */
export function OwnInput({ field, entries, keys, onChange, ...typing }: OwnInputProps) {
  const [isAdding, setAdding] = useState(false);
  const isKept = field.range.type === 'kept';
  if (isKept && entries.length === 0) return null;
  const shown = isAdding || entries.length === 0 ? [...entries, {}] : entries;
  const label = `${namesakeOfBuiltIn(field) ? 'Own: ' : ''}${capital(field.label)}`;
  const change = (at: number, entry: OwnEntry) => {
    setAdding(false);
    onChange(shown.with(at, entry));
  };
  return (
    <div className="own-field" title={field.definition}>
      {shown.map((entry, at) => (
        <Value
          key={keys?.[at] ?? at}
          {...typing}
          field={field}
          label={at === 0 ? label : `${label}, value ${at + 1}`}
          hideLabel={at > 0}
          autoFocus={isAdding && at === entries.length}
          entry={entry}
          onChange={(next) => change(at, next)}
        />
      ))}
      {!field.single && !isKept && shown === entries && (
        <IconButton icon={Plus} label={`Add another: ${label}`} onClick={() => setAdding(true)} />
      )}
    </div>
  );
}
