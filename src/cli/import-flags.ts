import { type Command, Option } from 'commander';
import { OpenQuestion } from '../project/open/input-error';
import type { OpenOptions } from '../project/open/open-files';

export interface ImportFlags
  extends Pick<OpenOptions, 'date' | 'days' | 'zone' | 'dateOrder' | 'clockChange' | 'decimal' | 'skipBadRows'> {
  readonly trip?: string[];
  readonly route?: string[];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For spreadsheets, GTFS feeds and TAF messages. */
export const withImportOptions = (command: Command): Command =>
  command
    .option('--date <YYYY-MM-DD>', 'the day to take from a feed or a path, and the day of rows that have none')
    .option('--days <FIRST..LAST>', 'only the runs that leave on these days, and the period of a table that has none')
    .option(
      '--trip <number>',
      'only this trip of a feed: its short name, else its id, else its headsign (repeatable)',
      collect,
    )
    .option('--route <name>', 'only this route of a feed: its id or its name (repeatable)', collect)
    .option('--zone <zone>', 'the time zone of places that have none, such as Europe/Berlin')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(['day-first', 'month-first']))
    .addOption(new Option('--decimal <mark>', 'how to read 1,250').choices(['point', 'comma']))
    .addOption(
      new Option('--clock-change <which>', 'how to read a time that a clock change repeats or skips').choices([
        'earlier',
        'later',
        'running-times',
      ]),
    )
    .option('--skip-bad-rows', 'import the good rows, and list the others');

export const openOptions = ({ trip, route, ...flags }: ImportFlags): OpenOptions => ({
  ...flags,
  trips: trip,
  routes: route,
});

const FLAGS: Readonly<Record<string, string>> = {
  date: '--date',
  days: '--days FIRST..LAST',
  trips: '--trip',
  routes: '--route',
  zone: '--zone',
  dateOrder: '--date-order day-first or --date-order month-first',
  decimal: '--decimal point or --decimal comma',
  clockChange: '--clock-change earlier or --clock-change later, or for a series --clock-change running-times',
  skipBadRows: '--skip-bad-rows',
};

/** Names the flag that settles what the app would have asked. */
export function flagHint(failure: unknown): string {
  if (!(failure instanceof OpenQuestion)) return '';
  const flag = FLAGS[failure.option];
  return flag
    ? ` Say so with ${flag}.`
    : ' Rename the headings, or open the file in the app, where columns can be picked.';
}
