import { capital } from '../../base/wording';
import { compareText, type Iri, lexicalOf, type Term } from '../../rdf/term';
import { isA, membersOf, nameOf, one, type Reader, textOf, wordsOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { companyAt } from '../places/company';
import { isDate } from '../time/stamp';
import { era, rg } from '../vocabulary';
import { readValues, type Values, valuesBy } from './characteristics';
import { canonical, coded, STATUSES } from './code-lists';
import { COUNTRIES } from './countries';

export const VALID = coded(STATUSES, 'valid');
export const REPLACED_BY = 'http://purl.org/dc/terms/isReplacedBy';
export const AUTHORISATION_CASES = [
  'First authorisation',
  'Renewed authorisation',
  'Extended area of use',
  'New authorisation after a change',
  'Conformity to type',
];

export interface AuthorisationFacts {
  readonly status: Term | undefined;
  /** From when the status holds. */
  readonly from?: string | undefined;
  /** The last day on which it is valid. */
  readonly until?: string | undefined;
  readonly holder?: Term | undefined;
  readonly reason?: string | undefined;
  readonly countries: readonly Term[];
}

export interface Authorisation extends AuthorisationFacts {
  readonly id: Term;
  readonly statusNode: Term | undefined;
  readonly modes: readonly { readonly id: Term; readonly values: Values }[];
  /** Restriction codes that no value implies. */
  readonly stated: readonly string[];
}

export interface VehicleType {
  readonly id: Term;
  readonly name: string;
  readonly values: Values;
  /** The current one first. One with several statuses comes once for each. */
  readonly authorisations: readonly Authorisation[];
}

export function dateOf(g: Reader, node: Term | undefined, predicate: Iri): string | undefined {
  const date = node === undefined ? undefined : textOf(g, node, predicate)?.slice(0, 10);
  return date && isDate(date) ? date : undefined;
}

/** The current record, then each that it replaced. */
export function lineage(g: Reader, current: readonly Term[], previous: Iri): Term[] {
  const all = new Set(current);
  for (const node of all)
    for (const older of [...g.objects(node, previous), ...g.subjects(REPLACED_BY, node)]) all.add(older);
  return [...all];
}

function readAuthorisation(g: Reader, id: Term): Authorisation[] {
  // ERA's notes name no link to a mode, so any link to something of that class is one.
  const isMode = (node: Term) => isA(g, node, era('TechnicalCharacteristic'));
  const modes = [...g.outgoing(id)].flatMap(([link, nodes]) =>
    link === rg('operatingMode') ? nodes : nodes.filter(isMode),
  );
  const shared = {
    id,
    holder: companyAt(g, id, era('vehicleTypeAuthorisationHolder')),
    reason: textOf(g, id, rg('authorisationCase')),
    countries: g.objects(id, era('areaOfUseMemberState')).map((country) => canonical(COUNTRIES, country)),
    modes: modes.map((mode) => ({ id: mode, values: readValues(g, mode) })),
    stated: g.objects(id, rg('statedRestriction')).map(lexicalOf),
  };
  const statuses = g.objects(id, era('authorisationStatus'));
  return (statuses.length > 0 ? statuses : [undefined])
    .map((statusNode) => {
      const coding = statusNode && one(g, statusNode, era('authorisationStatusCoding'));
      return {
        ...shared,
        statusNode,
        status: coding && canonical(STATUSES, coding),
        from: dateOf(g, statusNode, era('authorisationStatusDate')),
        until: dateOf(g, statusNode, era('authorisationValidityDate')),
      };
    })
    .sort((a, b) => compareText(b.from ?? '', a.from ?? ''));
}

export const typeName = (g: Reader, id: Term): string =>
  nameOf(g, id) ??
  ['typeName', 'alternativeName', 'typeVersionNumber'].map((name) => textOf(g, id, era(name))).find(Boolean) ??
  (id.startsWith('_:') ? 'Unnamed type' : capital(wordsOf(id)));

export const readType = (g: Reader, id: Term): VehicleType => ({
  id,
  name: typeName(g, id),
  values: readValues(g, id),
  authorisations: lineage(g, g.objects(id, era('currentAuthorisation')), era('previousAuthorisation')).flatMap((node) =>
    readAuthorisation(g, node),
  ),
});

export const typeOf = cachedView(readType);
export const allTypes = cachedList(
  (graph) => membersOf(graph, era('VehicleType')),
  typeOf,
  (a, b) => compareText(a.name, b.name),
);

/** The newest that has begun by that day. */
export const authorisationOn = (type: VehicleType, date: string | undefined): Authorisation | undefined =>
  type.authorisations.find(({ from }) => !from || !date || from <= date);

/** The values in each operating mode: a mode's own, else the type's. */
export function modesOf(type: VehicleType, authorisation: Authorisation | undefined): Values[] {
  const modes = authorisation?.modes ?? [];
  if (modes.length === 0) return [type.values];
  return modes.map(({ values }) => valuesBy((key) => (values[key].length > 0 ? values[key] : type.values[key])));
}
