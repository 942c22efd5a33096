import { Refusal } from '../../graph/draft';
import { allPlaces } from '../../places/place';
import { isZone } from '../../time/zone';
import { readNumber } from './cells';
import type { Table } from './table';

export const places: Table<'places'> = {
  read(intake, rows, own) {
    const isVoid = ({ cells }: (typeof rows)[number]) =>
      !(cells.name || cells.code || cells.latitude || cells.longitude);
    const blanks = rows.filter(isVoid).map(({ where }) => where);
    if (blanks.length > 0)
      intake.notes.push(`Left out, having no name, code or position: ${blanks.join(', ').replaceAll(', row', ',')}.`);
    for (const row of rows.filter((each) => !isVoid(each))) {
      intake.attempt(row.where, () => {
        const { cells } = row;
        const { name, code, subsidiaryCode, zone } = cells;
        const latitude = readNumber(cells.latitude, 'latitude', 90, undefined);
        const longitude = readNumber(cells.longitude, 'longitude', 180, undefined);
        if (!name && !code) throw new Refusal('It has no name.');
        if (zone && !isZone(zone)) throw new Refusal(`“${zone}” is not a time zone.`);
        if ((latitude === undefined) !== (longitude === undefined))
          throw new Refusal('It has only one of latitude and longitude.');
        const coordinates = latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
        own.check(row);
        const place = intake.place(
          {
            name: name || code,
            code: code || undefined,
            subsidiaryCode,
            zone: zone || intake.options.zone,
            coordinates,
          },
          true,
        );
        own.take(place, row);
      });
    }
  },
  write: (data) =>
    allPlaces(data).map(({ id, name, code = '', subsidiaryCode = '', zone = '', coordinates }) => ({
      id,
      cells: {
        name,
        code,
        subsidiaryCode,
        zone,
        latitude: String(coordinates?.latitude ?? ''),
        longitude: String(coordinates?.longitude ?? ''),
      },
    })),
};
