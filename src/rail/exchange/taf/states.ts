import type { Term } from '../../../rdf/term';
import type { XmlElement } from '../../../rdf/xml';
import { compositionsOf, type Slot } from '../../fleet/composition';
import { setComposition, stockFinder } from '../../fleet/edits';
import { compositionsOfRun, readTrip } from '../../fleet/run-train';
import { retimeState } from '../../fleet/tie-edits';
import { formTrain } from '../../fleet/train-edits';
import { Refusal } from '../../graph/draft';
import { one } from '../../graph/reader';
import { visitAt } from '../../journey/reports';
import { timetableOf } from '../../journey/run-edits';
import { addState, decimal, ensureTrain, type StateFacts } from '../../states/edits';
import { startOf, statesOfRun, statesOfTrain } from '../../states/state';
import type { Time } from '../../time/stamp';
import { rg, t } from '../../vocabulary';
import type { Intake } from '../intake';
import { all, child, nameOf, text } from './elements';
import { momentAt, placeAt } from './locations';
import { runOfMessage } from './run-of-message';

/** By `TrainLocationStatus`: at the destination, at the origin, on the way in and out, and through. */
const EVENTS: Readonly<Record<string, string>> = {
  '01': 'Arrival',
  '02': 'Departure',
  '03': 'Arrival',
  '04': 'Departure',
  '05': 'Pass',
};

function addOnce(intake: Intake, run: Term, facts: StateFacts): void {
  const { draft } = intake;
  const isKnown = [...statesOfRun(draft, run), ...statesOfTrain(draft, one(draft, run, t('hasTrain')))].some(
    (state) =>
      state.kind === facts.kind &&
      state.role === facts.role &&
      startOf(state) === facts.from.ms &&
      Object.entries(facts.values ?? {}).every(([predicate, value]) => one(draft, state.id, predicate) === value),
  );
  if (isKnown) intake.known++;
  else {
    addState(draft, run, facts);
    intake.count('state');
  }
}

/** Running information gives an actual location state, and a forecast one for each of its locations. */
export function takeReports(intake: Intake, message: XmlElement): void {
  const reports = all(message, 'TrainLocationReport');
  if (reports.length === 0) throw new Refusal('The message has no location report.');
  const sent = text(message, 'MessageDateTime');
  const read = reports.map((report) => {
    const place = placeAt(intake, report);
    return {
      report,
      place,
      from: momentAt(intake, text(report, 'LocationDateTime') ?? '', place),
      issued: sent ? momentAt(intake, sent, place) : undefined,
    };
  });
  for (const { report, place, from, issued } of read) {
    const booked = text(report, 'BookedLocationDateTime');
    const event = EVENTS[text(report, 'TrainLocationStatus')?.padStart(2, '0') ?? ''];
    const run = runOfMessage(intake, message, booked ? momentAt(intake, booked, place) : from);
    if (run === undefined) continue;
    addOnce(intake, run, {
      kind: 'location',
      role: nameOf(message) === 'TrainRunningForecastMessage' ? 'Forecast' : 'Actual',
      from,
      issued,
      values: { [t('atOperationalLocation')]: place, [rg('event')]: event && rg(event) },
    });
  }
}

/** Ties it to the row of the timetable. At a place that the run does not call at, it has only its time. */
function takeComposition(intake: Intake, run: Term, row: number, from: Time, slots: readonly Slot[]): void {
  const { draft } = intake;
  const train = ensureTrain(draft, run);
  const vehicles = (some: readonly Slot[]) => `${some.map(({ vehicle }) => vehicle)}`;
  const there = [
    ...compositionsOf(draft, train).filter((known) => startOf(known) === from.ms),
    ...compositionsOfRun(draft, readTrip(draft, run)).filter(
      (known) => known.fromRow === row && known.tiedBy === 'calls',
    ),
  ];
  if (there.some((known) => known.role === 'Actual' && vehicles(known.slots) === vehicles(slots))) {
    intake.known++;
    return;
  }
  if (row < 0) setComposition(draft, train, { from, role: 'Actual' }, slots);
  else retimeState(draft, formTrain(draft, run, row, 'Actual', slots), { from });
  intake.count('composition');
}

/** Each journey section gives the train's composition, mass and length from its origin on. */
export function takeCompositions(intake: Intake, message: XmlElement): void {
  const { draft } = intake;
  const sections = all(message, 'TrainCompositionJourneySection');
  if (sections.length === 0) throw new Refusal('The message has no journey section.');
  const find = stockFinder(draft);
  for (const section of sections) {
    const [origin] = all(section, 'JourneySectionOrigin');
    const place = placeAt(intake, origin);
    const booked = text(origin, 'BookedLocationDateTime');
    const about = momentAt(
      intake,
      booked ?? text(message, 'ScheduledTimeAtHandover') ?? text(message, 'MessageDateTime') ?? '',
      place,
    );
    const run = runOfMessage(intake, message, about);
    if (run === undefined) continue;
    const points = timetableOf(draft, run)?.points ?? [];
    const row = visitAt(points, place, about, 'departure');
    const planned = points[row]?.departure.Planned;
    const from = booked || !planned ? about : { ms: planned.ms, offset: planned.offset };
    takeComposition(intake, run, row, from, slotsOf(section, find));
    for (const [kind, element, predicate] of [
      ['mass', 'TrainWeight', 'hasMassInTons'],
      ['length', 'TrainLength', 'hasLengthInMeters'],
    ] as const) {
      const value = Number(text(child(section, 'TrainRunningData'), element));
      if (value > 0) addOnce(intake, run, { kind, role: 'Actual', from, values: { [t(predicate)]: decimal(value) } });
    }
  }
}

/** The first digit of a traction mode is 1 at the front, 2 after a given wagon, and higher at the rear. */
function slotsOf(section: XmlElement, find: ReturnType<typeof stockFinder>): Slot[] {
  const locomotives = all(section, 'LocoIdent').map((loco, index) => {
    const [role = '1', rank = '1'] = text(loco, 'TractionMode') ?? '';
    const after = role === '1' ? 0 : role === '2' ? Number(text(loco, 'TractionPositionInTrain') ?? 0) : 1000;
    const vehicle = find(
      text(loco, 'LocoNumber') ??
        `Locomotive ${index + 1} of ${text(section, 'PrimaryLocationName') ?? `line ${section.line}`}`,
      'locomotive',
    );
    return {
      at: after + 0.5 + Number(rank) / 100,
      slot: { vehicle, tractionRole: role === '1' && rank === '1' ? t('leadingLocomotiveRole') : undefined },
    };
  });
  const wagons = all(section, 'WagonData').map((wagon, index) => {
    const number = text(wagon, 'WagonNumberFreight');
    if (!number) throw new Refusal(`The wagon at line ${wagon.line} has no number.`);
    return { at: Number(text(wagon, 'WagonTrainPosition')) || index + 1, slot: { vehicle: find(number, 'wagon') } };
  });
  return [...locomotives, ...wagons].sort((a, b) => a.at - b.at).map(({ slot }) => slot);
}
