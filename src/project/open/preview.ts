import { keepOntology } from '../../graphol/import/keep-ontology';
import { type FeedOutline, outlineOf } from '../../rail/exchange/gtfs/choice';
import type { ImportOptions } from '../../rail/exchange/source';
import { guessLayout, type Layout, type OwnColumns } from '../../rail/exchange/tables/layout';
import { ownColumns } from '../../rail/exchange/tables/own-columns';
import { titleOf } from '../../rail/exchange/tables/take-sheets';
import { allRuns } from '../../rail/journey/run';
import { markedClock } from '../../rail/time/format';
import { isDate } from '../../rail/time/stamp';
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
  const [feed] = files.flatMap(({ source }) => (source.kind === 'gtfs' ? [outlineOf(source.feed, date)] : []));
  try {
    const { project: after, ...outcome } = importSources(project, files, options);
    const news = allRuns(railGraph(after)).filter(({ id }) => project.data.outgoing(id).size === 0);
    const firstRuns = news
      .slice(0, ROWS_SHOWN)
      .map(({ title, date = '', departure, arrival }) => [
        title,
        date,
        ...[departure, arrival].map((time) => (time ? markedClock(time, undefined, date) : '')),
      ]);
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
