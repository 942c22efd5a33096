import type { Term } from '../../rdf/term';
import { type Composition, compositionsOf, trainsWith } from '../fleet/composition';
import { type Load, loadEnd, loadsOf } from '../fleet/loads';
import { readStock, type Stock, stockText } from '../fleet/stock';
import type { Reader } from '../graph/reader';
import { delayAt, sidesOf } from '../journey/reports';
import { type Run, readRun, runLabel, runsOfTrain } from '../journey/run';
import { SIDES } from '../journey/schedule';
import type { Point } from '../journey/timetable';
import type { RunView } from '../journey/view';
import { placeName, zoneOf } from '../places/place';
import { latenessText, momentText } from '../time/format';
import { BY_TRUST, type Role } from '../time/roles';
import type { Time } from '../time/stamp';
import { t } from '../vocabulary';
import { inForce, type State } from './state';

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

export function sightingText(run: RunView, sighting: Sighting | undefined): { headline: string; detail: string } {
  if (!sighting)
    return {
      headline: run.cancelled ? 'The run is cancelled' : `Has not left ${run.rows[0]?.name ?? 'its origin'} yet`,
      detail: '',
    };
  const { role, place, event, delay, index = Number.NaN } = sighting;
  const lateness = delay === undefined ? '' : `, ${latenessText(delay)}`;
  const next = run.rows[index + 1];
  const onward = next && !next.dropped ? ` Next: ${next.name}.` : '';
  const when = momentText(sighting.time, sighting.zone);
  if (role === 'Actual')
    return { headline: `Last seen at ${place}${lateness}`, detail: `${DEEDS[event]} at ${when}.${onward}` };
  return { headline: `Should have ${VERBS[event]} ${place}${lateness}`, detail: `At ${when}.${onward}` };
}

export interface Carried {
  readonly unit: Stock;
  readonly wagon: Stock;
  readonly load: Load;
}

/** The units on these wagons at `ms`. A unit that is actually elsewhere is not here, whatever was planned. */
export function carriedAt(g: Reader, wagons: readonly (Term | undefined)[], ms: number): Carried[] {
  const units = new Map(
    wagons
      .flatMap((wagon) => (wagon ? loadsOf(g, wagon) : []))
      .flatMap((load) => load.units.map((unit) => [unit.id, unit] as const)),
  );
  return [...units.values()].flatMap((unit) => {
    const load = inForce(loadsOf(g, unit.id), ms);
    return load?.wagon && wagons.includes(load.wagon.id) ? [{ unit, wagon: load.wagon, load }] : [];
  });
}

export interface Episode {
  readonly state: State;
  readonly text: string;
  readonly run: Run | undefined;
}

/** The runs in which a vehicle sets out, or joins on the way. */
function runsWith(g: Reader, vehicle: Term): { run: Run; composition: Composition }[] {
  return trainsWith(g, vehicle).flatMap((train) => {
    const all = compositionsOf(g, train);
    return runsOfTrain(g, train).flatMap((id) => {
      const run = readRun(g, id);
      const [start, end] = [run.departure?.ms ?? -Infinity, run.arrival?.ms ?? Infinity];
      const during = [inForce(all, start), ...all.filter(({ from }) => from && from.ms > start && from.ms < end)];
      const composition = during.find((each) => each?.slots.some((slot) => slot.vehicle === vehicle));
      return composition ? [{ run, composition }] : [];
    });
  });
}

/** What is known of a wagon or a load unit, in the order of time. */
export function historyOf(g: Reader, id: Term): Episode[] {
  const [{ isUnit }, loads] = [readStock(g, id), loadsOf(g, id)];
  const carried = loads.map((load): Episode => {
    const [from, until] = [load.from?.ms ?? 0, loadEnd(load, loads) ?? 0];
    const run = (load.wagon ? runsWith(g, load.wagon.id) : []).find(
      ({ run }) => (run.departure?.ms ?? Infinity) <= until && (run.arrival?.ms ?? 0) > from,
    )?.run;
    const text = isUnit
      ? `On ${load.wagon ? stockText(load.wagon) : 'an unknown wagon'}`
      : `Carries ${load.units.map(stockText).join(', ')}`;
    return { state: load, run, text };
  });
  const formed = runsWith(g, id).map(({ run, composition }): Episode => {
    const position = composition.slots.findIndex((slot) => slot.vehicle === id) + 1;
    const from = run.departure && run.departure.ms > (composition.from?.ms ?? 0) ? run.departure : composition.from;
    return {
      state: { ...composition, from },
      run,
      text: `Position ${position} of ${composition.slots.length} in run ${runLabel(run)}`,
    };
  });
  return [...carried, ...formed].sort((a, b) => (a.state.from?.ms ?? 0) - (b.state.from?.ms ?? 0));
}

/** A train that sets out before its first planned composition begins, as after a change of time, is formed that way. */
export const formedAt = (
  run: Pick<RunView, 'compositions' | 'departure'> & { readonly rows: readonly Point[] },
  ms: number,
): Composition | undefined =>
  inForce(run.compositions, ms) ??
  run.compositions.find(
    ({ role, from }) =>
      role === 'Planned' &&
      from &&
      from.ms > ms &&
      run.departure &&
      ms >= run.departure.ms &&
      from.ms < (run.rows[1]?.arrival.Planned?.ms ?? 0),
  );
