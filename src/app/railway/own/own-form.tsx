import type { Family, OwnField, OwnKind } from '../../../rail/extension/extension';
import { kindsIn, ownKindsOf, shownFieldsOf } from '../../../rail/extension/kinds';
import { setClasses } from '../../../rail/extension/set-classes';
import { setOwnValues } from '../../../rail/extension/values';
import type { Term } from '../../../rdf/term';
import { useProject } from '../../store/project';
import { editRail, useData } from '../editing';
import { KindSelect } from './kind-select';
import { OwnInput } from './own-input';
import { nextKey, useSlots } from './slots';

interface OwnFieldsProps {
  readonly node: Term;
  /** For times that are typed with no offset; else the project's. */
  readonly zone?: string | undefined;
}

/** The fields that the user's ontologies give a thing, for a `.form-grid` or a `.stack`. */
export function OwnFields({ node, zone }: OwnFieldsProps) {
  const data = useData();
  const home = useProject((project) => project.zone);
  return shownFieldsOf(data, node).map((field) => (
    <StoredField key={`${node} ${field.id}`} node={node} field={field} zone={zone ?? home} />
  ));
}

function StoredField({ node, field, zone }: { readonly node: Term; readonly field: OwnField; readonly zone: string }) {
  const slots = useSlots(useData().objects(node, field.id));
  return (
    <OwnInput
      field={field}
      zone={zone}
      entries={slots}
      keys={[...slots.map(({ key }) => key), nextKey(slots)]}
      onChange={(entries) =>
        editRail(`Change the ${field.label}`, (draft) => setOwnValues(draft, node, field, entries, zone))
      }
    />
  );
}

interface OwnKindSelectProps {
  readonly family: Family;
  readonly label?: string | undefined;
  readonly value: readonly OwnKind[];
  readonly onChange: (own: readonly OwnKind[]) => void;
}

const ORDINARY = [{ value: '', label: 'Ordinary' }];

/** For a family with one railway kind. Shows nothing where the user has none of their own. */
export function OwnKindSelect({ family, label, value, onChange }: OwnKindSelectProps) {
  return (
    <KindSelect
      label={label}
      plain={ORDINARY}
      own={kindsIn(useData(), family)}
      value={{ plain: '', own: value }}
      onChange={({ own }) => onChange(own)}
    />
  );
}

/** A thing's own kind, then its own fields. */
export function OwnForm({
  node,
  zone,
  family,
  kindLabel,
}: OwnFieldsProps & { readonly family: Family; readonly kindLabel?: string }) {
  return (
    <>
      <OwnKindSelect
        family={family}
        label={kindLabel}
        value={ownKindsOf(useData(), node)}
        onChange={(own) => editRail('Change the kind', (draft) => setClasses(draft, node, { own }))}
      />
      <OwnFields node={node} zone={zone} />
    </>
  );
}
