// Rules on pairs of runs, such as those on tracks and vehicles, need both runs in the graph. Computing every day for
// them would take too long, so the claims of one day of each pattern say which days could meet at all.

import { addTo, byIdentity } from '../../../base/memo';
import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';
import { membersOf } from '../../graph/reader';
import { runOf } from '../../journey/run';
import { addDays, DAY, dateAt, HOUR } from '../../time/stamp';
import { inZone, wallOf } from '../../time/zone';
import { t } from '../../vocabulary';
import { originOf } from '../clocks';
import { dayId, type SeriesDay } from '../day';
import { storedGraph } from '../derived';
import { stockIn } from '../pattern';
import type { AlikeDays } from './alike-days';
import { type Claim, claimsOnStock, claimsOnTracks, storedClaimsOn } from './claims';

/** A claim that a group makes on each of these dates, in clock times from midnight. */
interface DailyClaim extends Claim {
  readonly group: AlikeDays;
  readonly later: number;
  readonly dates: ReadonlySet<string>;
  readonly zone: string | undefined;
}

/** Runs of two groups that need the same thing at the same time of day. */
export interface Meeting {
  /** The first time that they do. */
  readonly sample: readonly [SeriesDay, SeriesDay];
  /** For each of the two, the dates on which they do. */
  readonly dates: readonly [Set<string>, Set<string>];
}

const datesByTurn = byIdentity(({ days }: AlikeDays) => {
  const turns = new Map<number, string[]>();
  for (const { later, date } of days) addTo(turns, later, date);
  return [...turns].map(([later, dates]) => ({ later, dates: new Set(dates) }));
});

/** By resource. All claims on one are in the clock times of one zone. */
function dailyClaims(graph: Graph, groups: readonly AlikeDays[]): Map<string, DailyClaim[]> {
  const claims = new Map<string, DailyClaim[]>();
  for (const group of groups) {
    const run = dayId(group.sample);
    for (const claim of [...claimsOnTracks(graph, run), ...claimsOnStock(graph, run, stockIn(group.pattern))]) {
      const zone = (claims.get(claim.resource)?.[0] ?? runOf(graph, run)).zone;
      const clock = (ms: number) => wallOf(inZone(ms, zone), zone) - originOf(group.sample);
      const [from, until] = [clock(claim.from), Math.max(clock(claim.from), clock(claim.until))];
      for (const { later, dates } of datesByTurn(group))
        addTo(claims, claim.resource, {
          ...claim,
          from: from + later,
          until: until + later,
          group,
          later,
          dates,
          zone,
        });
    }
  }
  return claims;
}

/** The same for all pairs of runs of these two groups that set out this far apart. */
export const meetingKey = (first: AlikeDays, second: AlikeDays, apart: number): string =>
  `${dayId(first.sample)} ${dayId(second.sample)} ${apart}`;

const dayOf = ({ group, later }: DailyClaim, date: string): SeriesDay => ({ series: group.series.id, date, later });

function addMeetings(meetings: Map<string, Meeting>, tried: Set<string>, a: DailyClaim, b: DailyClaim): void {
  for (let days = Math.ceil((a.from - b.until) / DAY); days <= (a.until - b.from) / DAY; days++) {
    const apart = days * DAY + b.later - a.later;
    if (a.group === b.group && apart <= 0) continue;
    const key = meetingKey(a.group, b.group, apart);
    if (tried.has(`${key} ${a.later}`)) continue;
    tried.add(`${key} ${a.later}`);
    const dateOfB = (date: string) => (days === 0 ? date : addDays(date, days));
    const dates = [...a.dates].filter((date) => b.dates.has(dateOfB(date)));
    const [first] = dates;
    if (!first) continue;
    const sample = [dayOf(a, first), dayOf(b, dateOfB(first))] as const;
    const meeting = meetings.get(key) ?? { sample, dates: [new Set(), new Set()] };
    for (const date of dates) {
      meeting.dates[0].add(date);
      meeting.dates[1].add(dateOfB(date));
    }
    meetings.set(key, meeting);
  }
}

/** A load with no end lasts for ever, and this many days of a series show what that clashes with. */
const LONGEST_CLAIM = 14 * DAY;

function daysMeeting(stored: Claim, daily: DailyClaim): SeriesDay[] {
  const wall = (ms: number) => wallOf(inZone(ms, daily.zone), daily.zone);
  const [from, until] = [wall(stored.from), wall(Math.min(stored.until, stored.from + LONGEST_CLAIM))];
  // In the hour that comes twice, the clock times of a claim may run backwards.
  const slack = until < from ? HOUR : 0;
  const days: SeriesDay[] = [];
  for (let day = Math.ceil((from - slack - daily.until) / DAY); day <= (until + slack - daily.from) / DAY; day++) {
    const date = dateAt(day * DAY);
    if (daily.dates.has(date)) days.push(dayOf(daily, date));
  }
  return days;
}

function storedClaims(graph: Graph, groups: readonly AlikeDays[], daily: ReadonlyMap<string, unknown>): Claim[] {
  const stored = storedGraph(graph);
  const stock = new Set(groups.flatMap(({ pattern }) => stockIn(pattern)));
  const isStored = (node: Term) => stored.outgoing(node).size > 0;
  const claimsTracks = [...daily.keys()].some((resource) => !stock.has(resource));
  return [
    ...[...stock].flatMap((resource) => storedClaimsOn(graph, resource, isStored)),
    ...(claimsTracks ? membersOf(stored, t('TrainRun')) : []).flatMap((run) => claimsOnTracks(graph, run)),
  ];
}

export interface Meetings {
  /** By `meetingKey`. */
  readonly meetings: ReadonlyMap<string, Meeting>;
  /** The days to compute: both of each meeting's sample, and each that could meet a stored run. */
  readonly days: readonly SeriesDay[];
}

/** The graph must have the sample of each group. */
export function meetingsAmong(graph: Graph, groups: readonly AlikeDays[]): Meetings {
  const daily = dailyClaims(graph, groups);
  const meetings = new Map<string, Meeting>();
  const tried = new Set<string>();
  for (const claims of daily.values()) {
    for (const [i, a] of claims.entries()) {
      for (const [j, b] of claims.entries()) if (i <= j || a.group === b.group) addMeetings(meetings, tried, a, b);
    }
  }
  const withStored = storedClaims(graph, groups, daily).flatMap((claim) =>
    (daily.get(claim.resource) ?? []).flatMap((each) => daysMeeting(claim, each)),
  );
  return { meetings, days: [...[...meetings.values()].flatMap(({ sample }) => sample), ...withStored] };
}
