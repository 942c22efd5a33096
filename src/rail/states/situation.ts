import type { Term } from '../../rdf/term';
import { loadsAsRun } from '../fleet/aboard';
import { type Composition, hasVehicle, trainsWith } from '../fleet/composition';
import { goodsText } from '../fleet/goods';
import { type Load, loadEnd, loadsOf } from '../fleet/loads';
import { compositionsOfRun, formedFrom, readTrip } from '../fleet/run-train';
import { readStock, stockText } from '../fleet/stock';
import type { Reader } from '../graph/reader';
import { delayAt, sidesOf, withReports } from '../journey/reports';
import { type Run, readRun, runLabel, runsOfTrain } from '../journey/run';
import { SIDES } from '../journey/schedule';
import { expectedStays } from '../journey/stays';
import type { RunView } from '../journey/view';
import { placeName, zoneOf } from '../places/place';
import { latenessText, momentText } from '../time/format';
import { BY_TRUST, type Role } from '../time/roles';
import type { Time } from '../time/stamp';
import { t } from '../vocabulary';
import { lastExpected } from './expected-place';
import { type State, statesOfRun } from './state';
import { tiedRun } from './ties';

export interface Sighting {
  readonly role: Role;
  readonly place: string;
  readonly event: 'arrival' | 'departure' | 'pass' | 'seen';
  readonly time: Time;
  readonly zone: string | undefined;
  readonly delay?: number | undefined;
  /** The row of the timetable, where the place is on it. */
  readonly index?: number | undefined;
}

/** The last that is known of the train at `ms`: by actual times, else forecasts, else the plan. */
export function whereAt(g: Reader, run: RunView, ms: number): Sighting | undefined {
  for (const role of BY_TRUST) {
    const onRoute = run.rows.flatMap((row, index) =>
      SIDES.flatMap((side): Sighting[] => {
        const time = row.dropped || (row.cancelled && side === 'departure') ? undefined : row[side][role];
        const delay = role === 'Planned' ? undefined : delayAt(row, side, role);
        return time
          ? [{ role, time, delay, index, place: row.name, zone: row.zone, event: row.pass ? 'pass' : side }]
          : [];
      }),
    );
    const elsewhere = run.states.flatMap((state): Sighting[] => {
      const place = state.values[t('atOperationalLocation')];
      const counted = sidesOf(state).length > 0 && run.rows.some((row) => row.place === place);
      if (state.kind !== 'location' || state.role !== role || !state.from || counted) return [];
      return [{ role, time: state.from, place: placeName(g, place), zone: zoneOf(g, place), event: 'seen' }];
    });
    const last = [...onRoute, ...elsewhere]
      .filter(({ time }) => time.ms <= ms)
      .sort((a, b) => a.time.ms - b.time.ms)
      .at(-1);
    if (last) return last;
  }
  return undefined;
}

const VERBS = { arrival: 'arrived at', departure: 'left', pass: 'passed', seen: 'been at' };
const DEEDS = { arrival: 'Arrived', departure: 'Left', pass: 'Passed', seen: 'Reported' };

/** Where the train is expected to be at `ms`, if that is not where the sighting has it. */
function expectationText({ rows, cancelled }: RunView, sighting: Sighting, ms: number): string | undefined {
  const [first] = rows;
  if (cancelled || !first) return undefined;
  const expected = lastExpected(rows, ms);
  const row = expected && rows[expected.index];
  if (!row) return sighting.event === 'seen' ? undefined : `By its reported times, it has not left ${first.name} yet.`;

  const event = row.pass ? 'pass' : expected.side;
  if (expected.index === sighting.index && event === sighting.event) return undefined;
  const next = rows[expected.index + 1];
  return event === 'arrival' || !next
    ? `By now it is expected to be at ${row.name}.`
    : `By now it is expected to be between ${row.name} and ${next.name}.`;
}

export interface SightingText {
  readonly headline: string;
  readonly detail: string;
  /** The place that the train's vehicles and loads go by, where it is not that of the headline. */
  readonly expectation?: string | undefined;
}

