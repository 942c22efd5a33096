import type { Term } from '../../rdf/term';
import { allRuns, scheduleOf } from '../journey/run';
import { addRun, type RunFacts, type RunRow, timetableOf } from '../journey/run-edits';
import type { Point } from '../journey/timetable';
import { editTimetable } from '../journey/write-timetable';
import { zoneOf } from '../places/place';
import type { Time } from '../time/stamp';
import { t } from '../vocabulary';
import type { Intake } from './intake';

export interface Call extends RunRow {
  readonly arrival?: Time | undefined;
  readonly departure?: Time | undefined;
}

export interface IncomingRun extends RunFacts {
  readonly rows: readonly Call[];
  /** What more to say of the run, once it is new or changed. */
  readonly finish?: (run: Term) => void;
  /** What to say of the run even where its timetable is there already. */
  readonly describe?: (run: Term) => void;
}

type Calls = readonly (Omit<Call, 'place'> & { readonly place: Term | undefined })[];

const label = ({ numbers, name }: RunFacts) => numbers?.[0] ?? name ?? '';
const identity = (run: RunFacts, calls: Calls) =>
  `${label(run)} ${calls[0]?.place} ${calls[0]?.departure?.ms} ${calls.at(-1)?.place}`;
const content = (run: RunFacts, calls: Calls) =>
  `${label(run)} ${calls.map(({ place, arrival, departure, pass, platform }) => [place, arrival?.ms, departure?.ms, !!pass, platform])}`;

/**
 * Adds the runs that are not there yet. One that is there, with the same number, first departure and ends but other
 * times or stops, takes the new timetable, as a new version if it was issued.
 */
export function takeRuns(intake: Intake, incoming: readonly IncomingRun[]): void {
  const { draft } = intake;
  const labels = new Set(incoming.map(label));
  const existing = allRuns(draft.graph)
    .filter((run) => labels.has(label(run)))
    .map((run) => {
      const calls = (timetableOf(draft, run.id)?.points ?? []).map((point) => ({
        ...point,
        arrival: point.arrival.Planned,
        departure: point.departure.Planned,
      }));
      return { id: run.id, identity: identity(run, calls), content: content(run, calls) };
    });
  const seen = new Map(existing.map((run) => [run.content, run.id]));
  const arriving = new Set(incoming.map((run) => content(run, run.rows)));
  const outdated = new Map(existing.filter((run) => !arriving.has(run.content)).map((run) => [run.identity, run.id]));
  // A run that the file itself repeats is left out whole, and so does not write over the first.
  const described = new Set<Term>();
  for (const run of incoming) {
    const same = seen.get(content(run, run.rows));
    if (same) {
      intake.known++;
      if (!described.has(same)) run.describe?.(same);
      described.add(same);
      continue;
    }
    const old = outdated.get(identity(run, run.rows));
    outdated.delete(identity(run, run.rows));
    if (old) editTimetable(draft, old, (points) => revised(intake, points, run.rows));
    const id = old ?? addImportedRun(intake, run);
    seen.set(content(run, run.rows), id);
    described.add(id);
    run.finish?.(id);
    run.describe?.(id);
    intake.count(old ? 'changed run' : 'run');
  }
}

/** Without a time of creation, so that the same file always gives the same triples. */
export function addImportedRun({ draft }: Intake, facts: RunFacts): Term {
  const run = addRun(draft, facts);
  const schedule = scheduleOf(draft, run);
  if (schedule) draft.set(schedule, t('createdAt'), undefined);
  return run;
}

/** Points that stay keep their nodes, and with them their services and other times. */
function revised({ draft }: Intake, points: readonly Point[], calls: readonly Call[]): Point[] {
  let from = 0;
  return calls.map(({ place, arrival, departure, pass = false, platform }) => {
    const at = points.findIndex((point, index) => index >= from && point.place === place);
    const old = points[at];
    from = Math.max(from, at + 1);
    const times = (side: 'arrival' | 'departure', time: Time | undefined) => {
      const { Planned: planned, ...others } = old?.[side] ?? {};
      return time ? { ...others, Planned: planned?.ms === time.ms ? planned : time } : others;
    };
    const depth = old?.pass === pass ? old.depth : Number(pass);
    return {
      ...old,
      place,
      pass,
      platform,
      depth,
      zone: zoneOf(draft, place),
      arrival: times('arrival', arrival),
      departure: times('departure', departure),
    };
  });
}
