import { type Command, Option } from 'commander';
import { FORMATS, formatOf } from '../project/export/formats';
import { InputError } from '../project/open/input-error';
import type { TableKind } from '../rail/exchange/tables/layout';
import { openInputs, writeOutput } from './files';
import { type ImportFlags, openOptions, withImportOptions } from './import-flags';

const EXTENSIONS = Object.keys(FORMATS)
  .map((format) => `.${format}`)
  .join(', ');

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
        'places',
      ]),
    )
    .action(convert);
}

async function convert(
  paths: string[],
  { output, table, ...flags }: ImportFlags & { output: string; table?: TableKind },
): Promise<void> {
  const format = formatOf(output);
  if (!format) throw new InputError(`${output}: Its extension must be one of ${EXTENSIONS}.`);
  const project = await openInputs(paths, {
    ...openOptions(flags),
    draw: format === 'graphol' || format === 'railgraph',
  });
  const { content, leftOut } = await (await import('../project/export/export-project')).exportProject(
    project,
    format,
    'all',
    table,
  );
  await writeOutput(output, content);
  for (const part of leftOut) console.error(`${output} leaves out: ${part}`);
}
