import { counted } from '../../base/wording';
import { keepOntology } from '../../graphol/import/keep-ontology';
import { type FeedOutline, outlineOf } from '../../rail/exchange/gtfs/choice';
import { type ImportOptions, Question } from '../../rail/exchange/source';
import { guessLayout, type Layout, type OwnColumns } from '../../rail/exchange/tables/layout';
import { ownColumns } from '../../rail/exchange/tables/own-columns';
import { titleOf } from '../../rail/exchange/tables/take-sheets';
import { wantedDays } from '../../rail/exchange/wanted-days';
import { allRuns, type Run } from '../../rail/journey/run';
import { type Days, datesOf, datesText } from '../../rail/series/calendar';
import { allSeries, seriesOf } from '../../rail/series/derived';
import { listedDay } from '../../rail/series/listing';
import { daysOf } from '../../rail/series/series';
import { longDate, markedClock } from '../../rail/time/format';
import { isDate } from '../../rail/time/stamp';
import type { Term } from '../../rdf/term';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import { addFiles } from './add-files';
import { exchangeFiles, notesOn, type ReadFile } from './content';
import { type Imported, importSources } from './import-sources';
import { OpenQuestion } from './input-error';

const ROWS_SHOWN = 5;

export interface SheetPreview {
  readonly title: string;
  readonly layout: Layout;
  readonly own: OwnColumns;
  /** The top of the sheet, down to a few rows under its headings. */
  readonly rows: readonly (readonly string[])[];
}

/** What importing would do, or what must be settled first. */
export interface Preview {
  readonly sheets: readonly SheetPreview[];
  readonly feed: FeedOutline | undefined;
  readonly question?: { readonly option: string; readonly text: string };
  readonly outcome?: Omit<Imported, 'project'> & {
    readonly changes: boolean;
    readonly firstRuns: readonly (readonly string[])[];
  };
}

/** The project as the tables will find it: with the ontologies and the data that were chosen together with them. */
async function withOtherFiles(project: Project, read: readonly ReadFile[]): Promise<Project> {
  const others = read
    .map((file) => ({ ...file, contents: file.contents.filter(({ kind }) => kind !== 'exchange') }))
    .filter(({ contents }) => contents.length > 0);
  return others.length > 0 ? (await addFiles(project, others, { toModel: keepOntology })).project : project;
}

/** The first of the new series and runs, each as its title, its days and the times at its ends. */
function firstNews(before: Project, after: Project): string[][] {
  const graph = railGraph(after);
  const isNew = ({ id }: { readonly id: Term }) => before.data.outgoing(id).size === 0;
  const cellsOf = ({ title, date, departure, arrival }: Run, days = date ? longDate(date) : '') => [
    title,
    days,
    ...[departure, arrival].map((time) => (time ? markedClock(time, undefined, date) : '')),
  ];
  const series = allSeries(graph)
    .filter(isNew)
    .slice(0, ROWS_SHOWN)
    .flatMap((each) => {
      const [day] = daysOf(each);
      const dates = datesText(datesOf(each.calendar));
      const days = each.interval ? `${dates}, ${counted(each.interval.count, 'run')} a day` : dates;
      return day ? [cellsOf(listedDay(graph, each, day), days)] : [];
    });
  const runs = allRuns(graph).filter((run) => isNew(run) && !seriesOf(graph, run.series));
  return [...series, ...runs.slice(0, ROWS_SHOWN - series.length).map((run) => cellsOf(run))];
}

/** A range that cannot be used is asked about by the import itself. */
function usableDays(options: ImportOptions): Days | undefined {
  try {
    return wantedDays(options);
  } catch (failure) {
    if (failure instanceof Question) return undefined;
    throw failure;
  }
}

export async function previewImport(
  start: Project,
  read: readonly ReadFile[],
  options: ImportOptions,
): Promise<Preview> {
  const project = await withOtherFiles(start, read);
  const own = ownColumns(railGraph(project));
  const files = exchangeFiles(read);
  const sheets = files.flatMap(({ name, source }) =>
    (source.kind === 'sheets' ? source.sheets : [])
      .filter(({ rows }) => rows.some((row) => row.some(Boolean)))
      .map((sheet) => {
        const layout = options.layouts?.[titleOf(name, sheet)] ?? guessLayout(sheet, own);
        return { title: titleOf(name, sheet), layout, own, rows: sheet.rows.slice(0, layout.header + 1 + ROWS_SHOWN) };
      }),
  );
  const date = options.date && isDate(options.date) ? options.date : undefined;
  const [feed] = files.flatMap(({ source }) =>
    source.kind === 'gtfs' ? [outlineOf(source.feed, date, usableDays(options))] : [],
  );
  if (options.date === '') return { sheets, feed, question: { option: 'date', text: 'Which day is wanted?' } };
  try {
    const { project: after, ...outcome } = importSources(project, files, options);
    const firstRuns = firstNews(project, after);
    return {
      sheets,
      feed,
      outcome: {
        ...outcome,
        notes: [...notesOn(read), ...outcome.notes],
        changes: project !== start || after.data !== project.data,
        firstRuns,
      },
    };
  } catch (failure) {
    if (!(failure instanceof OpenQuestion)) throw failure;
    return { sheets, feed, question: { option: failure.option, text: failure.message } };
  }
}
