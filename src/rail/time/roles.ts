import type { Iri, Term } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import { rg, t } from '../vocabulary';
import { stampOf, type Time, timeOf } from './stamp';

export const ROLES = ['Planned', 'Contractual', 'Recommended', 'Updated', 'Forecast', 'Actual'] as const;
export type Role = (typeof ROLES)[number];
export type Times = Readonly<Partial<Record<Role, Time>>>;

/** Which to believe first. */
export const BY_TRUST: readonly Role[] = ['Actual', 'Forecast', 'Updated', 'Planned', 'Contractual', 'Recommended'];

const BY_IRI = new Map<Term | undefined, Role>(ROLES.map((role) => [t(role), role]));

export const roleOf = (g: Reader, node: Term, predicate: Iri): Role | undefined =>
  BY_IRI.get(g.objects(node, predicate)[0]);

/** A time with no role is `Planned` here: it has its journey's role, whatever that is. Undefined for a foreign role. */
export const instantRole = (g: Reader, instant: Term): Role | undefined =>
  g.objects(instant, rg('timeRole')).length === 0 ? 'Planned' : roleOf(g, instant, rg('timeRole'));

export const issuedMs = (g: Reader, node: Term | undefined): number =>
  (node === undefined ? undefined : stampOf(g, node, t('issuedAt')))?.ms ?? Number.NEGATIVE_INFINITY;

/** The time that counts for each role: the one issued last. */
export function timesOf(g: Reader, instants: readonly Term[]): Times {
  const times: Partial<Record<Role, Time>> = {};
  for (const instant of instants) {
    const [role, time] = [instantRole(g, instant), timeOf(g, instant)];
    if (role && time && (!times[role] || issuedMs(g, instant) > issuedMs(g, times[role].instant))) times[role] = time;
  }
  return times;
}
