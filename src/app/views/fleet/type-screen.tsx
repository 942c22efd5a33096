import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  amountOf,
  CHARACTERISTICS,
  VALUE_KEYS,
  type Values,
  valueText,
  wholeLiteral,
} from '../../../rail/fleet/characteristics';
import { addMode, deleteType, nameType, setValues } from '../../../rail/fleet/type-edits';
import { modesOf, typeOf } from '../../../rail/fleet/vehicle-type';
import type { Term } from '../../../rdf/term';
import { editRail, removeRail, useData } from '../../railway/editing';
import { AmountField } from '../../railway/fields/amount-field';
import { ConceptsField } from '../../railway/fields/concept-fields';
import { OwnForm } from '../../railway/own/own-form';
import { Button, IconButton } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { Section } from '../../ui/workspace';
import { Authorisations } from './authorisations';
import { Restrictions } from './restrictions';

interface ValueFieldsProps {
  readonly node: Term;
  readonly values: Values;
  /** For a mode: the type's values, which apply where it gives none. */
  readonly inherited: Values | undefined;
}

function ValueFields({ node, values, inherited }: ValueFieldsProps) {
  const data = useData();
  return VALUE_KEYS.filter((key) => !inherited || key !== 'designSpeed').map((key) => {
    const { label, list, unit } = CHARACTERISTICS[key];
    const set = (terms: readonly Term[]) =>
      editRail(`Change a value: ${label}`, (draft) => setValues(draft, node, { [key]: terms }));
    const empty = inherited?.[key].length ? `As the type: ${valueText(data, key, inherited[key])}` : undefined;
    return list ? (
      <ConceptsField key={key} label={label} list={list} values={values[key]} empty={empty} onChange={set} />
    ) : (
      <AmountField
        key={key}
        label={`${label} (${unit})`}
        whole
        placeholder={empty}
        value={amountOf(values[key])}
        onCommit={(n) => set(wholeLiteral(n))}
      />
    );
  });
}

export function TypeScreen({ id }: { readonly id: Term }) {
  const data = useData();
  const type = typeOf(data, id);
  const [authorisation] = type.authorisations;
  const modes = authorisation?.modes ?? [];
  const [picked, setPicked] = useState<Term>();
  const index = modes.findIndex((each) => each.id === picked);
  const [mode, effective] = [modes[index], modesOf(type, authorisation)];
  const modeName = (values: Values, i: number) =>
    (['gauge', 'power', 'protection'] as const)
      .map((key) => valueText(data, key, values[key]))
      .filter(Boolean)
      .join(' / ') || `Mode ${i + 1}`;
  const newMode = () =>
    authorisation && editRail('Add an operating mode', (draft) => setPicked(addMode(draft, authorisation.id)));
  return (
    <>
      <div className="toolbar">
        <h2 className="grow truncate">{type.name}</h2>
        <IconButton
          icon={Trash2}
          label="Delete the type"
          onClick={() => removeRail(`Deleted ${type.name}`, (draft) => deleteType(draft, id))}
        />
      </div>
      <div className="scroll">
        <Authorisations type={type} />
        <Section
          title="Technical values"
          actions={
            <>
              {mode && (
                <Button icon={Trash2} onClick={() => removeRail('Deleted the mode', (draft) => draft.delete(mode.id))}>
                  Delete this mode
                </Button>
              )}
              <Button
                icon={Plus}
                disabled={!authorisation}
                title="A mode belongs to the last authorisation"
                onClick={newMode}
              >
                Add an operating mode
              </Button>
            </>
          }
        >
          {modes.length > 0 && (
            <div className="row wrap modes">
              <Button aria-pressed={!mode} onClick={() => setPicked(undefined)}>
                The type itself
              </Button>
              {modes.map((each, i) => (
                <Button key={each.id} aria-pressed={each === mode} onClick={() => setPicked(each.id)}>
                  <span className="truncate">{modeName(each.values, i)}</span>
                </Button>
              ))}
            </div>
          )}
          {modes.length > 0 && (
            <p className="muted small">
              It runs only in these modes. Where a mode gives no value, the type’s own applies.
            </p>
          )}
          <div className="form-grid" key={mode?.id}>
            {!mode && (
              <TextField
                label="Name"
                value={type.name}
                onCommit={(name) => editRail('Rename a type', (draft) => nameType(draft, id, name))}
              />
            )}
            <ValueFields node={mode?.id ?? id} values={(mode ?? type).values} inherited={mode && type.values} />
            {!mode && <OwnForm node={id} family="type" />}
          </div>
        </Section>
        <Restrictions node={mode?.id ?? id} values={effective[index] ?? type.values} authorisation={authorisation} />
      </div>
    </>
  );
}
