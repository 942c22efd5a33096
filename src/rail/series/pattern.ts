import type { Term } from '../../rdf/term';
import type { PlannedTrain } from '../fleet/planned-train';
import type { Facts } from '../graph/facts';
import type { JourneyKind } from '../journey/run';
import { SIDES, type Side } from '../journey/schedule';
import { DAY } from '../time/stamp';
import { dul, rg } from '../vocabulary';

/** The roles of times that are part of a plan. Actual and forecast times belong to one day. */
export const PLAN_ROLES = ['Planned', 'Contractual', 'Recommended', 'Updated'] as const;

/** Local clock times, in milliseconds from the midnight that begins the day. 01:00 on the next day is 25 hours. */
export type Clocks = Readonly<Partial<Record<(typeof PLAN_ROLES)[number], number>>>;

export interface PatternCall extends Readonly<Record<Side, Clocks>> {
  readonly place: Term | undefined;
  readonly pass: boolean;
  readonly depth: number;
  readonly platform?: string | undefined;
  readonly cancelled?: boolean | undefined;
  /** From UTC, for a place with no time zone. */
  readonly offset?: number | undefined;
  readonly stop: Facts;
  /** Of the sections that leave here, outermost first. */
  readonly sections: readonly Facts[];
  readonly services: readonly Facts[];
}

/** All that is planned for a run, apart from its date. */
export interface Pattern {
  /** The reference number first, and the others sorted. */
  readonly numbers: readonly string[];
  readonly kind: JourneyKind;
  readonly run: Facts;
  readonly journey: Facts;
  readonly schedule: Facts;
  readonly calls: readonly PatternCall[];
  /** A train that has a name, and so is the same one on every day. */
  readonly trainSet: Term | undefined;
  readonly train: PlannedTrain;
}

export const plannedClocks = ({ calls }: Pattern): number[] =>
  calls.flatMap((call) => SIDES.flatMap((side) => call[side].Planned ?? []));

/** 1 where the run leaves after the midnight that ends its day in the calendar. */
export const daysUntilDeparture = ({ calls }: Pattern, later = 0): number =>
  Math.floor(((calls[0]?.departure.Planned ?? 0) + later) / DAY);

export const isCancelled = ({ run }: Pattern): boolean =>
  (run[rg('cancelled')] ?? []).some((flag) => /^"(true|1)"/.test(flag));

export function shiftPattern(pattern: Pattern, by: number): Pattern {
  const shifted = (clocks: Clocks) => Object.fromEntries(Object.entries(clocks).map(([role, ms]) => [role, ms + by]));
  const calls = pattern.calls.map((call) => ({
    ...call,
    arrival: shifted(call.arrival),
    departure: shifted(call.departure),
  }));
  return { ...pattern, calls };
}

export const orderedNumbers = (numbers: readonly string[]): string[] => [
  ...numbers.slice(0, 1),
  ...numbers.slice(1).sort(),
];

/** The places, companies, vehicles and other things that a pattern names. */
export function termsIn({ run, journey, schedule, calls, trainSet, train }: Pattern): Term[] {
  const facts = [
    run,
    journey,
    schedule,
    ...calls.flatMap(({ stop, sections, services }) => [stop, ...sections, ...services]),
    ...train.compositions.flatMap((composition) => [composition.facts, ...composition.slots]),
    ...train.loads.map((load) => load.facts),
  ];
  const values = facts.flatMap((each) => Object.values(each).flat());
  return [...new Set([trainSet, ...calls.map(({ place }) => place), ...values])].filter((term) => term !== undefined);
}

/** The train set, the vehicles and the load units. */
export function stockIn({ trainSet, train }: Pattern): Term[] {
  const vehicles = train.compositions.flatMap(({ slots }) => slots.flatMap((slot) => slot[rg('vehicle')] ?? []));
  const loaded = train.loads.flatMap(({ facts }) => facts[dul('isSettingFor')] ?? []);
  return [...new Set([...(trainSet === undefined ? [] : [trainSet]), ...vehicles, ...loaded])];
}
