import { capital } from '../../../../base/wording';
import { DANGER_CODES, DANGER_FORMS } from '../../../../rail/fleet/goods';
import { setDanger, setLoadMass } from '../../../../rail/fleet/goods-edits';
import type { TiedLoad } from '../../../../rail/fleet/run-train';
import { stockText } from '../../../../rail/fleet/stock';
import type { RunView } from '../../../../rail/journey/view';
import { editRail } from '../../../railway/editing';
import { TextField } from '../../../ui/fields';

/** What one load holds on this trip. */
export function GoodsForm({ run, load }: { readonly run: RunView; readonly load: TiedLoad }) {
  const { goods, role, fromRow, toRow } = load;
  return (
    <fieldset className="goods stack">
      <legend>
        Goods from {run.rows[fromRow]?.name} to {run.rows[toRow]?.name}, {role.toLowerCase()}
      </legend>
      {goods.statedOn && (
        <span className="muted small">
          The codes are those of {stockText(goods.statedOn)}. A change here is for this trip only.
        </span>
      )}
      <TextField
        label="Mass (t)"
        draftId={`${load.id} mass`}
        inputMode="decimal"
        value={goods.mass ?? ''}
        onCommit={(text) => editRail('Change the mass', (draft) => setLoadMass(draft, load, text))}
      />
      {DANGER_CODES.map((code) => {
        const { name, shape, form } = DANGER_FORMS[code];
        const value = goods[code] ?? '';
        return (
          <TextField
            key={code}
            label={capital(name)}
            draftId={`${load.id} ${code}`}
            value={value}
            hint={value && !shape.test(value) ? `Should be ${form}` : undefined}
            onCommit={(text) => editRail(`Change the ${name}`, (draft) => setDanger(draft, load, { [code]: text }))}
          />
        );
      })}
    </fieldset>
  );
}
