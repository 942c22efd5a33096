import type { Graph } from '../rdf/graph';
import type { Format } from './formats';
import { patchBetween } from './patch';
import { type Module, ownModules, type Project, type Shapes, type SourceFile, titleOf } from './project';

/** A file that Ctrl+S writes, with the parts of the project that belong in it. */
export interface OwnFile {
  /** That of its `SourceFile`. A part that has none is known by its place in the project. */
  readonly key: string;
  readonly name: string;
  readonly format: Format;
  readonly source: SourceFile | undefined;
  readonly module?: Module;
  readonly data?: Graph;
  readonly shapes?: Shapes;
}

/** One for each module, one for the data and one for each file of shapes. A module and data that came together stay so. */
export function ownFiles(project: Project): OwnFile[] {
  const { data, dataFile } = project;
  const fileOf = (source: SourceFile | undefined, key: string, name: string, format: Format) => ({
    key: source?.key ?? key,
    name: source?.name ?? name,
    format: source?.format ?? format,
    source,
  });
  const holdsData = ({ file }: Module) => !!file?.mixed && file.name === dataFile?.name && file.key === dataFile.key;
  const modules = ownModules(project).map((module): OwnFile => {
    const format = module.kind === 'drawn' && !module.model.source ? 'graphol' : 'ttl';
    const file = fileOf(module.file, `module ${module.id}`, `${titleOf(module)}.${format}`, format);
    return { ...file, module, ...(holdsData(module) && { data }) };
  });
  const hasDataFile = (data.size > 0 || dataFile) && !modules.some((file) => file.data);
  const shapes = project.shapes.flatMap((each, at) =>
    each.file ? [{ ...fileOf(each.file, `shapes ${at} ${each.name}`, each.name, 'ttl'), shapes: each }] : [],
  );
  return [
    ...modules,
    ...(hasDataFile ? [{ ...fileOf(dataFile, 'data', `${project.name} data.ttl`, 'ttl'), data }] : []),
    ...shapes,
  ];
}

export const contentOf = (module: Module | undefined) => (module?.kind === 'drawn' ? module.model : module?.attachment);

function isSameData(a: Graph | undefined, b: Graph | undefined): boolean {
  if (a === b) return true;
  return !!a && !!b && a.size === b.size && a.changeTo(b).add.length === 0;
}

/** Whether two states of a file hold the same. Data that has left for a file of its own is no change to this one. */
export const holdsSame = (saved: OwnFile, now: OwnFile): boolean =>
  patchBetween(contentOf(saved.module), contentOf(now.module)) === undefined &&
  patchBetween(saved.shapes?.triples, now.shapes?.triples) === undefined &&
  (now.data === undefined || isSameData(saved.data, now.data));