export function sightingText(run: RunView, sighting: Sighting | undefined, ms: number): SightingText {
  if (!sighting)
    return {
      headline: run.cancelled ? 'The run is cancelled' : `Has not left ${run.rows[0]?.name ?? 'its origin'} yet`,
      detail: '',
    };
  const { role, place, event, delay, index } = sighting;
  const lateness = delay === undefined ? '' : `, ${latenessText(delay)}`;
  const expectation = expectationText(run, sighting, ms);
  const next = index === undefined || expectation ? undefined : run.rows[index + 1];
  const onward = next && !next.dropped ? ` Next: ${next.name}.` : '';
  const when = momentText(sighting.time, sighting.zone);
  if (role === 'Actual')
    return {
      headline: `Last seen at ${place}${lateness}`,
      detail: `${DEEDS[event]} at ${when}.${onward}`,
      expectation,
    };
  return { headline: `Should have ${VERBS[event]} ${place}${lateness}`, detail: `At ${when}.${onward}`, expectation };
}

export interface Episode {
  readonly state: State;
  readonly text: string;
  readonly run: Run | undefined;
}

/** The runs in which a vehicle sets out, or joins on the way, with the times at which it joins and is left behind. */
function runsWith(g: Reader, vehicle: Term): { run: Run; composition: Composition }[] {
  return trainsWith(g, vehicle)
    .flatMap((train) => runsOfTrain(g, train))
    .flatMap((id) => {
      const trip = readTrip(g, id);
      const compositions = compositionsOfRun(g, trip);
      const formed = Array.from({ length: Math.max(trip.points.length - 1, 1) }, (_, row) =>
        formedFrom(compositions, row),
      );
      const joins = formed.findIndex((each) => each && hasVehicle(each, vehicle));
      const leaves = formed.findLastIndex((each) => each && hasVehicle(each, vehicle)) + 1;
      const composition = formed[joins];
      if (!composition) return [];
      const stays = expectedStays(withReports(g, trip.points, statesOfRun(g, id)));
      const from = stays[joins]?.[joins === 0 ? 'departure' : 'arrival'] ?? composition.from;
      const to = leaves < formed.length ? stays[leaves]?.arrival : composition.to;
      return [{ run: trip.run, composition: { ...composition, from, to } }];
    });
}

/** A load as its unit sees it, or as its wagon does. */
export const carriageText = ({ wagon, units }: Load, isUnit: boolean): string =>
  isUnit
    ? `On ${wagon ? stockText(wagon) : 'an unknown wagon'}`
    : `Carries ${units.map(stockText).join(', ') || 'goods'}`;

/** What is known of a wagon or a load unit, in the order of time. */
export function historyOf(g: Reader, id: Term): Episode[] {
  const { isUnit } = readStock(g, id);
  const loads = loadsAsRun(g, loadsOf(g, id));
  const runByTimes = (load: Load) => {
    const [from, until] = [load.from?.ms ?? 0, loadEnd(load, loads) ?? 0];
    return (load.wagon ? runsWith(g, load.wagon.id) : []).find(
      ({ run }) => (run.departure?.ms ?? Infinity) <= until && (run.arrival?.ms ?? 0) > from,
    )?.run;
  };
  const carried = loads.map((load): Episode => {
    const tied = tiedRun(g, load.id);
    const text = [carriageText(load, isUnit), goodsText(load.goods)].filter(Boolean).join(' · ');
    return { state: load, run: tied === undefined ? runByTimes(load) : readRun(g, tied), text };
  });
  const formed = runsWith(g, id).map(({ run, composition }): Episode => {
    const position = composition.slots.findIndex((slot) => slot.vehicle === id) + 1;
    const text = `Position ${position} of ${composition.slots.length} in run ${runLabel(run)}`;
    return { state: composition, run, text };
  });
  return [...carried, ...formed].sort((a, b) => (a.state.from?.ms ?? 0) - (b.state.from?.ms ?? 0));
}
