import { searchKey } from '../../../base/wording';
import type { OwnKind } from '../../extension/extension';
import { guessUnit, setStockKind, stockFinder } from '../../fleet/edits';
import { bareNumber } from '../../fleet/numbers';
import {
  allStock,
  guessVehicle,
  RID_TERMS,
  readStock,
  type StockKind,
  stockKindOf,
  UNIT_TYPES,
} from '../../fleet/stock';
import { linkVehicle, typeIdOf, VEHICLE_COMPANIES } from '../../fleet/vehicle';
import { typeName } from '../../fleet/vehicle-type';
import { Refusal } from '../../graph/draft';
import { companyAt, companyName } from '../../places/company';
import { era, t } from '../../vocabulary';
import type { OwnReader } from './own-reader';
import type { Row, Table } from './table';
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

/** The railway kind and the own kinds that a row gives. An own kind may stand in either column. */
function kindsInRow(row: Row<'vehicles'>, own: OwnReader): { kind: StockKind; ownKinds: OwnKind[] } {
  const { number, kind: text } = row.cells;
  const named = own.kindNamed(text);
  const ownKinds = [...new Set([...(named ? [named] : []), ...own.kinds(row)])];
  const stated = named ? undefined : KINDS.find(([, word]) => word.test(searchKey(text)))?.[0];
  if (text && !named && !stated) {
    const known = [...KINDS.map(([kind]) => kind), ...own.allKinds().map(({ label }) => label)];
    throw new Refusal(`“${text}” is none of: ${known.join(', ')}.`);
  }

  const isUnit = ownKinds[0] ? ownKinds[0].family === 'unit' : /^[A-Z]{4}\d{7}$/.test(bareNumber(number));
  const implied = ownKinds.map(({ base }) => stockKindOf(base)).find(Boolean);
  const kind = stated ?? implied ?? (isUnit ? guessUnit(number) : guessVehicle(number));
  const misfit = ownKinds.find(
    ({ base, family }) => (stockKindOf(base) ?? kind) !== kind || (family === 'unit') !== kind in UNIT_TYPES,
  );
  if (misfit) throw new Refusal(`A ${kind} cannot be of the kind “${misfit.label}”.`);
  return { kind, ownKinds };
}

export const vehicles: Table<'vehicles'> = {
  read(intake, rows, own) {
    const { draft } = intake;
    const [find, typeNamed] = [stockFinder(draft), typeFinder(intake)];
    for (const row of rows) {
      intake.attempt(row.where, () => {
        const { cells } = row;
        const { number, name, type } = cells;
        if (!number && !name) throw new Refusal('It has no vehicle number.');
        if (/^\d[.,]\d+E\+\d+$/i.test(number))
          throw new Refusal(
            `A spreadsheet has rounded the number to ${number}. Format the column as text, and save it again.`,
          );
        const { kind, ownKinds } = kindsInRow(row, own);
        own.check(row, ownKinds);
        const vehicle = find(number || name, kind);
        if (draft.graph.outgoing(vehicle).size === 0) intake.count('vehicle');
        own.take(vehicle, row, ownKinds, () => setStockKind(draft, vehicle, readStock(draft, vehicle).kind, ownKinds));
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
        const cells = {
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
        return { id, cells };
      },
    ),
};
