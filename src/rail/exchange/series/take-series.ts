import { addTo } from '../../../base/memo';
import { firstFew } from '../../../base/wording';
import type { Term } from '../../../rdf/term';
import { extensionOf } from '../../extension/extension';
import { deleteRun } from '../../journey/run-edits';
import { type Calendar, calendarOf, type Days, datesText, isWithin, overlapOf } from '../../series/calendar';
import { unclearTime } from '../../series/clocks';
import type { Pattern } from '../../series/pattern';
import { patternOfRun } from '../../series/run-pattern';
import { addSeries, offsetsOf, readSeries, type Series, writePeriods } from '../../series/series';
import { addDays } from '../../time/stamp';
import { rg } from '../../vocabulary';
import type { Intake } from '../intake';
import { addImportedRun, type IncomingRun, labelOf, takeRuns } from '../runs';
import { adoptRuns, singleRuns, storeExactDays } from './exact-days';
import { groupVariants } from './group';
import type { IncomingSeries } from './incoming';
import {
  byLabel,
  countedFromEarlier,
  midnightsCrossed,
  pairSeries,
  runsBeside,
  seriesIn,
  trainNote,
  type Wanted,
} from './known-series';
import { dropOtherDays } from './single-days';
import { periodsOf, updateSeries } from './update-series';
import { type IncomingDay, splitAtMidnight, type Variant, variantOf } from './variants';

const MOST_NAMED = 5;
const CLOCK_CHOICES = { earlier: 'earlier', later: 'later', 'running-times': 'running times' } as const;

/** Only the days whose first run leaves within these. */
function within(variant: Variant, wanted: Days | undefined): Variant {
  if (!wanted) return variant;
  return {
    ...variant,
    span: overlapOf(variant.span, wanted),
    days: variant.days.filter(({ date }) => isWithin(date, wanted)),
  };
}

const runsOf = ({ days, interval }: Variant): IncomingRun[] =>
  days.flatMap(({ runAt }) => offsetsOf({ interval }).map(runAt));

/** For each timetable, a run that is in the draft only until its pattern has been read from it. */
function addModels(intake: Intake, variants: readonly Variant[]): Map<string, { id: Term; date: string }> {
  const models = new Map<string, { id: Term; date: string }>();
  for (const { timetable, model } of variants.flatMap(({ days }) => days)) {
    if (models.has(timetable)) continue;
    const id = addImportedRun(intake, model.run);
    model.run.finish?.(id);
    model.run.describe?.(id);
    models.set(timetable, { id, date: model.date });
  }
  return models;
}

function takePatterns({ draft, notes }: Intake, models: ReturnType<typeof addModels>): Map<string, Pattern> {
  const patterns = new Map<string, Pattern>();
  const lost = new Set<string>();
  for (const [timetable, { id, date }] of models) {
    const pattern = patternOfRun(draft, id, { date, later: 0 });
    patterns.set(timetable, pattern);
    for (const field of extensionOf(draft).fields)
      if (draft.objects(id, field.id).length > 0 && !pattern.run[field.id]) lost.add(`“${field.label}”`);
    deleteRun(draft, id);
  }
  if (lost.size > 0)
    notes.push(`A value of ${firstFew([...lost], MOST_NAMED)} belongs to one run, so the series are left without it.`);
  return patterns;
}

interface WantedSeries extends Wanted, Variant {
  readonly label: string;
}

/** Working a calendar out costs a millisecond, and a feed's trips share a few. */
function calendarFinder(): (dates: readonly string[]) => Calendar {
  const known = new Map<string, Calendar>();
  return (dates) => {
    const calendar = known.get(dates.join()) ?? calendarOf(dates);
    known.set(dates.join(), calendar);
    return calendar;
  };
}

/** Whether a clock change skips or repeats one of its times. */
function hasUnclearTime({ draft }: Intake, { days, patterns, interval }: WantedSeries): boolean {
  const isUnclear = ({ date }: IncomingDay) => {
    const pattern = patterns.get(date);
    return !!pattern && offsetsOf({ interval }).some((later) => unclearTime(draft, pattern, { date, later }));
  };
  return days.some((day) => day.isNearClockChange && isUnclear(day));
}

/** A train that has moved over midnight keeps the days of its series, and with them what is stored for each. */
function onDaysOf(known: readonly Series[], wanted: WantedSeries): WantedSeries {
  const days = midnightsCrossed(wanted, known);
  if (days === 0) return wanted;
  const earlier = (date: string) => addDays(date, -days);
  return {
    ...wanted,
    ...countedFromEarlier(wanted, days),
    days: wanted.days.map((day) => ({ ...day, date: earlier(day.date) })),
    span: { first: earlier(wanted.span.first), last: earlier(wanted.span.last) },
  };
}

