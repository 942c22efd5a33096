import { searchKey } from '../../../base/wording';
import type { Term } from '../../../rdf/term';
import { amountOf, wholeLiteral } from '../../fleet/characteristics';
import { GAUGES, POWER, PROFILES } from '../../fleet/code-lists';
import { addType, setValues } from '../../fleet/type-edits';
import { allTypes, typeName } from '../../fleet/vehicle-type';
import { Refusal } from '../../graph/draft';
import { membersOf } from '../../graph/reader';
import { era } from '../../vocabulary';
import type { Intake } from '../intake';
import { readNumber } from './cells';
import { readConcepts, writeConcepts } from './coded-cells';
import type { Table } from './table';

/** Finds types by name, and makes those that are new. */
export function typeFinder(intake: Intake): (name: string) => Term {
  const { draft } = intake;
  const known = new Map(membersOf(draft, era('VehicleType')).map((id) => [searchKey(typeName(draft, id)), id]));
  return (name) => {
    const found = known.get(searchKey(name));
    if (found) return found;
    const type = addType(draft, name);
    known.set(searchKey(name), type);
    intake.count('vehicle type');
    return type;
  };
}

export const types: Table<'types'> = {
  read(intake, rows, own) {
    const find = typeFinder(intake);
    const whole = (text: string, what: string, limit: number) =>
      text ? wholeLiteral(readNumber(text, what, limit, intake.options.decimal)) : undefined;
    for (const row of rows) {
      intake.attempt(row.where, () => {
        const { cells } = row;
        if (!cells.type) throw new Refusal('It names no type.');
        const values = {
          designSpeed: whole(cells.speed, 'speed', 700),
          radius: whole(cells.radius, 'radius', 999),
          gauge: readConcepts(cells.gauge, GAUGES, 'track gauge'),
          power: readConcepts(cells.power, POWER, 'power supply'),
          profile: readConcepts(cells.profile, PROFILES, 'loading gauge'),
        };
        own.check(row);
        const type = find(cells.type);
        setValues(intake.draft, type, values);
        own.take(type, row);
      });
    }
  },
  write: (data) =>
    allTypes(data).map(({ id, name, values }) => ({
      id,
      cells: {
        type: name,
        speed: String(amountOf(values.designSpeed) ?? ''),
        gauge: writeConcepts(GAUGES, values.gauge),
        power: writeConcepts(POWER, values.power),
        radius: String(amountOf(values.radius) ?? ''),
        profile: writeConcepts(PROFILES, values.profile),
      },
    })),
};
