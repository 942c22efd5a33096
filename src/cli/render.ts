import { join } from 'node:path';
import { type Command, Option } from 'commander';
import type { Diagram } from '../graphol/model';
import { lookOf, type NameStyle } from '../graphol/names';
import { InputError } from '../project/open/input-error';
import { openInputs, writeOutput } from './files';

interface RenderOptions {
  readonly output: string;
  readonly diagram?: string;
  readonly all?: boolean;
  readonly simple?: boolean;
  readonly names: NameStyle['by'];
  readonly language?: string;
}

export function addRender(program: Command): void {
  program
    .command('render')
    .description('draw diagrams as SVG')
    .argument('<file>', 'a GRAPHOL file, a project, or an OWL ontology in any syntax')
    .requiredOption('-o, --output <path>', 'an .svg file, or with --all a folder')
    .addOption(new Option('--diagram <name>', 'the diagram to draw').conflicts('all'))
    .option('--all', 'every diagram, each in a file of its name')
    .option('--simple', 'show each property as one arrow from its domain to its range')
    .addOption(
      new Option('--names <style>', 'how terms are shown').choices(['name', 'prefixed', 'label']).default('name'),
    )
    .option('--language <tag>', 'the language of labels')
    .action(render);
}

async function render(path: string, options: RenderOptions): Promise<void> {
  const { output, all, simple, names, language } = options;
  if (!all && !/\.svg$/i.test(output))
    throw new InputError(`${output}: Its extension must be .svg. For a folder, add --all.`);
  const { model } = await openInputs([path], { draw: true });
  if (model.diagrams.every(({ nodes }) => nodes.length === 0))
    throw new InputError(`${path}: It holds nothing to draw.`);
  const [{ diagramSvg }, { simplified }] = await Promise.all([
    import('../graphol/picture/svg'),
    import('../graphol/picture/simple-view'),
  ]);
  const svgOf = (diagram: Diagram) =>
    diagramSvg(simple ? simplified(diagram) : diagram, lookOf(model, { by: names, language }));
  if (!all) return writeOutput(output, svgOf(chosen(path, model.diagrams, options.diagram)));
  const taken = new Set<string>();
  for (const diagram of model.diagrams) await writeOutput(join(output, fileName(diagram.name, taken)), svgOf(diagram));
}

function chosen(path: string, diagrams: readonly Diagram[], wanted: string | undefined): Diagram {
  const exact = diagrams.filter(({ name }) => wanted === undefined || name === wanted);
  const [only, ...more] =
    exact.length > 0 ? exact : diagrams.filter(({ name }) => name.toLowerCase() === wanted?.toLowerCase());
  if (only && more.length === 0) return only;
  const problem = wanted === undefined ? 'It has several diagrams.' : `It has no diagram “${wanted}”.`;
  throw new InputError(
    [`${path}: ${problem} Give --all, or --diagram with one of:`, ...diagrams.map(({ name }) => `  ${name}`)].join(
      '\n',
    ),
  );
}

/** One that stays inside the folder, and differs from the others even where letter case does not count. */
function fileName(name: string, taken: Set<string>): string {
  const stem = name
    .replace(/: /g, ' - ')
    .replace(/[\\/:*?"<>|\p{Cc}]+|^\.+/gu, '-')
    .slice(0, 80);
  let free = stem;
  for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${stem} (${copy})`;
  taken.add(free.toLowerCase());
  return `${free}.svg`;
}
