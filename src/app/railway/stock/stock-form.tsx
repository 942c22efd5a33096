import { type ReactNode, useState } from 'react';
import { capital } from '../../../base/wording';
import { kindsIn, ownKindsOf } from '../../../rail/extension/kinds';
import { identify, setStockKind } from '../../../rail/fleet/edits';
import { numberNote, RID_CODES, type RidCode } from '../../../rail/fleet/numbers';
import { RID_TERMS, type Stock, type StockKind, UNIT_TYPES, VEHICLE_TYPES } from '../../../rail/fleet/stock';
import { t } from '../../../rail/vocabulary';
import { TextField } from '../../ui/fields';
import { editRail, useData } from '../editing';
import { KindSelect } from '../own/kind-select';
import { OwnFields } from '../own/own-form';

export const plainKinds = (isUnit: boolean) =>
  (Object.keys(isUnit ? UNIT_TYPES : VEHICLE_TYPES) as StockKind[]).map((value) => ({ value, label: capital(value) }));

interface StockFormProps {
  readonly stock: Stock;
  /** The number so far; undefined once it is committed. */
  readonly onTyping?: (text: string | undefined) => void;
  /** Where the goods of a trip are edited beside it. */
  readonly hideGoods?: boolean;
  /** Further fields, which come before the user's own. */
  readonly children?: ReactNode;
}

/** The fields of a vehicle or a load unit, for a `.form-grid`. */
export function StockForm({ stock, onTyping, hideGoods, children }: StockFormProps) {
  const { id, kind, isUnit } = stock;
  const data = useData();
  const [typed, setTyped] = useState<string>();
  const type = (next: string | undefined) => {
    setTyped(next);
    onTyping?.(next);
  };
  const number = stock.number === undefined ? '' : stock.label;
  const text = (label: string, predicate: string, value = '', hint?: string) => (
    <TextField
      key={label}
      label={label}
      value={value}
      hint={hint}
      onCommit={(next) => editRail(`Change the ${label.toLowerCase()}`, (draft) => draft.setText(id, predicate, next))}
    />
  );
  const rid = (code: RidCode) => {
    const [{ name, shape, form }, value] = [RID_CODES[code], stock[code]];
    const hint = code === 'unNumber' ? 'For each load that has no codes of its own' : undefined;
    return text(capital(name), RID_TERMS[code], value, value && !shape.test(value) ? `Should be ${form}` : hint);
  };
  return (
    <>
      <KindSelect
        plain={plainKinds(isUnit)}
        own={kindsIn(data, isUnit ? 'unit' : 'vehicle')}
        value={{ plain: kind, own: ownKindsOf(data, id) }}
        onChange={({ plain, own }) => editRail('Change the kind', (draft) => setStockKind(draft, id, plain, own))}
      />
      <TextField
        label="Number"
        value={number}
        hint={numberNote(typed ?? number, isUnit)}
        onChange={type}
        onCommit={(next) => {
          type(undefined);
          editRail('Change the number', (draft) => identify(draft, id, kind, next));
        }}
      />
      {!isUnit && text('Name', t('name'), stock.name)}
      {kind === 'container' && text('Size and type', t('sizeAndTypeCode'), stock.sizeAndType)}
      {!hideGoods && (isUnit || kind === 'wagon') && (['unNumber', 'ridClass', 'hazard'] as const).map(rid)}
      {children}
      <OwnFields node={id} />
    </>
  );
}
