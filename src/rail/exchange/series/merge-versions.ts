// An RDF or project file may hold a series that the project has, under the same IRI: an older export, or a week that
// a partner sends back. Adding its triples would give the series two calendars and two patterns for a day. So the
// series is first changed as a timetable file would change it, and then the stored days of both sides are merged.
import { Graph } from '../../../rdf/graph';
import type { Iri, Term, Triple } from '../../../rdf/term';
import { type Draft, Refusal } from '../../graph/draft';
import { nameOf, one } from '../../graph/reader';
import { datesText } from '../../series/calendar';
import { dayKey, storedDays } from '../../series/day';
import { needlessTriples } from '../../series/expand';
import { patternNodes } from '../../series/pattern-triples';
import { isDayOf, isSeries, readSeries, type Series } from '../../series/series';
import { needlessNews } from '../../series/settle';
import { rg, t } from '../../vocabulary';
import { Intake } from '../intake';
import { patternLabel, trainNote } from './known-series';
import { type DayMerge, followsSeries, mergeDay } from './merge-day';
import { takeVersion } from './take-version';

const TIMING = new Set(
  [
    'firstDay',
    'lastDay',
    'weekdays',
    'addedDay',
    'removedDay',
    'intervalSeconds',
    'runsPerDay',
    'removedRun',
    'clockChange',
    'hasPattern',
  ].map((name) => rg(name)),
);

export interface MergeSetting {
  /** New IRIs start with this. */
  readonly base: Iri;
  /** The graph that `rail` reads for some data. */
  readonly read: (data: Graph) => Graph;
}

const without = (graph: Graph, remove: readonly Triple[]) => graph.apply({ remove, add: [] });
const including = (graph: Graph, add: readonly Triple[]) => graph.apply({ remove: [], add });

function edited(data: Graph, { base, read }: MergeSetting, seed: string, work: (draft: Draft) => void): Graph {
  const { draft } = new Intake(read(data), base, seed, {});
  work(draft);
  return data.apply(draft.change());
}

/** The calendar and the patterns. */
function definitionOf(file: Graph, { id }: Series): Triple[] {
  const nodes = file.objects(id, rg('hasPattern')).flatMap((pattern) => [...patternNodes(file, pattern)]);
  const timing = file.about(id).filter(([, predicate]) => TIMING.has(predicate));
  return [...timing, ...nodes.flatMap((node) => file.about(node))];
}

const placesOf = (versions: readonly Series[]) =>
  versions.flatMap(({ periods }) =>
    periods.flatMap(({ pattern }) => pattern.calls.flatMap(({ place }) => place ?? [])),
  );

/** The file, where the run and the unnamed train of a day that both store have the project's IRIs. */
function withOwnNames(file: Graph, project: Graph, versions: readonly Series[]): Graph {
  const names = new Map<Term, Term>();
  for (const { id } of versions) {
    const own = storedDays(project, id);
    for (const [key, { run }] of storedDays(file, id)) {
      const ownRun = own.get(key)?.run;
      if (ownRun === undefined) continue;
      if (run !== ownRun) names.set(run, ownRun);
      const [train, ownTrain] = [one(file, run, t('hasTrain')), one(project, ownRun, t('hasTrain'))];
      if (train && ownTrain && train !== ownTrain && !nameOf(file, train) && !nameOf(project, ownTrain))
        names.set(train, ownTrain);
    }
  }
  const remove = file.triples().filter(([subject, , object]) => names.has(subject) || names.has(object));
  const renamed = (node: Term) => names.get(node) ?? node;
  const add = remove.map(([subject, predicate, object]): Triple => [renamed(subject), predicate, renamed(object)]);
  return file.apply({ remove, add });
}

/** The dated runs that nobody has touched. Where a pattern was edited in place, they still follow the old one. */
function untouchedDays(project: Graph, file: Graph, versions: readonly Series[], { read }: MergeSetting): Triple[] {
  const days = versions.flatMap(({ id }) => [...storedDays(file, id).values()]);
  const untouched = needlessTriples(read(file), days);
  const editedInPlace = versions.filter(({ id, periods }) =>
    periods.every(({ node = '' }) => project.has(id, rg('hasPattern'), node)),
  );
  if (editedInPlace.length === 0) return untouched;
  const rest = without(file, [...untouched, ...versions.flatMap((version) => definitionOf(file, version))]);
  const asBefore = needlessNews(read(including(project, rest.triples())), project);
  const isOfEdited = ([subject]: Triple) => editedInPlace.some(({ id }) => subject.startsWith(id));
  return [...untouched, ...asBefore.filter(isOfEdited)];
}

