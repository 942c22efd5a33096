import { error, warning } from '../../base/finding';
import { capital } from '../../base/wording';
import { type Iri, lexicalOf, literal, type Term } from '../../rdf/term';
import { DANGER_FORMS, DANGER_TERMS, type DangerCode } from '../fleet/goods';
import { asLoad } from '../fleet/loads';
import { numberFault, type Scheme, vehicleNumberText } from '../fleet/numbers';
import { RID_TERMS, readStock, stockText } from '../fleet/stock';
import { isA, linked, type Reader } from '../graph/reader';
import { successorsOf } from '../journey/run';
import { isStop } from '../journey/schedule';
import { KIND_NAMES, STATE_KINDS } from '../states/kinds';
import { intervalNode, isState, kindOf, readStates } from '../states/state';
import { momentText } from '../time/format';
import { boundsOf, intervalOf, stampOf } from '../time/stamp';
import { era, rg, t, time } from '../vocabulary';
import { describe, isSchedule, withFix, withValue } from './describe';
import { headsLoop, isOnLoop } from './loops';
import type { NodeCheck } from './rule';

const refersTo = (g: Reader, node: Term, predicates: readonly Iri[]) =>
  predicates.some((p) => g.subjects(p, node).length > 0);
const TO_INSTANT = ['hasDepartureTime', 'hasArrivalTime', 'hasOperationalInstant', 'hasBeginning', 'hasEnd'].map(
  (name) => t(name),
);
const TO_INTERVAL = [t('hasOperationalInterval'), t('atTime')];

export const checkPresence: NodeCheck = (g, node, findings) => {
  const links = g.outgoing(node);
  const lacks = (what: string, subject = describe(g, node)) =>
    void findings.push(error('value-missing', node, `${capital(subject)} has no ${what}.`));
  if (isStop(g, node)) {
    if (!links.has(t('hasOperationalLocation'))) lacks('place', 'a stop');
  } else if (isSchedule(g, node) || refersTo(g, node, [t('hasSchedulePart'), t('hasJourneySchedule')])) {
    const missing = [
      links.has(t('hasOrigin')) ? [] : 'origin',
      links.has(t('hasDestination')) ? [] : 'destination',
    ].flat();
    if (missing.length > 0) lacks(missing.join(' and no '));
  } else if (isState(g, node, links)) {
    if (!links.has(t('hasOperationalInstant')) && !links.has(t('atTime')) && intervalNode(g, node) === undefined)
      lacks('time');
    const kind = kindOf(g, node);
    const ofRun = kind && KIND_NAMES.includes(kind) ? STATE_KINDS[kind].of === 'run' : isA(g, node, t('TrainRunState'));
    if (ofRun && linked(g, node, t('isStateOfTrainRun')).length === 0) lacks('run that it belongs to');
  } else if (isA(g, node, t('OperationalInstant')) || refersTo(g, node, TO_INSTANT)) {
    if (!links.has(time('inXSDDateTimeStamp'))) lacks('date and time', `a time of ${describe(g, node)}`);
  } else if (!links.has(rg('vehicle')) && (isA(g, node, rg('Slot')) || refersTo(g, node, [rg('hasSlot')]))) {
    lacks('vehicle', `a position in ${describe(g, node)}`);
  }
};

