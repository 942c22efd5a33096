import type { Command } from 'commander';
import { resultsCsv, resultsJson } from '../rdf/sparql/results';
import { decodeText } from '../rdf/text';
import { openInputs, readInput } from './files';
import { type ImportFlags, openOptions, withImportOptions } from './import-flags';

export function addQuery(program: Command): void {
  withImportOptions(program.command('query'))
    .description('run a SPARQL query over the files, and print the results as CSV')
    .argument('<files...>', 'in any format that Railgraph reads')
    .requiredOption('--sparql <text-or-file>', 'the query, or a file that holds it')
    .option('--json', 'print SPARQL JSON results')
    .action(query);
}

async function query(
  paths: string[],
  { sparql, json, ...flags }: ImportFlags & { sparql: string; json?: boolean },
): Promise<void> {
  const isText =
    /\{|\b(select|ask|construct|describe|load|clear|drop)\s/i.test(sparql) && !/\.(rq|sparql|txt)$/i.test(sparql);
  const text = isText ? sparql : decodeText((await readInput(sparql)).bytes).text;
  const project = await openInputs(paths, openOptions(flags));
  const result = await (await import('../project/query')).queryProject(project, text, isText ? undefined : sparql);
  process.stdout.write(json ? resultsJson(result) : resultsCsv(result));
}
