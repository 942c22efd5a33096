import type { Finding } from '../../base/finding';
import type { Iri, Term, Triple } from '../../rdf/term';
import { readStock, stockText, UNIT_NUMBERS, VEHICLE_NUMBERS } from '../fleet/stock';
import { isA, linked, nameOf, one, type Reader } from '../graph/reader';
import { isRun, readRun, runLabel } from '../journey/run';
import { isStop } from '../journey/schedule';
import { placeName } from '../places/place';
import { seriesLabel } from '../series/names';
import { PATTERN_LINKS } from '../series/pattern-triples';
import { isSeries, readSeries } from '../series/series';
import { isState, stateNoun } from '../states/state';
import { dul, era, rg, t, time } from '../vocabulary';

/** Each leads from a node to what it is part of. */
const OWNERS: readonly Iri[] = [
  ...[
    'hasDepartureTime',
    'hasArrivalTime',
    'hasOperationalInstant',
    'hasOperationalInterval',
    'atTime',
    'hasBeginning',
    'hasEnd',
    'hasComposition',
    'hasJourneySchedule',
    'hasPlannedJourney',
    'hasJourney',
    'hasOTN',
    'hasSubProcess',
    'hasTrainState',
    'hasTrain',
  ].map((name) => t(name)),
  time('hasBeginning'),
  time('hasEnd'),
  dul('hasTimeInterval'),
  rg('hasSlot'),
  rg('vehicle'),
  rg('hasLeg'),
  rg('hasPattern'),
  ...PATTERN_LINKS,
  era('hasPart'),
  era('authorisationStatus'),
  era('currentAuthorisation'),
];

const ownersOf = (g: Reader, node: Term): Term[] => [
  ...linked(g, node, t('inJourneySchedule')),
  ...linked(g, node, t('isStateOfTrainRun')),
  ...g.objects(node, rg('duringRun')),
  ...OWNERS.flatMap((predicate) => g.subjects(predicate, node)),
  ...linked(g, node, t('nextDescriptionVersion')),
];

/** The node, then what it is part of, nearest first, as far as the runs. */
export function* ancestry(g: Reader, node: Term): Generator<Term> {
  const seen = new Set([node]);
  for (const each of seen) {
    yield each;
    if (!isRun(g, each)) for (const owner of ownersOf(g, each)) seen.add(owner);
  }
}

export const isSchedule = (g: Reader, node: Term): boolean =>
  [t('hasOrigin'), t('hasDestination'), t('hasSchedulePart')].some((predicate) => g.outgoing(node).has(predicate)) ||
  isA(g, node, t('JourneySchedule')) ||
  isA(g, node, t('JourneySection'));

function ownName(g: Reader, node: Term): string | undefined {
  const links = g.outgoing(node);
  const place = (predicate: Iri, word: string) => {
    const value = one(g, node, predicate);
    return value === undefined ? '' : ` ${word} ${placeName(g, value)}`;
  };
  if (isRun(g, node)) return `run ${runLabel(readRun(g, node))}`;
  if (isSeries(g, node)) return `the series ${seriesLabel(g, readSeries(g, node))}`;
  if (isStop(g, node)) return `the stop${place(t('hasOperationalLocation'), 'at')}`;
  if (isSchedule(g, node)) {
    const noun = linked(g, node, t('inJourneySchedule')).length > 0 ? 'section' : 'schedule';
    return `the ${noun}${place(t('hasOrigin'), 'from')}${place(t('hasDestination'), 'to')}`;
  }
  if (isState(g, node)) {
    const stock = linked(g, node, dul('isSettingFor'))
      .map((each) => readStock(g, each))
      .find((each) => each.isUnit);
    return `the ${stateNoun(g, node)?.replace(/ state$/i, '') ?? 'recorded'} state${place(t('atOperationalLocation'), 'at')}${stock ? ` of ${stock.label}` : ''}`;
  }
  if ([...VEHICLE_NUMBERS, ...UNIT_NUMBERS].some((p) => links.has(p))) return stockText(readStock(g, node));
  if (links.has(era('opStart'))) return `the line${place(era('opStart'), 'from')}${place(era('opEnd'), 'to')}`;
  if (links.has(rg('hasLeg'))) return `booking ${nameOf(g, node) ?? 'without a reference'}`;
  if (links.has(t('locationName')) || isA(g, node, t('OperationalLocation'))) return placeName(g, node);
  return nameOf(g, node);
}

/** A node as an operator would name it: by itself, else by what it is part of. */
export function describe(g: Reader, node: Term): string {
  for (const each of ancestry(g, node)) {
    const name = ownName(g, each);
    if (name) return name;
  }
  return 'an unnamed record';
}

export const withFix = (
  finding: Finding,
  label: string,
  remove: readonly Triple[],
  add: readonly Triple[],
): Finding => ({
  ...finding,
  fix: { label, change: { remove, add } },
});

export const triplesOf = (g: Reader, node: Term, predicate: Iri): Triple[] =>
  g.objects(node, predicate).map((object) => [node, predicate, object]);

export const withValue = (g: Reader, finding: Finding, label: string, ...values: Triple[]): Finding =>
  withFix(
    finding,
    label,
    values.flatMap(([node, predicate]) => triplesOf(g, node, predicate)),
    values,
  );

const SELF_EXPLAINING = new Set([
  'departure-date',
  'train-overlap',
  'load-overlap',
  'check-digit',
  'rid-code',
  'registration-mismatch',
]);

/** Says which run a finding is in, since many runs call at the same places. */
export function inItsRun(g: Reader, finding: Finding): Finding {
  if (SELF_EXPLAINING.has(finding.rule)) return finding;
  for (const node of ancestry(g, finding.focus)) {
    if (!isRun(g, node)) continue;
    const label = runLabel(readRun(g, node));
    return finding.message.includes(label) ? finding : { ...finding, message: `Run ${label}: ${finding.message}` };
  }
  return finding;
}
