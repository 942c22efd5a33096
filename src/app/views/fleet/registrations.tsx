import { Plus } from 'lucide-react';
import { useState } from 'react';
import { conceptLabel } from '../../../rail/fleet/code-lists';
import { COUNTRIES } from '../../../rail/fleet/countries';
import { register, registrationsOf, typeIdOf } from '../../../rail/fleet/vehicle';
import { typeName, typeOf } from '../../../rail/fleet/vehicle-type';
import { isDate } from '../../../rail/time/stamp';
import type { Term } from '../../../rdf/term';
import { editRail, useData } from '../../railway/editing';
import { ConceptSelect } from '../../railway/fields/concept-fields';
import { today } from '../../railway/today';
import { Button } from '../../ui/button';
import { DateField } from '../../ui/date-field';
import { Dialog, showDialog } from '../../ui/dialog';
import { Section } from '../../ui/workspace';
import { Timeline } from './timeline';
import { type TypeChoice, TypePicker, typeFor } from './type-picker';

function RegistrationDialog({ vehicle, onClose }: { readonly vehicle: Term; readonly onClose: () => void }) {
  const data = useData();
  const current = typeIdOf(data, vehicle);
  const [from, setFrom] = useState(today);
  const [type, setType] = useState<TypeChoice | undefined>(current ? typeOf(data, current) : undefined);
  const [country, setCountry] = useState(registrationsOf(data, vehicle)[0]?.country);
  const run = () =>
    editRail('Register a vehicle', (draft) => register(draft, vehicle, { from, country, type: typeFor(draft, type) }));
  return (
    <Dialog title="New registration" onClose={onClose} submit={{ label: 'Save', run, disabled: !isDate(from) }}>
      <div className="field-pair">
        <DateField label="From" value={from} onChange={setFrom} />
        <ConceptSelect label="Country" list={COUNTRIES} value={country} onChange={setCountry} />
      </div>
      <TypePicker value={type} onChange={setType} />
      <p className="muted small">The vehicle takes this type. Earlier registrations stay on the timeline.</p>
    </Dialog>
  );
}

export function Registrations({ vehicle }: { readonly vehicle: Term }) {
  const data = useData();
  const events = registrationsOf(data, vehicle).map(({ id, from, type, country }) => ({
    key: id,
    date: from,
    content: [
      'Registered',
      type && `as ${typeName(data, type)}`,
      country && `in ${conceptLabel(data, COUNTRIES, country)}`,
    ]
      .filter(Boolean)
      .join(' '),
  }));
  const ask = () => showDialog((close) => <RegistrationDialog vehicle={vehicle} onClose={close} />);
  return (
    <Section
      title="Registrations"
      actions={
        <Button icon={Plus} onClick={ask}>
          New registration
        </Button>
      }
    >
      {events.length > 0 ? (
        <Timeline label="Registrations" events={events} />
      ) : (
        <p className="muted">None is recorded.</p>
      )}
    </Section>
  );
}
