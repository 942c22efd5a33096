import { error, type Finding } from '../../base/finding';
import { capital } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { amountOf } from '../fleet/characteristics';
import { conceptLabel, conceptsText, GAUGES, POWER, STATUSES } from '../fleet/code-lists';
import { COUNTRIES } from '../fleet/countries';
import { readStock, stockText } from '../fleet/stock';
import { registrationsOf, typeIdOf } from '../fleet/vehicle';
import { authorisationOn, typeName, VALID, type VehicleType } from '../fleet/vehicle-type';
import type { Reader } from '../graph/reader';
import type { Course } from '../network/course';
import { isOutside, type Misfit, misfitOf } from '../network/fit';
import { type Line, NOT_ELECTRIFIED } from '../network/line';
import type { Batch } from '../network/plan';
import { longDate } from '../time/format';
import { era } from '../vocabulary';
import { withValue } from './describe';
import type { NodeCheck } from './rule';

export const checkRegistration: NodeCheck = (g, node, findings) => {
  if (!g.outgoing(node).has(era('currentRegistration'))) return;
  const [type, [last]] = [typeIdOf(g, node), registrationsOf(g, node)];
  if (!type || !last?.type || g.objects(node, era('vehicleType')).includes(last.type)) return;
  const [registered, since] = [typeName(g, last.type), last.from ? `, of ${longDate(last.from)},` : ''];
  const message = `${capital(stockText(readStock(g, node)))} has the type ${typeName(g, type)}, but its last registration${since} says ${registered}.`;
  const finding = error('registration-mismatch', node, message);
  findings.push(withValue(g, finding, `Give it the type ${registered}`, [node, era('vehicleType'), last.type]));
};

/** Why a type may not run on a day, to follow "its authorisation". */
function lapseOn(g: Reader, type: VehicleType, date: string | undefined): string | undefined {
  const [current, oldest] = [authorisationOn(type, date), type.authorisations.at(-1)];
  if (!current)
    return oldest?.from && oldest.status === VALID ? `is valid only from ${longDate(oldest.from)}` : undefined;
  const { status, from, until } = current;
  if (status && status !== VALID && STATUSES.concepts.some(({ value }) => value === status))
    return `is ${conceptLabel(g, STATUSES, status).toLowerCase()}${from ? ` from ${longDate(from)}` : ''}`;
  return date && until && until < date ? `was valid only until ${longDate(until)}` : undefined;
}

function batchText({ vehicles: [first, ...others], type }: Batch): string {
  return `${first && stockText(first)}${others.length > 0 ? ` and ${others.length} more` : ''} (type ${type.name})`;
}

/** One finding for each type in the train, whatever the number of its vehicles. */
export function unauthorised(g: Reader, { run, calls, legs }: Course): Map<Term, Finding> {
  const found = new Map<Term, Finding>();
  const seen = new Set<Batch>();
  const ways = legs.length > 0 ? legs : calls.map((call) => ({ from: call, to: call, route: [] }));
  for (const { from, to, route } of ways) {
    const sites = [from.site, ...(route ?? []).map((step) => step.to), to.site];
    for (const batch of from.consist.batches.filter(({ type }) => !found.has(type.id))) {
      const lapse = !seen.has(batch) && lapseOn(g, batch.type, run.date);
      seen.add(batch);
      const abroad = sites.find((site) => site && isOutside(batch, site));
      const area = () => conceptsText(g, COUNTRIES, batch.authorisation?.countries ?? []);
      const message = lapse
        ? `The authorisation of ${batchText(batch)} ${lapse}.`
        : abroad?.country &&
          `${abroad.name} is in ${conceptLabel(g, COUNTRIES, abroad.country)}, but ${batchText(batch)} is authorised only for ${area()}.`;
      if (message) found.set(batch.type.id, error('not-authorised', run.id, message));
    }
  }
  return found;
}

export const checkAuthorisations = (course: Course, g: Reader): Finding[] => [...unauthorised(g, course).values()];

function misfitText(g: Reader, line: Line, { cause, track, batches }: Misfit): string {
  const who = batches.map(batchText).join(' and ');
  const modes = batches.flatMap((batch) => batch.modes);
  const all = (key: 'gauge' | 'power') => [...new Set(modes.flatMap((mode) => mode[key]))];
  const start = `The line ${line.name}`;
  if (cause === 'gauge')
    return `${start} has a gauge of ${conceptsText(g, GAUGES, track.gauge)}, but ${who} runs on ${conceptsText(g, GAUGES, all('gauge'))}.`;
  if (cause === 'radius')
    return `${start} has a curve of ${track.radius} m, but ${who} needs ${amountOf(modes.flatMap(({ radius }) => radius))} m or more.`;
  const supply = track.power.includes(NOT_ELECTRIFIED)
    ? 'is not electrified'
    : `has ${conceptsText(g, POWER, track.power)}`;
  return `${start} ${supply}, but ${who} can use only ${conceptsText(g, POWER, all('power'))}.`;
}

/** The first line on which each cause arises for each type. */
export function incompatible({ run, legs }: Course, g: Reader): Finding[] {
  const found = new Map<string, Finding>();
  for (const { from, route } of legs) {
    for (const { line } of route ?? []) {
      const misfit = misfitOf(line, from.consist);
      const key = `${misfit?.cause} ${misfit?.batches.map(({ type }) => type.id)}`;
      if (misfit && !found.has(key))
        found.set(key, error('incompatible', from.section ?? run.id, misfitText(g, line, misfit)));
    }
  }
  return [...found.values()];
}
