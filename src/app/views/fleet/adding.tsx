import { useState } from 'react';
import { counted } from '../../../base/wording';
import { kindsIn } from '../../../rail/extension/kinds';
import { numberNote } from '../../../rail/fleet/numbers';
import { addEntry, type Register, TYPES, UNITS, VEHICLES } from '../../../rail/fleet/registers';
import type { StockKind } from '../../../rail/fleet/stock';
import { linkVehicle } from '../../../rail/fleet/vehicle';
import { era } from '../../../rail/vocabulary';
import { createAndShow, currentData, useData } from '../../railway/editing';
import { type KindChoice, KindSelect } from '../../railway/own/kind-select';
import { OwnKindSelect } from '../../railway/own/own-form';
import { plainKinds } from '../../railway/stock/stock-form';
import { notify } from '../../store/notices';
import { currentProject, editData, undo } from '../../store/project';
import { Dialog, showDialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { NumberParts } from './number-parts';
import { type TypeChoice, TypePicker, typeFor } from './type-picker';

interface AddingProps {
  readonly register: Register;
  readonly onClose: () => void;
}

function NewEntry({ register, onClose }: AddingProps) {
  const [text, setText] = useState('');
  const [type, setType] = useState<TypeChoice>();
  const [kind, setKind] = useState<KindChoice<StockKind | ''>>({ plain: '', own: [] });
  const ownKinds = kindsIn(useData(), register.family);
  const name = text.trim();
  const run = () =>
    createAndShow(
      `Add a ${register.noun}`,
      (draft) => {
        const item = addEntry(draft, register, name, kind.plain || undefined, kind.own);
        if (type) linkVehicle(draft, item, era('vehicleType'), typeFor(draft, type));
        return { list: register.list, item };
      },
      'fleet',
    );
  return (
    <Dialog title={`New ${register.noun}`} onClose={onClose} submit={{ label: 'Add', run, disabled: !name }}>
      <TextField
        label={register === TYPES ? 'Name' : register === UNITS ? 'Number' : 'Number or name'}
        value={text}
        onChange={setText}
        hint={register !== TYPES && numberNote(text, register === UNITS)}
      />
      {register === VEHICLES && <NumberParts text={text} />}
      {register === TYPES ? (
        <OwnKindSelect family="type" value={kind.own} onChange={(own) => setKind({ plain: '', own })} />
      ) : (
        <KindSelect
          plain={[{ value: '', label: 'As its number says' }, ...plainKinds(register === UNITS)]}
          own={ownKinds}
          value={kind}
          onChange={setKind}
        />
      )}
      {register === VEHICLES && <TypePicker value={type} onChange={setType} />}
    </Dialog>
  );
}

export const askForEntry = (register: Register): void =>
  showDialog((close) => <NewEntry register={register} onClose={close} />);

export async function pasteRows({ table, pasted, entries, noun }: Register, text: string): Promise<boolean> {
  const { takePasted } = await import('../../../rail/exchange/tables/pasted-rows');
  const before = currentData();
  const { base, zone } = currentProject();
  const result = takePasted(before, base, text, table, pasted, zone);
  if (!editData('Paste rows', () => result) || !result.ok) return false;
  const data = currentData();
  const added = entries(data).length - entries(before).length;
  const done = added > 0 ? `Added ${counted(added, noun)}.` : 'Updated the fleet.';
  const { notes } = result.value;
  notify([data === before ? 'These rows change nothing.' : done, ...notes].join(' '), {
    action: data === before ? undefined : { label: 'Undo', run: undo },
    tone: notes.length > 0 ? 'lasting' : undefined,
  });
  return true;
}

function PasteDialog({ register, onClose }: AddingProps) {
  const [text, setText] = useState('');
  const run = () => {
    void pasteRows(register, text).then((done) => done && onClose());
    return false;
  };
  const order = register.headings.slice(0, register.pasted.length).join(', ');
  return (
    <Dialog title="Paste rows" onClose={onClose} submit={{ label: 'Add', run, disabled: !text.trim() }}>
      <TextField
        label="Rows from a spreadsheet"
        multiline
        value={text}
        onChange={setText}
        hint={`With a row of headings, or in this order: ${order}. A known ${register.noun} is updated.`}
      />
    </Dialog>
  );
}

export const askForRows = (register: Register): void =>
  showDialog((close) => <PasteDialog register={register} onClose={close} />);
