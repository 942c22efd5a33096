import type { Term } from '../../rdf/term';
import { amountOf, type Values } from '../fleet/characteristics';
import type { Slot } from '../fleet/composition';
import { compositionsOfRun, formedFrom } from '../fleet/run-train';
import { readStock, type Stock } from '../fleet/stock';
import { typeIdOf } from '../fleet/vehicle';
import { type Authorisation, authorisationOn, modesOf, readType, type VehicleType } from '../fleet/vehicle-type';
import { isA, type Reader } from '../graph/reader';
import { cachedView } from '../graph/tracker';
import { type Run, readRun } from '../journey/run';
import { type Point, plannedAt, readTimetable } from '../journey/timetable';
import { inForce, statesOfTrain } from '../states/state';
import { era, t } from '../vocabulary';
import { linesAt } from './line';
import { type Platform, platformKey, platformsAt } from './platforms';
import { readSite, type Site } from './site';

/** The vehicles of one type in a train, as authorised on the run's date. */
export interface Batch {
  readonly type: VehicleType;
  readonly vehicles: readonly Stock[];
  readonly authorisation: Authorisation | undefined;
  readonly modes: readonly Values[];
  readonly pulls: boolean;
}

export interface Consist {
  readonly batches: readonly Batch[];
  /** A traction unit has no type, so it may be able to use any power. */
  readonly unknownTraction: boolean;
  /** Of its slowest vehicle, in km/h. */
  readonly speed: number | undefined;
}

export interface Call extends Point {
  readonly site: Site | undefined;
  readonly inNet: boolean;
  /** The smallest section that leaves here. */
  readonly section: Term | undefined;
  readonly stop: Term | undefined;
  readonly standsAt: Platform | undefined;
  /** As the train leaves. */
  readonly consist: Consist;
  /** The greater of its lengths on arriving and leaving, in metres. */
  readonly trainLength: number | undefined;
}

/** All that the rules on the net and the fleet read of a run, as far as it is not cancelled. */
export interface Plan {
  readonly run: Run;
  readonly calls: readonly Call[];
}

export const isInNet = (g: Reader, place: Term): boolean =>
  isA(g, place, era('OperationalPoint')) || linesAt(g, place).length > 0;

const topSpeed = (modes: readonly Values[]): number =>
  Math.max(
    ...modes.map(({ speed, designSpeed }) => Math.min(amountOf(speed) ?? Infinity, amountOf(designSpeed) ?? Infinity)),
  );

function readConsist(g: Reader, slots: readonly Slot[], date: string | undefined): Consist {
  const batches = new Map<Term, Batch>();
  let unknownTraction = false;
  for (const { vehicle, tractionRole, loadRole } of slots) {
    if (vehicle === undefined) continue;
    const [stock, id] = [readStock(g, vehicle), typeIdOf(g, vehicle)];
    const pulls = !!tractionRole || (stock.kind === 'locomotive' && !loadRole);
    unknownTraction ||= pulls && id === undefined;
    if (id === undefined) continue;
    const batch = batches.get(id);
    const type = batch?.type ?? readType(g, id);
    const authorisation = authorisationOn(type, date);
    const [modes, vehicles] = [batch?.modes ?? modesOf(type, authorisation), [...(batch?.vehicles ?? []), stock]];
    batches.set(id, { type, authorisation, modes, vehicles, pulls: pulls || !!batch?.pulls });
  }
  const speed = Math.min(...[...batches.values()].map(({ modes }) => topSpeed(modes)));
  return { batches: [...batches.values()], unknownTraction, speed: speed < Infinity ? speed : undefined };
}

function readPlan(g: Reader, id: Term): Plan {
  const run = readRun(g, id);
  if (run.cancelled || run.schedule === undefined) return { run, calls: [] };
  const { points, joints, stops } = readTimetable(g, run.schedule);
  const compositions = compositionsOfRun(g, { run, points });
  const lengths = statesOfTrain(g, run.train).filter(({ kind }) => kind === 'length');
  const consists = new Map<Term | undefined, Consist>();
  let now = run.departure?.ms ?? Infinity;
  const calls = points.slice(0, points.findIndex((point) => point.cancelled) + 1 || undefined).map((point, i): Call => {
    const { place, platform } = point;
    now = plannedAt(point, 'departure')?.ms ?? now;
    const composition = formedFrom(compositions, i);
    const consist = consists.get(composition?.id) ?? readConsist(g, composition?.slots ?? [], run.date);
    consists.set(composition?.id, consist);
    const moments = [plannedAt(point, 'arrival')?.ms ?? now, now];
    return {
      ...point,
      consist,
      site: place === undefined ? undefined : readSite(g, place),
      inNet: place !== undefined && isInNet(g, place),
      section: joints[i]?.departure.at(-1)?.id,
      stop: stops[i],
      standsAt:
        place && platform
          ? platformsAt(g, place).find(({ name }) => platformKey(name) === platformKey(platform))
          : undefined,
      trainLength: amountOf(moments.flatMap((ms) => inForce(lengths, ms)?.values[t('hasLengthInMeters')] ?? [])),
    };
  });
  return { run, calls };
}

export const planOf = cachedView(readPlan);
