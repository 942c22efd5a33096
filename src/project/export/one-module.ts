import { Graph } from '../../rdf/graph';
import { outlineOf } from '../module-content';
import { moduleGraph } from '../modules';
import { drawModule } from '../open/draw-module';
import { InputError } from '../open/input-error';
import { baseName, isUnused, type Module, type Project, RAILWAY, titleOf } from '../project';

/** The module with that IRI or file name, or failing those that title. Throws an `InputError` that lists the choices. */
export function moduleNamed({ modules }: Project, wanted: string): Module {
  const candidates = modules.filter((module) => !isUnused(module));
  const byIri = candidates.filter((module) => outlineOf(module).iris.includes(wanted));
  const byFile = candidates.filter(({ file }) => file?.name === baseName(wanted));
  const byTitle = candidates.filter((module) => titleOf(module).toLowerCase() === wanted.toLowerCase());
  const loosely = moduleGraph(modules).answerTo({ iri: wanted });
  const [found, ...more] = [byIri, byFile, byTitle].find((list) => list.length > 0) ?? (loosely ? [loosely] : []);
  if (found && more.length === 0) return found;
  const problem = found ? `Several modules are called “${wanted}”.` : `There is no module “${wanted}”.`;
  const lines = candidates.map(
    (module) => `  ${module.file?.name ?? titleOf(module)}: ${outlineOf(module).iri ?? 'no IRI'}`,
  );
  throw new InputError([`${problem} Give the IRI or the file name of one of these:`, ...lines].join('\n'));
}

/** A project of that module alone. With `draw` it has diagrams, for which it needs what the others say. */
export async function onlyModule(project: Project, module: Module, draw = false): Promise<Project> {
  const isBundled = module.kind === 'bundled';
  const alone = draw || isBundled ? await drawModule(module, moduleGraph(project.modules)) : module;
  const { dataFile: _, ...settings } = project;
  return { ...settings, modules: [{ ...alone, id: 'm1' }, RAILWAY], data: Graph.empty, prefixes: {}, shapes: [] };
}
