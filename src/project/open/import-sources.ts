import { counted } from '../../base/wording';
import { type ImportOptions, Question } from '../../rail/exchange/source';
import { guessLayout, type OwnColumns } from '../../rail/exchange/tables/layout';
import { ownColumns } from '../../rail/exchange/tables/own-columns';
import { isPath } from '../../rail/exchange/taf/take-messages';
import { takeIn } from '../../rail/exchange/take-in';
import { chosenDays } from '../../rail/exchange/wanted-days';
import { needlessNews } from '../../rail/series/settle';
import { addDays } from '../../rail/time/stamp';
import type { Graph } from '../../rdf/graph';
import { ReadError } from '../../rdf/read-error';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import type { ExchangeFile } from './content';
import { InputError, OpenQuestion } from './input-error';

export interface Imported {
  readonly project: Project;
  /** "3 runs", "12 places". */
  readonly added: readonly string[];
  /** Runs and states that were there already. */
  readonly known: number;
  /** Each names its file and row, and the cause. They are left out. */
  readonly badRows: readonly string[];
  readonly notes: readonly string[];
}

const pluralOf = (noun: string) =>
  noun.endsWith('series') ? noun : `${noun.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(s|x|ch|sh)$/, '$1e')}s`;

/** Lists of places come before the timetables that need their zones, and those before reports on them. */
function rank({ source }: ExchangeFile, own: OwnColumns): number {
  if (source.kind === 'taf') return source.messages.some(isPath) ? 1 : 2;
  return source.kind === 'sheets' && source.sheets.some((sheet) => guessLayout(sheet, own).kind === 'places') ? 0 : 1;
}

/** A day of a series is stored to take a row's own values, which may turn out to be those that it had. */
function withoutNeedlessDays(project: Project, before: Graph): Graph {
  const remove = needlessNews(railGraph(project), before);
  if (remove.length === 0) return project.data;
  const data = project.data.apply({ remove, add: [] });
  const change = before.changeTo(data);
  return change.add.length + change.remove.length === 0 ? before : data;
}

/** How many days before and after the chosen ones a run may leave, and still be what a report is about. */
const DAYS_AROUND = 3;

/** The graph with the files' timetables for some more days than are chosen. It tells which day a report belongs to. */
function withDaysAround(project: Project, files: readonly ExchangeFile[], options: ImportOptions): Graph {
  const chosen = chosenDays(options);
  const days = chosen && `${addDays(chosen.first, -DAYS_AROUND)}..${addDays(chosen.last, DAYS_AROUND)}`;
  const wider = { ...options, date: undefined, days, clockChange: options.clockChange ?? 'earlier' };
  let { data } = project;
  for (const file of files.filter(({ source }) => source.kind !== 'taf' || source.messages.some(isPath))) {
    try {
      data = data.apply(takeIn(railGraph({ ...project, data }), project.base, file.source, file, wider).draft.change());
    } catch (failure) {
      // A file that needs the date, such as a table that has none, has no other days.
      if (!(failure instanceof Question)) throw failure;
    }
  }
  return railGraph({ ...project, data });
}

/** Spreadsheets, GTFS feeds and TAF messages, into the project's data. Throws an `OpenQuestion` where an option must settle something. */
export function importSources(project: Project, files: readonly ExchangeFile[], options: ImportOptions): Imported {
  let { data } = project;
  let known = 0;
  const own = ownColumns(railGraph(project));
  const added = new Map<string, number>();
  const [badRows, notes]: [string[][], string[][]] = [[], []];
  const ordered = files.toSorted((a, b) => rank(a, own) - rank(b, own));
  let unfiltered: Graph | undefined;
  const around = () => {
    unfiltered ??= withDaysAround(project, ordered, options);
    return unfiltered;
  };
  for (const file of ordered) {
    try {
      const intake = takeIn(railGraph({ ...project, data }), project.base, file.source, file, options, around);
      data = withoutNeedlessDays({ ...project, data: data.apply(intake.draft.change()) }, data);
      known += intake.known;
      for (const [noun, count] of intake.added) added.set(noun, (added.get(noun) ?? 0) + count);
      badRows.push(intake.badRows.map((row) => `${file.name}, ${row}`));
      notes.push(intake.notes.map((note) => `${file.name}: ${note}`));
    } catch (failure) {
      if (failure instanceof Question) throw new OpenQuestion(`${file.name}: ${failure.message}`, failure.option);
      throw failure instanceof ReadError ? new InputError(`${file.name}: ${failure.message}`) : failure;
    }
  }
  return {
    project: { ...project, data },
    added: [...added].map(([noun, count]) => counted(count, noun, pluralOf(noun))),
    known,
    badRows: badRows.flat(),
    notes: notes.flat(),
  };
}
