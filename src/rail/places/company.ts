import { capital } from '../../base/wording';
import { compareText, type Iri, type Term } from '../../rdf/term';
import { isA, linked, membersOf, nameOf, one, type Reader, textOf, wordsOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import type { Choice } from '../states/kinds';
import { era, org, t } from '../vocabulary';

export interface Company {
  readonly id: Term;
  readonly name: string;
  readonly code: string | undefined;
  readonly roles: readonly Iri[];
}

export const COMPANY_ROLES: readonly Choice[] = [
  { value: t('TrainOperator'), label: 'Train operator' },
  { value: t('LeadRU'), label: 'Lead undertaking' },
  { value: t('CargoCarrier'), label: 'Cargo carrier' },
  { value: t('LeadCarrier'), label: 'Lead carrier' },
];

export const FACILITY_FUNCTIONS: readonly Choice[] = [
  { value: t('Yard'), label: 'Yard' },
  { value: t('Workshop'), label: 'Workshop' },
];

export const companyName = (g: Reader, company: Term | undefined): string =>
  company === undefined
    ? ''
    : (nameOf(g, company) ?? textOf(g, company, org('identifier')) ?? capital(wordsOf(company)));

/** The company that a link leads to. ERA's data puts a role between the two. */
export function companyAt(g: Reader, node: Term, predicate: Iri): Term | undefined {
  const target = one(g, node, predicate);
  return target && (one(g, target, era('roleOf')) ?? target);
}

export const allCompanies = cachedList(
  (graph) => membersOf(graph, t('OperationsStakeholder')),
  cachedView(
    (g, id): Company => ({
      id,
      name: companyName(g, id),
      code: textOf(g, id, org('identifier')),
      roles: g.objects(id, t('playsOperationalRole')),
    }),
  ),
  (a, b) => compareText(a.name, b.name),
);

/** The tracks or facilities at a place. */
export const assetsAt = (g: Reader, place: Term, kind: 'Track' | 'Facility'): Term[] =>
  linked(g, place, t('isOperationalLocationOf')).filter((node) => isA(g, node, t(kind)));
