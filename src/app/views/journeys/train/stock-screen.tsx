import { Trash2 } from 'lucide-react';
import { capital } from '../../../../base/wording';
import { stockOf, stockText } from '../../../../rail/fleet/stock';
import { deleteStock } from '../../../../rail/fleet/vehicle';
import type { Term } from '../../../../rdf/term';
import { removeRail, useData } from '../../../railway/editing';
import { OrangePlate } from '../../../railway/stock/orange-plate';
import { StockForm } from '../../../railway/stock/stock-form';
import { StockHistory } from '../../../railway/stock/stock-history';
import { IconButton } from '../../../ui/button';

/** A wagon or load unit, with its history. */
export function StockScreen({ id }: { readonly id: Term }) {
  const data = useData();
  const stock = stockOf(data, id);
  const title = capital(stockText(stock));
  return (
    <>
      <div className="toolbar">
        <h2 className="truncate">{title}</h2>
        <OrangePlate goods={stock} />
        <span className="grow" />
        <IconButton
          icon={Trash2}
          label={`Delete this ${stock.noun}`}
          onClick={() => removeRail(`Deleted ${stock.label}`, (draft) => deleteStock(draft, id))}
        />
      </div>
      <div className="section">
        <div className="form-grid">
          <StockForm stock={stock} />
        </div>
      </div>
      <StockHistory id={id} />
    </>
  );
}
