import { counted } from '../../base/wording';
import { keepOntology } from '../../graphol/import/keep-ontology';
import type { ImportOptions } from '../../rail/exchange/source';
import { blankProject, type Project } from '../project';
import { addFiles } from './add-files';
import type { InputFile } from './content';
import { OpenQuestion } from './input-error';
import { readFiles } from './read-file';

export interface OpenOptions extends ImportOptions {
  /** Lays an OWL ontology out as diagrams, which checking it and writing it as RDF do not need. */
  readonly draw?: boolean | undefined;
  /** Imports the good rows of a table, feed or message file, and lists the others among the notes. */
  readonly skipBadRows?: boolean | undefined;
}

export interface Opened {
  readonly project: Project;
  /** What the user should know about how the files were read. */
  readonly notes: readonly string[];
}

/** One new project of all these files. Throws an `InputError` that names the file, the line and the cause. */
export async function openFiles(files: readonly InputFile[], options: OpenOptions = {}): Promise<Opened> {
  // It brings the railway code and the time zones, which an ontology does not need.
  const filter = options.days === undefined ? undefined : await import('../only-days');
  const days = filter?.readDays(options.days ?? '');
  const toModel = options.draw ? (await import('../../graphol/codes/draw-lists')).drawWithListsFolded : keepOntology;
  const { project, notes, badRows } = await addFiles(blankProject(options.zone), await readFiles(files), {
    ...options,
    toModel,
  });
  if (badRows.length > 0 && !options.skipBadRows) {
    throw new OpenQuestion(
      `${badRows.join('\n')}\n${counted(badRows.length, 'row')} cannot be used. Should the rest be imported?`,
      'skipBadRows',
    );
  }
  if (!filter || !days) return { project, notes: [...notes, ...badRows] };
  const kept = filter.onlyDays(project, days);
  const none = filter.hasRuns(kept) ? [] : [`No run leaves from ${days.first} to ${days.last}.`];
  return { project: kept, notes: [...notes, ...badRows, ...none] };
}
