import { literal } from '../../../rdf/term';
import { rdf, rdfs } from '../../../rdf/vocabulary';
import { guessVehicle, stockFinder } from '../../fleet/edits';
import { allStock, type StockKind } from '../../fleet/stock';
import { Refusal } from '../../graph/draft';
import { membersOf, nameOf, one, wordsOf } from '../../graph/reader';
import { companyName } from '../../places/company';
import { searchKey } from '../../places/place';
import { era, t } from '../../vocabulary';
import type { Table } from './table';

const KINDS: readonly (readonly [StockKind, RegExp])[] = [
  ['locomotive', /^(lo[ck]|trieb|traction)/],
  ['coach', /^(coach|reise|personen|voiture|carrozza)/],
  ['wagon', /^(wag|guter|carro)/],
  ['container', /^cont/],
  ['swap body', /^(swap|wechsel|caisse|cassa)/],
  ['trailer', /^(trailer|sattel|semi)/],
];

export const vehicles: Table<'vehicles'> = {
  read(intake, rows) {
    const { draft } = intake;
    const find = stockFinder(draft);
    const types = new Map(
      membersOf(draft, era('VehicleType')).map((type) => [nameOf(draft, type) ?? wordsOf(type), type]),
    );
    const typeNamed = (name: string) => {
      const type = types.get(name) ?? draft.create('type', era('VehicleType'));
      if (!types.has(name)) draft.set(type, rdfs('label'), literal(name));
      types.set(name, type);
      return type;
    };
    for (const { where, cells } of rows) {
      intake.attempt(where, () => {
        const { number, name, type, keeper } = cells;
        if (!number && !name) throw new Refusal('It has no vehicle number.');
        if (/^\d[.,]\d+E\+\d+$/i.test(number))
          throw new Refusal(
            `A spreadsheet has rounded the number to ${number}. Format the column as text, and save it again.`,
          );
        const kind = cells.kind
          ? KINDS.find(([, word]) => word.test(searchKey(cells.kind)))?.[0]
          : guessVehicle(number);
        if (!kind) throw new Refusal(`“${cells.kind}” is none of: ${KINDS.map(([known]) => known).join(', ')}.`);
        const vehicle = find(number || name, kind);
        if (draft.graph.outgoing(vehicle).size === 0) intake.count('vehicle');
        if (name) draft.setText(vehicle, t('name'), name);
        if (type || keeper) draft.add(vehicle, rdf('type'), era('Vehicle'));
        if (type) draft.set(vehicle, era('vehicleType'), typeNamed(type));
        if (keeper) draft.set(vehicle, era('vehicleKeeper'), intake.company(keeper));
      });
    }
  },
  write: (data) =>
    allStock(data).map(({ id, number, label, name = '', kind }) => {
      const [type, keeper] = [one(data, id, era('vehicleType')), one(data, id, era('vehicleKeeper'))];
      return {
        number: number ? label : '',
        name: number || name ? name : label,
        kind,
        type: type ? (nameOf(data, type) ?? wordsOf(type)) : '',
        keeper: keeper ? companyName(data, keeper) : '',
      };
    }),
};
