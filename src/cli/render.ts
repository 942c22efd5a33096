import { join } from 'node:path';
import { type Command, Option } from 'commander';
import type { Diagram } from '../graphol/model';
import type { Look, NameStyle } from '../graphol/names';
import { InputError } from '../project/open/input-error';
import { ownModules, titleOf } from '../project/project';
import { MODULE_OPTION, openInputs, writeOutput } from './files';

interface RenderOptions {
  readonly output: string;
  readonly diagram?: string;
  readonly module?: string;
  readonly all?: boolean;
  readonly simple?: boolean;
  readonly names: NameStyle['by'];
  readonly language?: string;
}

export function addRender(program: Command): void {
  program
    .command('render')
    .description('draw diagrams as SVG')
    .argument('<files...>', 'GRAPHOL files, a project, or OWL ontologies in any syntax')
    .requiredOption('-o, --output <path>', 'an .svg file, or with --all a folder')
    .addOption(new Option('--diagram <name>', 'the diagram to draw').conflicts('all'))
    .option('--all', 'every diagram, each in a file of its name')
    .option(...MODULE_OPTION)
    .option('--simple', 'show each property as one arrow from its domain to its range')
    .addOption(
      new Option('--names <style>', 'how terms are shown').choices(['name', 'prefixed', 'label']).default('name'),
    )
    .option('--language <tag>', 'the language of labels')
    .action(render);
}

/** A diagram, under a name that is its alone among all the modules. */
interface Page {
  readonly name: string;
  readonly diagram: Diagram;
  readonly look: Look;
}

async function render(paths: string[], options: RenderOptions): Promise<void> {
  const { output, all, simple } = options;
  if (!all && !/\.svg$/i.test(output))
    throw new InputError(`${output}: Its extension must be .svg. For a folder, add --all.`);
  const source = paths.join(', ');
  const pages = await pagesIn(paths, options);
  if (pages.every(({ diagram }) => diagram.nodes.length === 0))
    throw new InputError(`${source}: It holds nothing to draw.`);
  const [{ diagramSvg }, { simplified }] = await Promise.all([
    import('../graphol/picture/svg'),
    import('../graphol/picture/simple-view'),
  ]);
  const svgOf = ({ diagram, look }: Page) => diagramSvg(simple ? simplified(diagram) : diagram, look);
  if (!all) return writeOutput(output, svgOf(chosen(source, pages, options.diagram)));
  const taken = new Set<string>();
  for (const page of pages) await writeOutput(join(output, fileName(page.name, taken)), svgOf(page));
}

/** The diagrams of the module that is named, or else of all that have some. */
async function pagesIn(paths: string[], { module: wanted, names, language }: RenderOptions): Promise<Page[]> {
  const project = await openInputs(paths, { draw: wanted === undefined });
  const [{ moduleNamed }, { drawModule }, { moduleGraph }, { lookAmong }, { withRailway }] = await Promise.all([
    import('../project/export/one-module'),
    import('../project/open/draw-module'),
    import('../project/modules'),
    import('../project/module-look'),
    import('../project/bundled'),
  ]);
  const graph = moduleGraph(await withRailway(project.modules));
  const modules =
    wanted === undefined ? ownModules(project).filter(({ kind }) => kind === 'drawn') : [moduleNamed(project, wanted)];
  const pages: Page[] = [];
  for (const module of modules) {
    const { model } = await drawModule(module, graph);
    const look = lookAmong(graph, graph.byId(module.id) ?? module, model, { by: names, language });
    const prefix = modules.length > 1 ? `${titleOf(module)}: ` : '';
    pages.push(...model.diagrams.map((diagram) => ({ name: prefix + diagram.name, diagram, look })));
  }
  return pages;
}

function chosen(source: string, pages: readonly Page[], wanted: string | undefined): Page {
  const namesOf = ({ name, diagram }: Page) => [name, diagram.name];
  const exact = pages.filter((page) => wanted === undefined || namesOf(page).includes(wanted));
  const anyCase = pages.filter((page) => namesOf(page).some((name) => name.toLowerCase() === wanted?.toLowerCase()));
  const [only, ...more] = exact.length > 0 ? exact : anyCase;
  if (only && more.length === 0) return only;
  const problem = only ? 'It has several diagrams.' : `It has no diagram “${wanted}”.`;
  throw new InputError(
    [`${source}: ${problem} Give --all, or --diagram with one of:`, ...pages.map(({ name }) => `  ${name}`)].join('\n'),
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
