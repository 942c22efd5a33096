import type { Term } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { type Draft, Refusal } from '../graph/draft';
import { one, type Reader } from '../graph/reader';
import { deleteUnused } from '../places/edits';
import { longDate } from '../time/format';
import { era, rg } from '../vocabulary';
import { readStock } from './stock';
import { dateLiteral } from './type-edits';
import { dateOf, lineage, REPLACED_BY } from './vehicle-type';

export const VEHICLE_COMPANIES = {
  keeper: era('vehicleKeeper'),
  owner: era('vehicleOwner'),
  maintainer: era('vehicleMaintainer'),
};

export interface RegistrationFacts {
  readonly type: Term | undefined;
  readonly from?: string | undefined;
  readonly country?: Term | undefined;
}

export interface Registration extends RegistrationFacts {
  readonly id: Term;
}

export const typeIdOf = (g: Reader, vehicle: Term): Term | undefined => one(g, vehicle, era('vehicleType'));

/** The last one first. */
export const registrationsOf = (g: Reader, vehicle: Term): Registration[] =>
  lineage(g, g.objects(vehicle, era('currentRegistration')), rg('previousRegistration')).map((id) => ({
    id,
    type: one(g, id, rg('registeredType')) ?? typeIdOf(g, id),
    from: dateOf(g, id, rg('registeredOn')),
    country: one(g, id, rg('registeredIn')),
  }));

/** Sets one of ERA's links from a vehicle, which makes it one of ERA's vehicles. */
export function linkVehicle(draft: Draft, vehicle: Term, predicate: Term, value: Term | undefined): void {
  if (value) draft.add(vehicle, rdf('type'), era('Vehicle'));
  draft.set(vehicle, predicate, value);
}

/** A new registration replaces the last, which stays. The vehicle takes the type that it is registered as. */
export function register(draft: Draft, vehicle: Term, { type, from, country }: RegistrationFacts): Term {
  const [last] = registrationsOf(draft, vehicle);
  if (last?.from && from && from < last.from)
    throw new Refusal(`It would begin before the one that it replaces, which holds from ${longDate(last.from)}.`);
  const id = draft.create('registration', era('VehicleRegistration'));
  draft.set(id, rg('registeredType'), type);
  draft.set(id, rg('registeredOn'), dateLiteral(from));
  draft.set(id, rg('registeredIn'), country);
  draft.set(id, rg('previousRegistration'), last?.id);
  if (last) draft.set(last.id, REPLACED_BY, id);
  linkVehicle(draft, vehicle, era('currentRegistration'), id);
  if (type) linkVehicle(draft, vehicle, era('vehicleType'), type);
  return id;
}

export function deleteStock(draft: Draft, id: Term): void {
  const registrations = registrationsOf(draft, id).map((each) => each.id);
  const own = registrations.filter((each) => draft.subjects(era('currentRegistration'), each).length < 2);
  deleteUnused(draft, id, readStock(draft, id).label, own);
}
