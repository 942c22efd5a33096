import { byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import type { Term, Triple } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { subpropertiesOf } from '../extension/subproperties';
import { NO_TRAIN } from '../fleet/planned-train';
import { Draft } from '../graph/draft';
import { scheduleOf } from '../journey/run';
import { zoneOf } from '../places/place';
import { t } from '../vocabulary';
import { dayId, type SeriesDay } from './day';
import { joinSeries } from './membership';
import type { Pattern } from './pattern';
import { applyPattern, patternOfRun } from './run-pattern';
import { type ClockChoice, dateLiteral, patternOn, type Series } from './series';

/** A day is built under this name and then renamed, so that a stored run of the same name cannot get in the way. */
const SCRATCH = 'urn:railgraph:day';

/** Makes `run` a new run that follows the pattern on that day. */
export function writeDay(draft: Draft, run: Term, pattern: Pattern, day: SeriesDay, choice?: ClockChoice): void {
  draft.set(run, rdf('type'), t('TrainRun'));
  draft.set(run, t('trainDepartureDate'), dateLiteral(day.date));
  joinSeries(draft, run, day);
  applyPattern(draft, run, pattern, day, choice);
  // With no time of creation, a day gives the same triples whenever it is computed.
  const schedule = scheduleOf(draft, run);
  if (schedule !== undefined) draft.set(schedule, t('createdAt'), undefined);
}

function buildDay(graph: Graph, pattern: Pattern, day: SeriesDay, choice: ClockChoice | undefined): Draft {
  const draft = new Draft(graph, { base: `${SCRATCH}-`, seed: '' });
  writeDay(draft, SCRATCH, pattern, day, choice);
  return draft;
}

/** The triples that the data would hold if the day were stored. */
export function dayTriples(graph: Graph, series: Series, day: SeriesDay): Triple[] {
  const id = dayId(day);
  const named = (term: Term) => (term.startsWith(SCRATCH) ? id + term.slice(SCRATCH.length) : term);
  const { add } = buildDay(graph, patternOn(series, day.date), day, series.clockChange).change();
  return add.map(([subject, predicate, object]) => [named(subject), predicate, named(object)]);
}

/** The pattern as a run of that day reads back. It differs where a clock change has moved a time. */
export function patternAsRun(graph: Graph, pattern: Pattern, day: SeriesDay, choice: ClockChoice | undefined): Pattern {
  // The train is left out, or it would read back with any load that happens to be on its wagons that day.
  const draft = buildDay(graph, { ...pattern, train: NO_TRAIN, trainSet: undefined }, day, choice);
  return { ...patternOfRun(draft, SCRATCH, day), train: pattern.train, trainSet: pattern.trainSet };
}

export interface ComputedDay extends SeriesDay {
  readonly id: Term;
  readonly triples: readonly Triple[];
  /** With those that the user's subproperties imply, as in the graph that `rail` reads. */
  readonly extended: readonly Triple[];
}

export function computeDay(graph: Graph, series: Series, day: SeriesDay): ComputedDay {
  const triples = dayTriples(graph, series, day);
  const subproperties = subpropertiesOf(extensionOf(graph));
  const implied = subproperties.isEmpty ? [] : triples.flatMap((triple) => subproperties.implied(triple));
  return { ...day, id: dayId(day), triples, extended: implied.length > 0 ? [...triples, ...implied] : triples };
}

const MOST_REMEMBERED = 400;
const remembered = byIdentity((_: Series) => new Map<Term, { zones: string; extension: object; day: ComputedDay }>());

/** The same, and the very same object for as long as the series, its places' zones and the extension stay. */
export function computedDay(graph: Graph, series: Series, day: SeriesDay): ComputedDay {
  const days = remembered(series);
  const zones = patternOn(series, day.date)
    .calls.map(({ place }) => zoneOf(graph, place))
    .join();
  const [extension, known] = [extensionOf(graph), days.get(dayId(day))];
  if (known?.zones === zones && known.extension === extension) return known.day;
  if (days.size >= MOST_REMEMBERED) days.clear();
  const computed = computeDay(graph, series, day);
  days.set(computed.id, { zones, extension, day: computed });
  return computed;
}
