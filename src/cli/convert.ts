import { type Command, Option } from 'commander';
import { holds } from '../project/formats';
import type { TableKind } from '../rail/exchange/tables/layout';
import { MODULE_OPTION, openModules } from './files';
import { type ImportFlags, openOptions, withImportOptions } from './import-flags';
import { EXTENSIONS, outputFormat, writeProject } from './output';

export function addConvert(program: Command): void {
  withImportOptions(program.command('convert'))
    .description('write the files as one file of another format')
    .argument('<files...>', 'in any format that Railgraph reads')
    .requiredOption('-o, --output <file>', `its extension sets the format: ${EXTENSIONS}`)
    .addOption(
      new Option('--table <name>', 'the table that a CSV file gets; otherwise the first that has rows').choices([
        'timetable',
        'lines',
        'vehicles',
        'types',
        'places',
        'companies',
      ]),
    )
    .option(...MODULE_OPTION)
    .action(convert);
}

async function convert(
  paths: string[],
  { output, table, module, ...flags }: ImportFlags & { output: string; table?: TableKind; module?: string },
): Promise<void> {
  const format = outputFormat(output);
  const draw = holds(format, 'diagrams');
  await writeProject(output, await openModules(paths, module, { ...openOptions(flags), draw }), table);
}