export const checkInterval: NodeCheck = (g, node, findings) => {
  if (!isA(g, node, t('OperationalInterval')) && !refersTo(g, node, TO_INTERVAL)) return;
  const [beginnings, ends] = [boundsOf(g, node, 'hasBeginning'), boundsOf(g, node, 'hasEnd')];
  if (beginnings.length === 0 || ends.length === 0) {
    const missing = [beginnings.length > 0 ? [] : 'beginning', ends.length > 0 ? [] : 'end'].flat().join(' and no ');
    findings.push(warning('interval-incomplete', node, `${capital(describe(g, node))} has no ${missing}.`));
    return;
  }
  // A stop's interval is checked with its schedule, so that one wrong time gives one finding.
  if (g.subjects(t('atTime'), node).some((stop) => linked(g, stop, t('inJourneySchedule')).length > 0)) return;
  const { from, to } = intervalOf(g, node);
  if (!from?.instant || !to?.instant || to.ms >= from.ms || beginnings.length + ends.length > 2) return;
  const finding = error(
    'time-order',
    node,
    `${capital(describe(g, node))} ends at ${momentText(to)}, before it begins at ${momentText(from)}.`,
  );
  const swappable = g.outgoing(node).has(t('hasBeginning')) && g.outgoing(node).has(t('hasEnd'));
  findings.push(
    swappable
      ? withValue(
          g,
          finding,
          'Swap the two times',
          [node, t('hasBeginning'), to.instant],
          [node, t('hasEnd'), from.instant],
        )
      : finding,
  );
};

const NUMBERS: readonly (readonly [Iri, Scheme])[] = [
  [t('uicWagonNumber'), 'vehicle'],
  [era('vehicleNumber'), 'vehicle'],
  [t('hasBICCcode'), 'container'],
  [t('hasILUcode'), 'ilu'],
];
const RID = [...Object.entries(RID_TERMS), ...Object.entries(DANGER_TERMS)] as [DangerCode, Iri][];

/** A load goes by its unit, else its wagon. */
function bearerText(g: Reader, node: Term): string {
  const [state] = readStates(g, [node]);
  if (!state) return stockText(readStock(g, node));
  const { units, wagon } = asLoad(g, state);
  const holder = units[0] ?? wagon;
  return holder ? `the goods in ${stockText(holder)}` : 'a load';
}

export const checkCodes: NodeCheck = (g, node, findings) => {
  for (const [predicate, scheme] of NUMBERS) {
    for (const value of g.objects(node, predicate)) {
      const fault = numberFault(scheme, lexicalOf(value));
      if (!fault) continue;
      const finding = warning(
        'check-digit',
        node,
        `The ${readStock(g, node).kind} number ${vehicleNumberText(lexicalOf(value))} ${fault.text}.`,
      );
      const { corrected } = fault;
      findings.push(
        corrected
          ? withFix(
              finding,
              `Change it to ${vehicleNumberText(corrected)}`,
              [[node, predicate, value]],
              [[node, predicate, literal(corrected)]],
            )
          : finding,
      );
    }
  }
  for (const [code, predicate] of RID) {
    for (const value of g.objects(node, predicate)) {
      const [{ name, shape, form }, text] = [DANGER_FORMS[code], lexicalOf(value)];
      if (shape.test(text)) continue;
      const finding = warning('rid-code', node, `The ${name} of ${bearerText(g, node)}, “${text}”, is not ${form}.`);
      const tidy = text
        .toUpperCase()
        .replace(/^UN|\s/g, '')
        .replace(',', '.');
      findings.push(
        shape.test(tidy)
          ? withFix(finding, `Change it to ${tidy}`, [[node, predicate, value]], [[node, predicate, literal(tidy)]])
          : finding,
      );
    }
  }
};

export const checkVersion: NodeCheck = (g, node, findings) => {
  const link = t('previousDescriptionVersion');
  const [before, after] = [linked(g, node, link), successorsOf(g, node)];
  if (before.length + after.length === 0) return;
  const report = (text: string) =>
    void findings.push(error('version-order', node, `A version of ${describe(g, node)} ${text}.`));
  const [own, revised] = [node, before[0] ?? node].map((version) => stampOf(g, version, t('createdAt')));
  if (headsLoop(g, node, link)) report('revises itself: the versions form a loop');
  else if (after.length > 1) report(`is revised by ${after.length} different versions`);
  else if (before.length > 1) report(`revises ${before.length} different versions`);
  else if (own && revised && own.ms < revised.ms && !isOnLoop(g, node, link)) {
    report(`was made at ${momentText(own)}, before the one that it revises (${momentText(revised)})`);
  }
};
