import { ArrowRight, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { ok } from '../../../base/result';
import { inWords, isIllTyped } from '../../../project/check/literals';
import { newIndividual, setValue } from '../../../project/forms/edits';
import type { Field } from '../../../project/forms/fields';
import { instancesOf } from '../../../project/forms/schema';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import { datatypeOf, isLiteral, languageOf, lexicalOf, literal, type Term, tagged } from '../../../rdf/term';
import { xsd } from '../../../rdf/vocabulary';
import { currentProject, editData } from '../../store/project';
import { IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Picker } from '../../ui/picker';
import { hrefOfIndividual, IndividualLink, optionsAmong } from './terms';

interface FieldProps {
  readonly field: Field;
  readonly individual: Term;
  readonly data: Graph;
  readonly schema: Graph;
}

const EXAMPLES: Readonly<Record<string, string>> = {
  [xsd('dateTime')]: '2026-03-10T21:40:00+01:00',
  [xsd('dateTimeStamp')]: '2026-03-10T21:40:00+01:00',
  [xsd('date')]: '2026-03-10',
  [xsd('time')]: '21:40:00',
  [xsd('duration')]: 'PT1H30M',
};

/** What the ontology says of the individual is shown; what the data says is edited. */
export function FieldRow(props: FieldProps) {
  const { field, individual, data, schema } = props;
  const [adding, setAdding] = useState(false);
  const values = data.objects(individual, field.predicate);
  const fixed = schema.objects(individual, field.predicate).filter((value) => !values.includes(value));
  const isEmpty = values.length + fixed.length === 0;
  const change = (before: Term | undefined, after: Term | undefined) => {
    setAdding(false);
    editData(`Set ${field.label}`, () => ok(setValue(individual, field.predicate, before, after)));
  };
  return (
    <div className="field-row">
      <span className="muted" title={field.description}>
        {field.label}
        {field.required && <abbr title="Required by a shape"> *</abbr>}
      </span>
      <div className="values">
        {fixed.map((value) => (
          <div key={value} className="row" title="Stated in the ontology">
            {isLiteral(value) ? lexicalOf(value) : <IndividualLink term={value} graphs={[data, schema]} />}
          </div>
        ))}
        {[...values, ...(isEmpty || adding ? [undefined] : [])].map((value, index) => (
          <div key={index} className="value">
            <div className="grow">
              <ValueInput
                {...props}
                value={value}
                autoFocus={adding && !value}
                onChange={(next) => change(value, next)}
              />
            </div>
            {value && languageOf(value) && <span className="badge">{languageOf(value)}</span>}
            {value && !isLiteral(value) && (
              <a
                className="button quiet icon"
                href={hrefOfIndividual(value, [data, schema])}
                aria-label={`Go to ${nameIn([data, schema], value)}`}
              >
                <ArrowRight aria-hidden />
              </a>
            )}
            {value && (
              <IconButton icon={X} label={`Remove this ${field.label}`} onClick={() => change(value, undefined)} />
            )}
          </div>
        ))}
      </div>
      {!isEmpty && !field.single && (
        <IconButton icon={Plus} label={`Add another ${field.label}`} onClick={() => setAdding(true)} />
      )}
    </div>
  );
}

interface ValueProps extends FieldProps {
  readonly value: Term | undefined;
  readonly autoFocus: boolean;
  readonly onChange: (value: Term | undefined) => void;
}

function ValueInput({ field, individual, data, schema, value, autoFocus, onChange }: ValueProps) {
  const graphs = [data, schema];
  const datatype = value ? isLiteral(value) && datatypeOf(value) : field.datatype;
  if (datatype && field.choices.length === 0) {
    const language = value && languageOf(value);
    const example = EXAMPLES[datatype];
    const typed = (text: string) => (language ? tagged(text, language) : literal(text, datatype));
    return (
      <TextField
        label={field.label}
        hideLabel
        autoFocus={autoFocus}
        placeholder={example ? `such as ${example}` : datatype === xsd('string') ? '' : inWords(datatype)}
        value={value ? lexicalOf(value) : ''}
        check={(text) =>
          text && isIllTyped(typed(text))
            ? `This is not a valid ${inWords(datatype)}${example ? `, such as ${example}` : ''}.`
            : undefined
        }
        onCommit={(text) => onChange(text ? typed(text) : undefined)}
      />
    );
  }
  const candidates = () => {
    if (field.choices.length > 0) return field.choices;
    return field.classes.length > 0
      ? instancesOf(field.classes, data, schema)
      : Array.from(data.nodes(), ([subject]) => subject);
  };
  const asIri = (text: string) =>
    /^[a-z][\w+.-]*:[^\s<>"]+$/i.test(text) ? [{ value: text, label: text, detail: 'this IRI' }] : [];
  const [type] = field.choices.length > 0 ? [] : field.classes;
  const create = (label: string) => {
    const made = newIndividual(data, currentProject().base, type ?? '', label);
    const link = setValue(individual, field.predicate, value, made.individual);
    editData(`Add ${label}`, () => ok({ ...link, add: [...link.add, ...made.add] }));
  };
  return (
    <Picker
      label={field.label}
      autoFocus={autoFocus}
      placeholder={type ? `${nameIn(graphs, type)}…` : 'Pick…'}
      value={value ? nameIn(graphs, value) : ''}
      search={(text) => [...optionsAmong(candidates(), text, graphs), ...(datatype ? [] : asIri(text))]}
      create={type ? { label: (text) => `New ${nameIn(graphs, type)} “${text}”`, run: create } : undefined}
      onPick={onChange}
      onClear={() => onChange(undefined)}
    />
  );
}
