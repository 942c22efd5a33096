import { useState } from 'react';
import { ok } from '../../../base/result';
import { inWords } from '../../../project/check/literals';
import { newIndividual, setValue } from '../../../project/forms/edits';
import { type Field, languageFault, startingLanguage } from '../../../project/forms/fields';
import { instancesOf } from '../../../project/forms/schema';
import { DATATYPE_EXAMPLES, formOf, textIn, typedValue, type ValueForm } from '../../../project/forms/values';
import { nameIn } from '../../../project/names';
import type { Graph } from '../../../rdf/graph';
import { isLiteral, lexicalOf, literal, type Term } from '../../../rdf/term';
import { xsd } from '../../../rdf/vocabulary';
import { currentProject, editData, useProject } from '../../store/project';
import { DateField, type DateKind } from '../../ui/date-field';
import { TextField } from '../../ui/fields';
import { LanguageField } from '../../ui/language-field';
import { type Option, Picker } from '../../ui/picker';
import { dataNamespaces } from './iri-field';
import { optionsAmong } from './terms';

export interface FieldProps {
  readonly field: Field;
  readonly individual: Term;
  readonly data: Graph;
  readonly schema: Graph;
}

interface ValueProps extends FieldProps {
  readonly value: Term | undefined;
  readonly autoFocus: boolean;
  readonly onChange: (value: Term | undefined) => boolean;
}

/** One value of a field, or the place for a new one. */
export function ValueInput(props: ValueProps) {
  const { field, value } = props;
  const isTyped = value ? isLiteral(value) : field.datatype !== undefined;
  return isTyped && field.choices.length === 0 ? <LiteralInput {...props} /> : <ChoiceInput {...props} />;
}

const DATE_KINDS: Partial<Record<Term, DateKind>> = {
  [xsd('date')]: 'date',
  [xsd('dateTime')]: 'moment',
  [xsd('dateTimeStamp')]: 'moment',
  [xsd('time')]: 'clock',
};

function LiteralInput({ field, individual, data, value, autoFocus, onChange }: ValueProps) {
  const usual = useProject(({ modules }) => modules.find((module) => module.kind === 'drawn')?.model.language ?? 'en');
  const [chosen, setChosen] = useState<string>();
  const starting = chosen ?? startingLanguage(field, data.objects(individual, field.predicate), usual);
  const own = value && formOf(value);
  const form: ValueForm & { kind: 'literal' } =
    own && own.kind === 'literal'
      ? own
      : { kind: 'literal', datatype: field.datatype ?? xsd('string'), language: starting };
  const text = value ? lexicalOf(value) : '';
  const example = DATATYPE_EXAMPLES[form.datatype];
  const isText = form.datatype === xsd('string');

  function faultOf(typed: string) {
    const read = typedValue(typed, form, dataNamespaces());
    return read.ok || typed === '' ? undefined : read.reason;
  }

  function store(typed: string, as: ValueForm) {
    const read = typedValue(typed, as, dataNamespaces());
    setChosen(undefined);
    return typed === '' ? onChange(undefined) : read.ok && onChange(read.value);
  }

  const input = {
    label: field.label,
    draftId: field.predicate,
    hideLabel: true,
    autoFocus,
    value: text,
    check: faultOf,
    onCommit: (typed: string) => store(typed, form),
  };
  const kind = DATE_KINDS[form.datatype];
  if (kind) return <DateField {...input} kind={kind} zone={currentProject().zone} />;

  return (
    <div className="with-language">
      <TextField {...input} placeholder={example ? `such as ${example}` : isText ? '' : inWords(form.datatype)} />
      {isText && (field.tagging || form.language) && (
        <LanguageField
          of={field.label}
          text={text}
          value={form.language ?? ''}
          check={(tag) => languageFault(field, tag)}
          onCommit={(tag) => (value ? store(text, textIn(tag)) : setChosen(tag))}
        />
      )}
    </div>
  );
}

function ChoiceInput({ field, individual, data, schema, value, autoFocus, onChange }: ValueProps) {
  const graphs = [data, schema];
  const [type] = field.choices.length > 0 ? [] : field.classes;

  function candidates() {
    if (field.choices.length > 0) return field.choices;
    return field.classes.length > 0
      ? instancesOf(field.classes, data, schema)
      : Array.from(data.nodes(), ([subject]) => subject);
  }

  function search(text: string): Option<Term>[] {
    const known = optionsAmong(candidates(), text, graphs);
    const iri = typedValue(text, { kind: 'link' }, dataNamespaces());
    if (iri.ok && text.includes(':') && !field.choices.some(isLiteral))
      return [{ value: iri.value, label: text, detail: 'this IRI' }, ...known];
    if (!field.takesEither || text === '') return known;
    const asText = { value: literal(text), label: text, detail: 'as text' };
    return known[0]?.label === text ? [...known, asText] : [asText, ...known];
  }

  function create(label: string) {
    const made = newIndividual(data, currentProject().base, type ?? '', label);
    const link = setValue(individual, field.predicate, value, made.individual);
    editData(`Add ${label}`, () => ok({ ...link, add: [...link.add, ...made.add] }));
  }

  const hint = field.takesEither ? 'Text, an individual or an IRI…' : 'Pick…';
  return (
    <Picker
      label={field.label}
      autoFocus={autoFocus}
      placeholder={type ? `${nameIn(graphs, type)}, or an IRI…` : hint}
      value={value ? nameIn(graphs, value) : ''}
      search={search}
      create={type ? { label: (text) => `New ${nameIn(graphs, type)} “${text}”`, run: create } : undefined}
      onPick={onChange}
      onClear={() => onChange(undefined)}
    />
  );
}
