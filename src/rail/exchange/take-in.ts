import type { Graph } from '../../rdf/graph';
import type { Iri } from '../../rdf/term';
import { isDate } from '../time/stamp';
import { isZone } from '../time/zone';
import { takeFeed } from './gtfs/trips';
import { Intake } from './intake';
import { type ImportOptions, Question, type Source } from './source';
import { takeSheets } from './tables/take-sheets';
import { adoptEarlyReports } from './taf/early-reports';
import { takeMessages } from './taf/take-messages';

export interface Origin {
  readonly name: string;
  /** A digest of the file, from which new IRIs are made. */
  readonly fingerprint: string;
}

/** Reads a source into an edit of the data. Throws a `Question` where the options leave something open. */
export function takeIn(
  data: Graph,
  base: Iri,
  source: Source,
  { name, fingerprint }: Origin,
  options: ImportOptions,
  withDaysAround?: () => Graph,
): Intake {
  if (options.zone && !isZone(options.zone))
    throw new Question('zone', `“${options.zone}” is not a time zone. Give one like Europe/Berlin.`);
  if (options.date && !isDate(options.date))
    throw new Question('date', `“${options.date}” is not a date. Give one like 2026-03-10.`);
  // A feed's times leave nothing open on the night of a clock change.
  const intake = new Intake(
    data,
    base,
    fingerprint,
    source.kind === 'gtfs' ? { ...options, clockChange: undefined } : options,
    withDaysAround,
  );
  if (source.kind === 'sheets') takeSheets(intake, source.sheets, name);
  else if (source.kind === 'taf') takeMessages(intake, source.messages);
  else {
    intake.notes.push(...source.notes);
    takeFeed(intake, source.feed);
  }
  // Messages see to this themselves, between their paths and their reports.
  if (source.kind !== 'taf') adoptEarlyReports(intake);
  return intake;
}
