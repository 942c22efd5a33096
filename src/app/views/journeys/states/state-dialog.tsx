import { useState } from 'react';
import { capital } from '../../../../base/wording';
import { kindsIn, ownKindsOf } from '../../../../rail/extension/kinds';
import { formedAt } from '../../../../rail/fleet/aboard';
import { splitNumbers } from '../../../../rail/fleet/numbers';
import { stockOf } from '../../../../rail/fleet/stock';
import { type Draft, Refusal } from '../../../../rail/graph/draft';
import type { RunView } from '../../../../rail/journey/view';
import { zoneOf } from '../../../../rail/places/place';
import {
  addStates,
  changeState,
  type Entry,
  firstEntry,
  formFields,
  ownFormFields,
  type StateForm,
  wagonsOf,
} from '../../../../rail/states/form';
import { KIND_NAMES, type StateKind } from '../../../../rail/states/kinds';
import { kindBehind, type State } from '../../../../rail/states/state';
import type { Role } from '../../../../rail/time/roles';
import { MINUTE, type Time } from '../../../../rail/time/stamp';
import { inZone } from '../../../../rail/time/zone';
import { t } from '../../../../rail/vocabulary';
import { editRail, useData } from '../../../railway/editing';
import { MomentField } from '../../../railway/fields/moment-field';
import { RoleSelect } from '../../../railway/fields/role-select';
import { type KindChoice, KindSelect } from '../../../railway/own/kind-select';
import { OwnInput } from '../../../railway/own/own-input';
import { NumbersField } from '../../../railway/stock/numbers-field';
import { useProject } from '../../../store/project';
import { Dialog, showDialog } from '../../../ui/dialog';
import { Select } from '../../../ui/fields';
import { StateInput } from './state-fields';

interface Subject {
  readonly run: RunView;
  /** The state to change; else one is added. */
  readonly state?: State;
  readonly kind?: StateKind;
  readonly now?: number | undefined;
}

function StateDialog({ run, state, onClose, ...first }: Subject & { readonly onClose: () => void }) {
  const [data, home] = [useData(), useProject(({ zone }) => zone)];
  const [{ plain: kind, own }, setKind] = useState<KindChoice<StateKind>>({
    plain: state?.kind ?? first.kind ?? 'location',
    own: state ? ownKindsOf(data, state.id) : [],
  });
  const [ownEntries, setOwnEntries] = useState<StateForm['ownEntries']>({});
  const [role, setRole] = useState<Role>(state?.role ?? 'Actual');
  const [entries, setEntries] = useState<Record<string, Entry>>(() =>
    Object.fromEntries(Object.entries(state?.values ?? {}).map(([key, term]) => [key, { term }])),
  );
  const zone = zoneOf(data, entries[t('atOperationalLocation')]?.term) ?? run.zone ?? home;
  const [initial] = useState<Record<'from' | 'to' | 'issued', Time | undefined>>(() => ({
    from: state ? state.from : inZone(first.now ?? Date.now() - (Date.now() % MINUTE), zone),
    to: state?.to,
    issued: state && Number.isFinite(state.issued) ? inZone(state.issued, zone) : undefined,
  }));
  const [times, setTimes] = useState(initial);
  const load = run.loads.find(({ id }) => id === state?.id);
  const wagons = wagonsOf(data, run);
  const [wagon, setWagon] = useState(load?.wagon?.id ?? wagons[0]?.id ?? '');
  const [numbers, setNumbers] = useState<Partial<Record<StateKind, string>>>(() => ({
    composition: formedAt(run, initial.from?.ms ?? 0)
      ?.slots.flatMap(({ vehicle }) => (vehicle ? stockOf(data, vehicle).label : []))
      .join(', '),
  }));
  const fields = formFields(kind);
  const entryOf = (field: (typeof fields)[number]) => entries[field.predicate] ?? firstEntry(data, run, field);

  const save = (draft: Draft) => {
    if (!times.from) throw new Refusal('A state needs a time.');
    const when = { ...times, from: inZone(times.from.ms, zone) };
    const form = {
      kind,
      role,
      entries,
      own,
      ownEntries,
      wagon,
      home,
      zone,
      numbers: splitNumbers(numbers[kind] ?? ''),
    };
    if (state) changeState(draft, run, state.id, form, times === initial ? undefined : when);
    else addStates(draft, run, form, when);
  };
  const moment = (key: keyof typeof times, label: string, hint?: string) => (
    <MomentField
      label={label}
      hint={hint}
      zone={zone}
      value={times[key]}
      near={times.from ?? run.departure}
      onChange={(time) => setTimes({ ...times, [key]: time })}
    />
  );
  return (
    <Dialog
      title={state ? `${capital(state.noun.replace(/ state$/i, ''))} state` : 'New state'}
      onClose={onClose}
      submit={{ label: state ? 'Save' : 'Add', run: () => editRail(state ? 'Change a state' : 'Add a state', save) }}
    >
      <div className="form-grid">
        <KindSelect
          plain={KIND_NAMES.filter((value) => !state || value === kind).map((value) => ({
            value,
            label: capital(value),
          }))}
          own={kindsIn(data, 'state').filter((each) => !state || kindBehind(each) === kind)}
          value={{ plain: kind, own }}
          onChange={(next) => setKind({ ...next, plain: next.own[0] ? kindBehind(next.own[0]) : next.plain })}
        />
        <RoleSelect value={role} onChange={setRole} />
        {fields.map((field) => (
          <StateInput
            key={field.predicate}
            run={run}
            field={field}
            entry={entryOf(field)}
            onChange={(entry) => setEntries((all) => ({ ...all, [field.predicate]: entry }))}
          />
        ))}
        {kind === 'load' && (
          <Select
            label="Wagon"
            hint={wagon ? undefined : 'Add a wagon in the Train tab first.'}
            value={wagon}
            onChange={setWagon}
            options={wagons.map(({ id, label }) => ({ value: id, label }))}
          />
        )}
        {!state && (kind === 'load' || kind === 'composition') && (
          <NumbersField
            label={kind === 'load' ? 'Load units' : 'Vehicles, from the front'}
            units={kind === 'load'}
            value={numbers[kind] ?? ''}
            onChange={(text) => setNumbers({ ...numbers, [kind]: text })}
          />
        )}
        {ownFormFields(data, { kind, own }, state?.id).map((field) => (
          <OwnInput
            key={field.id}
            deferred
            field={field}
            zone={zone}
            entries={ownEntries[field.id] ?? (state ? data.objects(state.id, field.id) : []).map((term) => ({ term }))}
            onChange={(next) => setOwnEntries((all) => ({ ...all, [field.id]: next }))}
          />
        ))}
      </div>
      <div className="form-grid">
        {moment('from', 'From', `Local time, ${zone.replaceAll('_', ' ')}`)}
        {moment('to', 'Until', 'Empty: until the next state')}
        {role !== 'Actual' && moment('issued', 'Issued', 'The latest issue counts')}
      </div>
    </Dialog>
  );
}

export const askForState = (subject: Subject): void =>
  showDialog((close) => <StateDialog {...subject} onClose={close} />);