function notesOnDays(merges: readonly (DayMerge & { readonly date: string })[]): string[] {
  const sentences = [
    [merges.filter(({ plan }) => plan === 'file'), (days: string) => `The file’s plan replaces that of ${days}.`],
    [merges.filter(({ plan }) => plan === 'project'), (days: string) => `Left with a plan of their own: ${days}.`],
    [merges.filter((merge) => merge.correctsReports), (days: string) => `The file changes reports on ${days}.`],
  ] as const;
  return sentences.flatMap(([some, sentence]) =>
    some.length > 0 ? sentence(datesText(some.map(({ date }) => date))) : [],
  );
}

/** Says which days bring a plan or reports of their own. */
function noteOnNewDays(project: Graph, file: Graph, { id }: Series): string[] {
  const own = storedDays(project, id);
  const dates = [...storedDays(file, id).values()].filter((day) => !own.has(dayKey(day))).map(({ date }) => date);
  return dates.length > 0 ? [`Taken as the file has them: ${datesText(dates)}.`] : [];
}

/** Says which days keep a plan of their own, where the file has the pattern alone. */
function noteOnOwnDays(project: Graph, file: Graph, version: Series): string[] {
  const theirs = storedDays(file, version.id);
  const dates = [...storedDays(project, version.id).values()]
    .filter((day) => isDayOf(version, day) && !theirs.has(dayKey(day)) && !followsSeries(project, version, day))
    .map(({ date }) => date);
  return dates.length > 0 ? [`The project’s plan stays, and differs from the file’s, on ${datesText(dates)}.`] : [];
}

function notesOfVersion(draft: Draft, version: Series): string[] {
  try {
    return takeVersion(draft, version);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return [`The file’s calendar and patterns are not taken. ${failure.message}`];
  }
}

/** The data with the triples of a file, and a note for each series that both have in different versions. */
export function withVersionsMerged(
  data: Graph,
  triples: readonly Triple[],
  setting: MergeSetting,
): { readonly data: Graph; readonly notes: readonly string[] } {
  const { read } = setting;
  const isKnown = ([series, predicate]: Triple) => predicate === rg('hasPattern') && isSeries(data, series);
  if (!triples.some(isKnown)) return { data: including(data, triples), notes: [] };

  const whole = Graph.of(triples);
  const versions = [...new Set(triples.filter(isKnown).map(([id]) => id))].map((id) => readSeries(whole, id));
  const places = [...new Set(placesOf(versions))];
  // A place that matched one of the project has come without its name and zone.
  const zoneless = places.filter((place) => !whole.outgoing(place).has(rg('timeZone')));
  const placed = including(
    whole,
    zoneless.flatMap((place) => data.about(place)),
  );
  const file = withOwnNames(without(placed, untouchedDays(data, placed, versions, setting)), data, versions);

  const seed = JSON.stringify(versions);
  const notes = new Map<Series, string[]>();
  const withPlaces = including(
    data,
    places.flatMap((place) => file.about(place)),
  );
  const updated = edited(withPlaces, setting, seed, (draft) => {
    for (const version of versions) notes.set(version, notesOfVersion(draft, version));
  });

  const [ours, theirs] = [read(updated), read(file)];
  const merges = versions.flatMap((version) => {
    const days = [...storedDays(theirs, version.id).values()]
      .filter(({ run }) => ours.outgoing(run).size > 0)
      .map((day) => ({ ...mergeDay(ours, theirs, day), date: day.date }));
    notes.get(version)?.unshift(...noteOnNewDays(ours, theirs, version), ...notesOnDays(days));
    notes.get(version)?.push(...noteOnOwnDays(ours, theirs, version));
    return days;
  });
  const skipped = [
    ...versions.flatMap((version) => definitionOf(file, version)),
    ...merges.flatMap((day) => day.skipped),
  ];
  const merged = updated.apply({ remove: merges.flatMap((day) => day.removed), add: without(file, skipped).triples() });
  return {
    data: edited(merged, setting, `${seed} days`, (draft) => {
      for (const { finish } of merges) finish(draft);
    }),
    notes: [...notes].flatMap(([{ periods }, sentences]) =>
      trainNote(periods[0] ? patternLabel(periods[0].pattern) : '', sentences),
    ),
  };
}
