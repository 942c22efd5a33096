import { counted } from '../../base/wording';
import { literal, type Term } from '../../rdf/term';
import { rdf, rdfs, xsd } from '../../rdf/vocabulary';
import { type Draft, Refusal } from '../graph/draft';
import { companyAt } from '../places/company';
import { longDate } from '../time/format';
import { era, rg, t } from '../vocabulary';
import { CHARACTERISTICS, VALUE_KEYS, type Values } from './characteristics';
import { type Authorisation, type AuthorisationFacts, REPLACED_BY, readType } from './vehicle-type';

export const dateLiteral = (date: string | undefined): Term | undefined =>
  date ? literal(date, xsd('date')) : undefined;

export function nameType(draft: Draft, type: Term, name: string): void {
  if (!name.trim()) throw new Refusal('A type needs a name.');
  draft.setText(type, draft.outgoing(type).has(t('name')) ? t('name') : rdfs('label'), name);
}

export function addType(draft: Draft, name: string): Term {
  const type = draft.create('type', era('VehicleType'));
  nameType(draft, type, name);
  return type;
}

/** Sets the values that are given, on a type or an operating mode. */
export function setValues(draft: Draft, node: Term, values: Partial<Values>): void {
  for (const key of VALUE_KEYS) if (values[key]) draft.set(node, CHARACTERISTICS[key].predicate, values[key]);
}

export function addMode(draft: Draft, authorisation: Term, values: Partial<Values> = {}): Term {
  const mode = draft.create('mode', era('TechnicalCharacteristic'));
  setValues(draft, mode, values);
  draft.add(authorisation, rg('operatingMode'), mode);
  return mode;
}

/** Corrects a record in place. */
export function updateAuthorisation(
  draft: Draft,
  { id, statusNode }: Pick<Authorisation, 'id' | 'statusNode'>,
  facts: AuthorisationFacts,
): void {
  if (facts.from && facts.until && facts.until < facts.from) throw new Refusal('It would end before it begins.');
  const status = statusNode ?? draft.create('status', era('AuthorisationStatus'));
  draft.add(id, era('authorisationStatus'), status);
  draft.set(status, era('authorisationStatusCoding'), facts.status);
  draft.set(status, era('authorisationStatusDate'), dateLiteral(facts.from));
  draft.set(status, era('authorisationValidityDate'), dateLiteral(facts.until));
  if (facts.holder !== companyAt(draft, id, era('vehicleTypeAuthorisationHolder')))
    draft.set(id, era('vehicleTypeAuthorisationHolder'), facts.holder);
  draft.set(id, era('areaOfUseMemberState'), facts.countries);
  draft.setText(id, rg('authorisationCase'), facts.reason);
}

/** A new authorisation replaces the last, which stays. It starts with a copy of that one's modes and restrictions. */
export function authorise(draft: Draft, type: Term, facts: AuthorisationFacts): Term {
  const [last] = readType(draft, type).authorisations;
  if (last?.from && facts.from && facts.from < last.from)
    throw new Refusal(`It would begin before the one that it replaces, which holds from ${longDate(last.from)}.`);
  const id = draft.create('authorisation', era('Authorisation'));
  updateAuthorisation(draft, { id, statusNode: undefined }, facts);
  draft.add(type, rdf('type'), era('VehicleType'));
  draft.set(type, era('currentAuthorisation'), id);
  if (!last) return id;
  draft.set(id, era('previousAuthorisation'), last.id);
  draft.set(last.id, REPLACED_BY, id);
  draft.set(id, rg('statedRestriction'), draft.objects(last.id, rg('statedRestriction')));
  for (const { values } of last.modes) addMode(draft, id, values);
  return id;
}

export function deleteType(draft: Draft, id: Term): void {
  const { name, authorisations } = readType(draft, id);
  const [vehicles, others] = [draft.subjects(era('vehicleType'), id).length, draft.references(id).length];
  if (others > 0)
    throw new Refusal(
      `${name} is the type ${vehicles > 0 ? `of ${counted(vehicles, 'vehicle')}` : 'in a registration'}, so it stays.`,
    );
  draft.delete(id);
  for (const each of authorisations) {
    if (draft.subjects(era('currentAuthorisation'), each.id).length > 0) return;
    draft.delete(each.id);
    for (const part of [each.statusNode, ...each.modes.map((mode) => mode.id)]) draft.release(part);
  }
}
