import { ok } from '../../base/result';
import type { OpenedOntology } from '../../graphol/import/keep-ontology';
import type { Model } from '../../graphol/model';
import { present } from '../../graphol/optional';
import type { Iri } from '../../rdf/term';
import { withImport } from '../edit/module-edits';
import { outlineOf } from '../module-content';
import { isSameOntology, moduleGraph } from '../modules';
import { freeModuleId, type Module, ownModules, titleOf, withNewModule } from '../project';
import { applyCatalogs, withAlias } from './catalog';
import type { ReadFile } from './content';
import { contextOf, drawnAs } from './draw-module';
import { InputError } from './input-error';
import { addsNothing, modulesAmong, type NewModule } from './new-modules';

export interface ModuleOptions {
  /** Makes the model of an OWL ontology: by drawing it, or by just keeping it where nobody will look. */
  readonly toModel: (ontology: OpenedOntology) => Model | Promise<Model>;
  /** A file with the IRI of an open module takes its place. Otherwise both stay. */
  readonly replace?: boolean | undefined;
  /** The module that is to import the file. With `iri`, the file answers that import, whatever it calls itself. */
  readonly importedBy?: { readonly module: string; readonly iri?: Iri | undefined } | undefined;
}

/** One file is one module. An OWL file that another module imports stays read only; the others become editable. */
export async function addModules(
  start: readonly Module[],
  files: readonly ReadFile[],
  options: ModuleOptions,
): Promise<{ modules: readonly Module[]; notes: string[] }> {
  const placed = place(start, modulesAmong(files), options);
  const paths = new Map([...placed.added].map(([id, { source }]) => [id, source.name]));
  const catalogued = applyCatalogs(withChosenImport(placed.modules, placed.first, options), files, paths);
  const graph = moduleGraph(catalogued.modules);
  const modules: Module[] = [];
  for (const module of catalogued.modules) {
    const open = placed.added.get(module.id)?.open;
    const wasEditable = ownModules({ modules: start }).some(({ id, kind }) => id === module.id && kind === 'drawn');
    const isEditable = wasEditable || graph.isOnTop(module);
    if (!open || !isEditable) modules.push(module);
    else modules.push(drawnAs(module, await options.toModel(open(await contextOf(module, graph)))));
  }
  const notes = [...placed.notes, ...catalogued.notes];
  if (placed.added.size === 0) return { modules: catalogued.modules, notes };
  return { modules: importersFirst(modules, start), notes };
}

function place(start: readonly Module[], fresh: readonly NewModule[], { replace }: ModuleOptions) {
  let modules = start;
  const added = new Map<string, NewModule>();
  const notes: string[] = [];
  let first: string | undefined;
  for (const entry of fresh) {
    const { name, inFolder } = entry.source;
    const own = ownModules({ modules });
    const twins = own.filter((known) => isSameOntology(known, entry.module));
    const replaced = replace ? twins.find(({ id }) => !added.has(id)) : undefined;
    const holder = (outlineOf(entry.module).iri ? twins : own).find((known) => addsNothing(entry.module, known));
    const twin = outlineOf(entry.module).iri ? twins[0] : undefined;
    first ??= replaced?.id ?? holder?.id ?? freeModuleId(own);
    if (replaced) {
      const { name: title, namespace, aliases } = replaced;
      const module = { ...entry.module, ...present({ name: title, namespace, aliases }) };
      modules = modules.map((each) => (each === replaced ? { ...module, id: replaced.id } : each));
      added.set(replaced.id, entry);
    } else if (holder) {
      if (holder.file?.name !== entry.module.file?.name)
        notes.push(`${name}: ${titleOf(holder)} holds all of it already.`);
    } else if (twin && inFolder && added.has(twin.id)) {
      const other = added.get(twin.id)?.source.name;
      notes.push(`${name}: Left out. It is another version of ${other}; open it by itself to take it in.`);
    } else {
      if (twin) notes.push(`${name}: It is another version of ${titleOf(twin)}. Both are kept, as two modules.`);
      const id = freeModuleId(own);
      modules = withNewModule(modules, { ...toldApart(entry, own), id });
      added.set(id, entry);
    }
  }
  return { modules, added, notes, first };
}

/** A module whose title is taken adds its format to it if that differs, else its folder, else a number. */
function toldApart({ module, source }: NewModule, others: readonly Module[]): Module {
  const title = titleOf(module);
  const taken = others.map(titleOf);
  const namesake = others[taken.indexOf(title)];
  if (!namesake) return module;
  const format = namesake.file?.format === module.file?.format ? undefined : module.file?.format;
  const details = [format, source.name.split(/[\\/]/).at(-2), ...others.map((_, at) => String(at + 2))];
  const names = details.filter(Boolean).map((detail) => `${title} (${detail})`);
  return { ...module, name: names.find((name) => !taken.includes(name)) ?? title };
}

function withChosenImport(modules: readonly Module[], id: string | undefined, { importedBy }: ModuleOptions) {
  const graph = moduleGraph(modules);
  const importer = graph.byId(importedBy?.module);
  const imported = graph.byId(id);
  if (!importedBy || importer?.kind !== 'drawn') return modules;
  if (!imported || imported === importer) throw new InputError('That file holds no other ontology.');
  const { iri } = importedBy;
  if (iri && graph.answerTo({ iri }) === imported) return modules;
  const changed = iri ? ok(withAlias(imported, iri)) : withImport(importer, imported, graph);
  if (!changed.ok)
    throw new InputError(`${changed.reason} Add an import by its IRI first, then choose this file for it.`);
  return modules.map((module) => (module.id === changed.value.id ? changed.value : module));
}

/** The new modules in an order that does not depend on how the files were listed: what imports most comes first. */
function importersFirst(modules: readonly Module[], start: readonly Module[]): Module[] {
  const graph = moduleGraph(modules);
  const known = new Set(ownModules({ modules: start }).map(({ id }) => id));
  const own = modules.filter(({ kind }) => kind !== 'bundled');
  const fresh = own.filter(({ id }) => !known.has(id));
  return [
    ...own.filter(({ id }) => known.has(id)),
    ...fresh.sort((a, b) => graph.closureOf(b).length - graph.closureOf(a).length),
    ...modules.filter(({ kind }) => kind === 'bundled'),
  ];
}
