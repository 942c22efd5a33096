import { layOut } from '../../../graphol/draw/layout';
import { tidy } from '../../../graphol/draw/tidy';
import { keepOntology } from '../../../graphol/import/keep-ontology';
import type { Diagram } from '../../../graphol/model';
import type { NameStyle } from '../../../graphol/names';
import { readOntology } from '../../../owl/rdf/from-rdf';
import { outlineOf, prefixesIn, triplesOf } from '../../../project/module-content';
import { lookAmong } from '../../../project/module-look';
import { moduleGraph } from '../../../project/modules';
import type { InputFile } from '../../../project/open/content';
import { drawModule } from '../../../project/open/draw-module';
import { InputError } from '../../../project/open/input-error';
import { openFiles } from '../../../project/open/open-files';
import { moduleAt, ownModules } from '../../../project/project';
import type { TaskContext } from '../../worker/task';
import { type ImportSketch, layOutBoxes } from './modules/import-layout';

interface TidyInput {
  readonly module: string;
  readonly diagram: string;
  readonly items: readonly string[];
  readonly style: NameStyle;
}

export function tidyItems({ module: id, diagram: wanted, items, style }: TidyInput, { project }: TaskContext) {
  const module = moduleAt(project.modules, id);
  if (module.kind !== 'drawn') return undefined;
  const diagram = module.model.diagrams.find((each) => each.id === wanted);
  return diagram && tidy(diagram, items, lookAmong(moduleGraph(project.modules), module, module.model, style));
}

interface AroundInput extends Pick<TidyInput, 'module' | 'style'> {
  readonly diagram: Diagram;
  readonly root: string;
}

export function layOutAround({ module: id, diagram, root, style }: AroundInput, { project }: TaskContext) {
  const module = moduleAt(project.modules, id);
  if (module.kind !== 'drawn') return undefined;
  const look = lookAmong(moduleGraph(project.modules), module, module.model, style);
  return layOut(diagram, look, { roots: [root], around: true });
}

/** The ontology in a file of any format, without opening it. Of a project's several, the one with this IRI. */
export async function readVersion({ file, iri }: { file: InputFile; iri: string | undefined }) {
  const { project } = await openFiles([file]);
  const own = ownModules(project);
  const module = (iri && own.find((each) => outlineOf(each).iri === iri)) || own[0];
  if (!module) throw new InputError(`${file.name}: It holds no ontology.`);
  if (module.kind === 'drawn') return module.model;
  return keepOntology({ ...readOntology(triplesOf(module)), prefixes: prefixesIn(module) });
}

/** A module that is read only, with diagrams. */
export function drawn(id: string, { project, onProgress }: TaskContext) {
  const onDiagram = (done: number, total: number) => onProgress('Drawing the diagrams', done / total);
  return drawModule(moduleAt(project.modules, id), moduleGraph(project.modules), onDiagram);
}

export const layOutImports = (sketch: ImportSketch) => layOutBoxes(sketch);
