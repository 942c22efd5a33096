import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { capital } from '../../../base/wording';
import { stockOf, stockText } from '../../../rail/fleet/stock';
import { deleteStock, linkVehicle, typeIdOf, VEHICLE_COMPANIES } from '../../../rail/fleet/vehicle';
import { typeOf } from '../../../rail/fleet/vehicle-type';
import { companyAt } from '../../../rail/places/company';
import { era } from '../../../rail/vocabulary';
import type { Term } from '../../../rdf/term';
import { editRail, removeRail, useData } from '../../railway/editing';
import { CompanyField } from '../../railway/fields/company-field';
import { OrangePlate } from '../../railway/stock/orange-plate';
import { StockForm } from '../../railway/stock/stock-form';
import { StockHistory } from '../../railway/stock/stock-history';
import { hrefOf } from '../../store/route';
import { IconButton } from '../../ui/button';
import { Authorisations } from './authorisations';
import { NumberParts } from './number-parts';
import { Registrations } from './registrations';
import { TypePicker, typeFor } from './type-picker';

/** A vehicle or a load unit. */
export function StockScreen({ id }: { readonly id: Term }) {
  const data = useData();
  const [stock, typeId] = [stockOf(data, id), typeIdOf(data, id)];
  const type = typeId ? typeOf(data, typeId) : undefined;
  const [typed, setTyped] = useState<string>();
  return (
    <>
      <div className="toolbar">
        <h2 className="truncate">{capital(stockText(stock))}</h2>
        <OrangePlate goods={stock} />
        <span className="grow" />
        {type && <a href={hrefOf('fleet', { list: 'types', item: type.id })}>Values of its type</a>}
        <IconButton
          icon={Trash2}
          label={`Delete this ${stock.noun}`}
          onClick={() => removeRail(`Deleted ${stock.label}`, (draft) => deleteStock(draft, id))}
        />
      </div>
      <div className="scroll">
        <div className="section">
          <div className="form-grid">
            <StockForm stock={stock} onTyping={setTyped}>
              {!stock.isUnit && (
                <>
                  <TypePicker
                    value={type}
                    onChange={(choice) =>
                      editRail('Change the type', (draft) =>
                        linkVehicle(draft, id, era('vehicleType'), typeFor(draft, choice)),
                      )
                    }
                  />
                  {Object.entries(VEHICLE_COMPANIES).map(([role, predicate]) => (
                    <CompanyField
                      key={role}
                      label={capital(role)}
                      company={companyAt(data, id, predicate)}
                      write={(draft, company) => linkVehicle(draft, id, predicate, company)}
                    />
                  ))}
                </>
              )}
            </StockForm>
          </div>
          {!stock.isUnit && <NumberParts text={typed ?? stock.number ?? ''} />}
        </div>
        {!stock.isUnit && <Registrations vehicle={id} />}
        {type && <Authorisations type={type} />}
        <StockHistory id={id} />
      </div>
    </>
  );
}
