import { counted } from '../../base/wording';
import { type ImportOptions, Question } from '../../rail/exchange/source';
import { guessLayout, type OwnColumns } from '../../rail/exchange/tables/layout';
import { ownColumns } from '../../rail/exchange/tables/own-columns';
import { isPath } from '../../rail/exchange/taf/take-messages';
import { takeIn } from '../../rail/exchange/take-in';
import { needlessNews } from '../../rail/series/settle';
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

/** Spreadsheets, GTFS feeds and TAF messages, into the project's data. Throws an `OpenQuestion` where an option must settle something. */
export function importSources(project: Project, files: readonly ExchangeFile[], options: ImportOptions): Imported {
  let { data } = project;
  let known = 0;
  const own = ownColumns(railGraph(project));
  const added = new Map<string, number>();
  const [badRows, notes]: [string[][], string[][]] = [[], []];
  for (const file of files.toSorted((a, b) => rank(a, own) - rank(b, own))) {
    try {
      const intake = takeIn(railGraph({ ...project, data }), project.base, file.source, file, options);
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
