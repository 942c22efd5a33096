import { searchKey } from '../../../base/wording';
import { guessUnit, stockFinder } from '../../fleet/edits';
import { bareNumber } from '../../fleet/numbers';
import { allStock, guessVehicle, RID_TERMS, type StockKind } from '../../fleet/stock';
import { linkVehicle, typeIdOf, VEHICLE_COMPANIES } from '../../fleet/vehicle';
import { typeName } from '../../fleet/vehicle-type';
import { Refusal } from '../../graph/draft';
import { companyAt, companyName } from '../../places/company';
import { era, t } from '../../vocabulary';
import type { Table } from './table';
import { typeFinder } from './types';

const KINDS: readonly (readonly [StockKind, RegExp])[] = [
  ['locomotive', /^(lo[ck]|trieb|traction)/],
  ['coach', /^(coach|reise|personen|voiture|carrozza)/],
  ['wagon', /^(wag|guter|carro)/],
  ['container', /^cont/],
  ['swap body', /^(swap|wechsel|caisse|cassa)/],
  ['trailer', /^(trailer|sattel|semi)/],
];

const TEXTS = { name: t('name'), sizeAndType: t('sizeAndTypeCode'), ...RID_TERMS };
const keysOf = <K extends string>(record: Record<K, unknown>) => Object.keys(record) as K[];

export const vehicles: Table<'vehicles'> = {
  read(intake, rows) {
    const { draft } = intake;
    const [find, typeNamed] = [stockFinder(draft), typeFinder(intake)];
    for (const { where, cells } of rows) {
      intake.attempt(where, () => {
        const { number, name, type } = cells;
        if (!number && !name) throw new Refusal('It has no vehicle number.');
        if (/^\d[.,]\d+E\+\d+$/i.test(number))
          throw new Refusal(
            `A spreadsheet has rounded the number to ${number}. Format the column as text, and save it again.`,
          );
        const guess = /^[A-Z]{4}\d{7}$/.test(bareNumber(number)) ? guessUnit : guessVehicle;
        const kind = cells.kind ? KINDS.find(([, word]) => word.test(searchKey(cells.kind)))?.[0] : guess(number);
        if (!kind) throw new Refusal(`“${cells.kind}” is none of: ${KINDS.map(([known]) => known).join(', ')}.`);
        const vehicle = find(number || name, kind);
        if (draft.graph.outgoing(vehicle).size === 0) intake.count('vehicle');
        for (const key of keysOf(TEXTS)) if (cells[key]) draft.setText(vehicle, TEXTS[key], cells[key]);
        if (type) linkVehicle(draft, vehicle, era('vehicleType'), typeNamed(type));
        for (const key of keysOf(VEHICLE_COMPANIES))
          if (cells[key]) linkVehicle(draft, vehicle, VEHICLE_COMPANIES[key], intake.company(cells[key]));
      });
    }
  },
  write: (data) =>
    allStock(data).map(
      ({ id, number, label, name = '', kind, sizeAndType = '', unNumber = '', ridClass = '', hazard = '' }) => {
        const type = typeIdOf(data, id);
        const company = (key: keyof typeof VEHICLE_COMPANIES) =>
          companyName(data, companyAt(data, id, VEHICLE_COMPANIES[key]));
        return {
          number: number ? label : '',
          name: number || name ? name : label,
          kind,
          type: type ? typeName(data, type) : '',
          keeper: company('keeper'),
          owner: company('owner'),
          maintainer: company('maintainer'),
          sizeAndType,
          unNumber,
          ridClass,
          hazard,
        };
      },
    ),
};
