import { Ban, Pencil, Plus } from 'lucide-react';
import { useState } from 'react';
import { coded, conceptLabel, conceptsText, STATUSES } from '../../../rail/fleet/code-lists';
import { COUNTRIES } from '../../../rail/fleet/countries';
import { authorise, updateAuthorisation } from '../../../rail/fleet/type-edits';
import {
  AUTHORISATION_CASES,
  type Authorisation,
  type AuthorisationFacts,
  VALID,
  type VehicleType,
} from '../../../rail/fleet/vehicle-type';
import { allCompanies, companyName } from '../../../rail/places/company';
import { addCompany } from '../../../rail/places/edits';
import { longDate } from '../../../rail/time/format';
import { isDate } from '../../../rail/time/stamp';
import { editRail, useData } from '../../railway/editing';
import { ConceptSelect, ConceptsField } from '../../railway/fields/concept-fields';
import { today } from '../../railway/today';
import { Button, IconButton } from '../../ui/button';
import { DateField } from '../../ui/date-field';
import { Dialog, showDialog } from '../../ui/dialog';
import { Field, Select } from '../../ui/fields';
import { bestMatches } from '../../ui/matching';
import { Picker } from '../../ui/picker';
import { Section } from '../../ui/workspace';
import { Timeline } from './timeline';

const SUSPENDED = coded(STATUSES, 'suspended');

interface AuthorisationDialogProps {
  readonly title: string;
  readonly type: VehicleType;
  readonly start: AuthorisationFacts;
  /** The record to correct. Without it, a new one replaces the last. */
  readonly record?: Authorisation | undefined;
  readonly onClose: () => void;
}

function AuthorisationDialog({ title, type, start, record, onClose }: AuthorisationDialogProps) {
  const data = useData();
  const [facts, setFacts] = useState(start);
  const [newHolder, setNewHolder] = useState<string>();
  const patch = (some: Partial<AuthorisationFacts>) => setFacts({ ...facts, ...some });
  const hold = (holder: string | undefined, name?: string) => {
    patch({ holder });
    setNewHolder(name);
  };
  const run = () =>
    editRail(title, (draft) => {
      const all = { ...facts, holder: newHolder ? addCompany(draft, newHolder) : facts.holder };
      return record ? updateAuthorisation(draft, record, all) : authorise(draft, type.id, all);
    });
  const reasons = [...new Set([...AUTHORISATION_CASES, start.reason ?? ''])].filter(Boolean);
  const disabled = [facts.from, facts.until].some((date) => date && !isDate(date));
  return (
    <Dialog title={title} onClose={onClose} submit={{ label: 'Save', run, disabled }}>
      <div className="field-pair">
        <DateField label="From" value={facts.from ?? ''} onChange={(from) => patch({ from })} />
        <DateField
          label="Valid until"
          near={facts.from}
          value={facts.until ?? ''}
          onChange={(until) => patch({ until })}
        />
        <ConceptSelect label="Status" list={STATUSES} value={facts.status} onChange={(status) => patch({ status })} />
        <Select
          label="Case"
          value={facts.reason ?? ''}
          options={[{ value: '', label: 'Not stated' }, ...reasons.map((value) => ({ value, label: value }))]}
          onChange={(reason) => patch({ reason })}
        />
      </div>
      <Field label="Holder">
        {(id) => (
          <Picker
            id={id}
            label="Holder"
            value={newHolder ?? companyName(data, facts.holder)}
            search={(text) =>
              bestMatches(allCompanies(data), text, ({ name, code = '' }) => `${name} ${code}`.trim()).map(
                ({ id, name, code }) => ({
                  value: id,
                  label: name,
                  code,
                }),
              )
            }
            onPick={hold}
            onClear={() => hold(undefined)}
            create={{ label: (name) => `New company “${name}”`, run: (name) => hold(undefined, name) }}
          />
        )}
      </Field>
      <ConceptsField
        label="Area of use"
        list={COUNTRIES}
        values={facts.countries}
        onChange={(countries) => patch({ countries })}
      />
      {!record && type.authorisations.length > 0 && (
        <p className="muted small">The last one stays on the timeline, and still counts for runs before this date.</p>
      )}
    </Dialog>
  );
}

export function Authorisations({ type }: { readonly type: VehicleType }) {
  const data = useData();
  const [last] = type.authorisations;
  const ask = (title: string, start: AuthorisationFacts, record?: Authorisation) =>
    showDialog((close) => (
      <AuthorisationDialog title={title} type={type} start={start} record={record} onClose={close} />
    ));
  const next = (status: string): AuthorisationFacts => ({
    status,
    from: last && today(),
    holder: last?.holder,
    reason: last ? undefined : AUTHORISATION_CASES[0],
    countries: last?.countries ?? [],
  });
  const actions = (
    <>
      {last?.status === VALID && (
        <Button icon={Ban} onClick={() => ask('Suspend the authorisation', next(SUSPENDED))}>
          Suspend
        </Button>
      )}
      <Button icon={Plus} onClick={() => ask('New authorisation', next(VALID))}>
        New authorisation
      </Button>
    </>
  );
  const events = type.authorisations.map((record, i) => {
    const { id, statusNode, status, from, until, countries, holder, reason } = record;
    const details = [
      until && `until ${longDate(until)}`,
      conceptsText(data, COUNTRIES, countries),
      companyName(data, holder),
      reason,
    ];
    const content = (
      <>
        <span className={i === 0 && status === VALID ? 'badge accent' : 'badge'}>
          {status ? conceptLabel(data, STATUSES, status) : 'No status'}
        </span>
        <span>{details.filter(Boolean).join(' · ')}</span>
        <IconButton
          icon={Pencil}
          label="Correct this record"
          onClick={() => ask('Correct the authorisation', record, record)}
        />
      </>
    );
    return { key: `${id} ${statusNode}`, date: from, content };
  });
  return (
    <Section title={`Authorisations of ${type.name}`} actions={actions}>
      {last ? (
        <Timeline label="Authorisations" events={events} />
      ) : (
        <p className="muted">None is recorded, so no run is checked against one.</p>
      )}
    </Section>
  );
}
