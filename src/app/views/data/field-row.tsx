import { ArrowRight, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { ok } from '../../../base/result';
import { setValue } from '../../../project/forms/edits';
import { nameIn } from '../../../project/names';
import { isLiteral, lexicalOf, type Term } from '../../../rdf/term';
import { editData } from '../../store/project';
import { IconButton } from '../../ui/button';
import { hrefOfIndividual, IndividualLink } from './terms';
import { type FieldProps, ValueInput } from './value-input';

/** What the ontology says of the individual is shown; what the data says is edited. */
export function FieldRow(props: FieldProps) {
  const { field, individual, data, schema } = props;
  const [adding, setAdding] = useState(false);
  // A value that is edited keeps its row, so that Tab goes on from its text to its own language.
  const [order, setOrder] = useState<readonly Term[]>([]);
  // Rows are made anew after a removal, so that a press that began on one row cannot end on the next.
  const [removals, setRemovals] = useState(0);
  const stored = data.objects(individual, field.predicate);
  const values = [...new Set([...order.filter((value) => stored.includes(value)), ...stored])];
  const fixed = schema.objects(individual, field.predicate).filter((value) => !values.includes(value));
  const isEmpty = values.length + fixed.length === 0;
  const change = (before: Term | undefined, after: Term | undefined) => {
    setAdding(false);
    if (after === undefined) setRemovals(removals + 1);
    else setOrder([...values.map((value) => (value === before ? after : value)), after]);
    return editData(`Set ${field.label}`, () => ok(setValue(individual, field.predicate, before, after)));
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
          <div key={`${removals} ${index}`} className="value">
            <div className="grow">
              <ValueInput
                {...props}
                value={value}
                autoFocus={adding && !value}
                onChange={(next) => change(value, next)}
              />
            </div>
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