/** The series of the project that each of the file's is, with the file's days counted as that series counts them. */
function paired(all: readonly WantedSeries[], known: readonly Series[]): [WantedSeries, Series | undefined][] {
  const aligned = all.map((wanted) => ({ wanted, moved: onDaysOf(known, wanted) }));
  const pairs = pairSeries(
    aligned.map(({ moved }) => moved),
    known,
  );
  return aligned.map(({ wanted, moved }) => [pairs.has(moved) ? moved : wanted, pairs.get(moved)]);
}

const BESIDE = 'It is added beside a series with the same ends and other times. If it replaces that one, delete that.';

/**
 * The runs in `apart` are other trips of the file, so no series takes them for its own. Gives the series that the
 * project had and the file has too.
 */
function writeAll(intake: Intake, all: readonly WantedSeries[], apart: ReadonlySet<Term>): Set<Term> {
  const { draft, options } = intake;
  const known = byLabel(seriesIn(draft));
  const singles = singleRuns(intake, apart);
  const calendarFor = calendarFinder();
  const trains = new Map<string, WantedSeries[]>();
  for (const wanted of all) addTo(trains, wanted.label, wanted);

  const add = ({ patterns, interval }: WantedSeries, pattern: Pattern) => {
    const id = addSeries(draft, pattern, { calendar: calendarFor([...patterns.keys()]), interval });
    const [, ...later] = periodsOf(patterns);
    if (later.length > 0) writePeriods(draft, id, [...readSeries(draft, id).periods, ...later]);
    intake.count('series');
    return id;
  };
  const updated = new Set<Term>();
  for (const [label, wantedSeries] of trains) {
    const pairs = paired(wantedSeries, known.get(label) ?? []);
    for (const [, old] of pairs) if (old) updated.add(old.id);
    const unpaired = (known.get(label) ?? []).filter(({ id }) => !updated.has(id));
    for (const [wanted, old] of pairs) {
      const [pattern] = wanted.patterns.values();
      if (!pattern) continue;
      const update =
        old &&
        updateSeries(draft, readSeries(draft, old.id), wanted, { span: wanted.span, datedRuns: intake.datedRuns });
      const id = old?.id ?? add(wanted, pattern);
      if (options.clockChange && hasUnclearTime(intake, wanted))
        draft.setText(id, rg('clockChange'), CLOCK_CHOICES[options.clockChange]);
      const series = readSeries(draft, id);
      const reported = adoptRuns(intake, series, wanted.days, singles);
      storeExactDays(intake, series, wanted.days, update?.changed ?? new Set());

      const notes = [...(update?.notes ?? [])];
      if (update && notes.length > 0) intake.count('changed series');
      else if (update) intake.known++;
      if (!old && unpaired.some((other) => runsBeside(other, wanted))) notes.push(BESIDE);
      if (reported.length > 0) notes.push(`Left as reported on: ${datesText(reported)}.`);
      intake.notes.push(...trainNote(label, notes));
    }
  }
  return updated;
}

/**
 * Takes in trains with calendars: as series, or as plain runs where one has a single day. The series are written by the
 * function that this gives, which is to be called once all is said of their runs.
 */
export function beginSeries(intake: Intake, incoming: readonly IncomingSeries[]): () => void {
  const hasOneRun = ({ dates, interval }: IncomingSeries) => dates.length === 1 && !interval;
  // One day that was asked for is read as it is: no other day of that train needs to make sense.
  if (intake.options.date && incoming.every(hasOneRun)) {
    takeRuns(
      intake,
      incoming.flatMap(({ dates, runOn }) => dates.map((date) => runOn(date, 0))),
    );
    return () => undefined;
  }
  const variants = incoming
    .map((each) => variantOf(intake.draft, each))
    .flatMap((variant) => splitAtMidnight(intake.draft, variant))
    .map((variant) => within(variant, intake.days))
    .filter(({ days }) => days.length > 0);
  const groups = groupVariants(variants);
  const singles = groups
    .filter(({ days }) => days.length === 1)
    .map((variant) => ({ date: variant.days[0]?.date ?? '', span: variant.span, runs: runsOf(variant) }));
  const taken = takeRuns(
    intake,
    singles.flatMap(({ runs }) => runs),
  );
  const several = groups.filter(({ days }) => days.length > 1);
  const models = addModels(intake, several);
  return () => {
    const patterns = takePatterns(intake, models);
    const wanted = several.map((variant) => ({
      ...variant,
      label: labelOf(variant.days[0]?.model.run ?? {}),
      patterns: new Map(
        variant.days.flatMap(({ date, timetable }) => {
          const pattern = patterns.get(timetable);
          return pattern ? [[date, pattern] as const] : [];
        }),
      ),
    }));
    const updated = wanted.length > 0 ? writeAll(intake, wanted, new Set(taken.values())) : new Set<Term>();
    // With a date, the file's other days were not read.
    if (intake.options.date) return;
    const singleDays = singles.map(({ runs, ...day }) => ({
      ...day,
      runs: runs.flatMap((run) => taken.get(run) ?? []),
    }));
    dropOtherDays(intake, singleDays, updated);
  };
}

export const takeSeries = (intake: Intake, incoming: readonly IncomingSeries[]): void =>
  beginSeries(intake, incoming)();
