import type { Iri } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import { COMPANY_ROLES, FACILITY_FUNCTIONS } from '../places/company';
import { type Choice, CUSTOMS, RESULTS, SERVICE_TYPES } from '../states/kinds';
import { t } from '../vocabulary';
import { extensionOf } from './extension';

/** The railway model's code lists that can be extended, by their class. */
export const RAILWAY_CODES: ReadonlyMap<Iri, readonly Choice[]> = new Map([
  [t('ServiceType'), SERVICE_TYPES],
  [t('TrainServicingResult'), RESULTS],
  [t('CustomsStatus'), CUSTOMS],
  [t('OperationalRole'), COMPANY_ROLES],
  [t('FacilityRoleOrFunction'), FACILITY_FUNCTIONS],
]);

/** One of those lists, with the user's own values after the model's. */
export const codesOf = (g: Reader, list: Iri): Choice[] => [
  ...(RAILWAY_CODES.get(list) ?? []),
  ...(extensionOf(g).codes[list] ?? []),
];
