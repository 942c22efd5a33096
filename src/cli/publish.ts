import type { Command } from 'commander';
import { counted } from '../base/wording';
import { InputError } from '../project/open/input-error';
import { openInputs } from './files';
import { type ImportFlags, openOptions, withImportOptions } from './import-flags';
import { outputFormat, writeProject } from './output';

interface PublishOptions extends ImportFlags {
  readonly to?: string;
  readonly add?: boolean;
  readonly from?: string;
  readonly until?: string;
  readonly output?: string;
}

export function addPublish(program: Command): void {
  withImportOptions(program.command('publish'))
    .description('send the files’ data to a SPARQL 1.1 Graph Store, or load runs back from one')
    .argument('[files...]', 'in any format that Railgraph reads')
    .option('--to <url>', 'replace this graph of the store')
    .option('--add', 'add to the graph instead')
    .option('--from <url>', 'load this graph: all of it, or the runs of --date or --days')
    .option('--until <YYYY-MM-DD>', 'load the runs from --date up to this day')
    .option('-o, --output <file>', 'where to write what is loaded')
    .addHelpText(
      'after',
      '\nCredentials come from RAILGRAPH_USER and RAILGRAPH_PASSWORD; a password alone is sent as a bearer token.',
    )
    .action(run);
}

async function run(paths: string[], { to, add, from, until, output, ...flags }: PublishOptions): Promise<void> {
  const { loadRuns, publish } = await import('../project/graph-store');
  const storeAt = (address: string) => ({
    address,
    user: process.env.RAILGRAPH_USER,
    password: process.env.RAILGRAPH_PASSWORD,
  });
  if (to && !from && paths.length > 0) {
    const project = await openInputs(paths, openOptions(flags));
    const triples = await publish(project, storeAt(to), add ? 'add' : 'replace');
    console.log(`Published ${counted(triples, 'triple')}.`);
  } else if (from && !to && output && paths.length === 0) {
    outputFormat(output);
    if (flags.days !== undefined && (flags.date || until))
      throw new InputError('Give the days to load with --days, or with --date and --until, and not with both.');
    const days = flags.days === undefined ? undefined : (await import('../project/only-days')).readDays(flags.days);
    const wanted = { from: days?.first ?? flags.date, until: days?.last ?? until ?? flags.date };
    await writeProject(output, await loadRuns(storeAt(from), wanted));
  } else throw new InputError('Give files and --to URL to publish, or --from URL and -o FILE to load.');
}
