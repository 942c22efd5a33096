import { companies } from './companies';
import type { TableKind } from './layout';
import { lines } from './lines';
import { places } from './places';
import type { Table } from './table';
import { readTimetable } from './timetable-reader';
import { writeTimetable } from './timetable-writer';
import { types } from './types';
import { vehicles } from './vehicles';

/** In the order of reading: a timetable needs its places' zones. */
export const TABLE_CODECS: { readonly [K in TableKind]: Table<K> } = {
  companies,
  places,
  lines,
  types,
  vehicles,
  timetable: { read: readTimetable, write: writeTimetable },
};
