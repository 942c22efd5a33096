import { X } from 'lucide-react';
import { type CodeList, conceptLabel } from '../../../rail/fleet/code-lists';
import type { Term } from '../../../rdf/term';
import { Field, Select } from '../../ui/fields';
import { useData } from '../editing';

interface ConceptSelectProps {
  readonly label: string;
  readonly list: CodeList;
  readonly value: Term | undefined;
  readonly onChange: (value: Term | undefined) => void;
}

/** One value of a code list, or none. */
export function ConceptSelect({ label, list, value, onChange }: ConceptSelectProps) {
  const data = useData();
  const foreign = value && !list.concepts.some((each) => each.value === value);
  const own = foreign ? [{ value, label: conceptLabel(data, list, value) }] : [];
  return (
    <Select
      label={label}
      value={value ?? ''}
      options={[{ value: '', label: 'Not stated' }, ...own, ...list.concepts]}
      onChange={(next) => onChange(next || undefined)}
    />
  );
}

interface ConceptsFieldProps {
  readonly label: string;
  readonly list: CodeList;
  readonly values: readonly Term[];
  /** What having no value means. */
  readonly empty?: string;
  readonly onChange: (values: readonly Term[]) => void;
}

/** Any number of values of a code list. */
export function ConceptsField({ label, list, values, empty = 'Not stated', onChange }: ConceptsFieldProps) {
  const data = useData();
  return (
    <Field label={label}>
      {(id) => (
        <div className="concepts">
          {values.map((value) => (
            <span key={value} className="concept">
              {conceptLabel(data, list, value)}
              <button
                type="button"
                aria-label={`Remove ${conceptLabel(data, list, value)}`}
                onClick={() => onChange(values.filter((other) => other !== value))}
              >
                <X aria-hidden />
              </button>
            </span>
          ))}
          <select id={id} value="" onChange={({ target }) => onChange([...values, target.value])}>
            <option value="">{values.length > 0 ? 'Add…' : empty}</option>
            {list.concepts
              .filter(({ value }) => !values.includes(value))
              .map((concept) => (
                <option key={concept.value} value={concept.value}>
                  {concept.label}
                </option>
              ))}
          </select>
        </div>
      )}
    </Field>
  );
}
