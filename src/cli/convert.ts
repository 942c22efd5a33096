import type { Command } from 'commander';
import { FORMATS, formatOf } from '../project/export/formats';
import { InputError } from '../project/open/input-error';
import { openInputs, writeOutput } from './files';

const EXTENSIONS = Object.keys(FORMATS)
  .map((format) => `.${format}`)
  .join(', ');

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('write the files as one file of another format')
    .argument('<files...>', 'in any format that Railgraph reads')
    .requiredOption('-o, --output <file>', `its extension sets the format: ${EXTENSIONS}`)
    .action(convert);
}

async function convert(paths: string[], { output }: { output: string }): Promise<void> {
  const format = formatOf(output);
  if (!format) throw new InputError(`${output}: Its extension must be one of ${EXTENSIONS}.`);
  const project = await openInputs(paths, { draw: format === 'graphol' || format === 'railgraph' });
  const { content, leftOut } = await (await import('../project/export/export-project')).exportProject(project, format);
  await writeOutput(output, content);
  for (const part of leftOut) console.error(`${output} leaves out: ${part}`);
}
