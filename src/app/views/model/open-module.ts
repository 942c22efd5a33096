import { create } from 'zustand';
import { byIdentity } from '../../../base/memo';
import { keepOntology } from '../../../graphol/import/keep-ontology';
import type { Namespaces } from '../../../graphol/iri';
import { emptyModel, type Model } from '../../../graphol/model';
import { readOntology } from '../../../owl/rdf/from-rdf';
import { RAILWAY_IRI } from '../../../project/module-content';
import { type ModuleGraph, moduleGraph } from '../../../project/modules';
import { type Attachment, type BundledModule, type Module, moduleAt } from '../../../project/project';
import { notifyFailure } from '../../store/notices';
import { currentProject, useProject } from '../../store/project';
import { currentRoute, useRoute } from '../../store/route';

// The module that the address names, as the Model view shows it.

interface Railway {
  readonly module?: BundledModule;
  readonly model?: Model;
}

const useRailway = create<Railway>(() => ({}));

/** The bundled model is loaded only once the user looks at it, or a module imports it. */
export async function loadRailway(): Promise<void> {
  if (useRailway.getState().module) return;
  try {
    const { railwayDiagrams, railwayModule } = await import('../../../project/bundled');
    const [module, model] = await Promise.all([railwayModule(), railwayDiagrams()]);
    if (!useRailway.getState().module) useRailway.setState({ module, model });
  } catch (failure) {
    notifyFailure(failure);
  }
}

const graphWith = byIdentity((railway: Railway) =>
  byIdentity((modules: readonly Module[]) =>
    moduleGraph(modules.map((module) => (module.kind === 'bundled' && railway.module) || module)),
  ),
);

export const currentGraph = (): ModuleGraph => graphWith(useRailway.getState())(currentProject().modules);

export const useGraph = (): ModuleGraph => graphWith(useRailway())(useProject((project) => project.modules));

const UNLOADED: Model = { ...emptyModel(), iri: RAILWAY_IRI, diagrams: [] };

const undrawnModel = byIdentity(({ triples, prefixes }: Attachment) =>
  keepOntology({ ...readOntology(triples), prefixes }),
);

/** A model to read, whatever the module's kind. One that is attached has terms and axioms, but no diagram. */
export function modelOf(module: Module): Model {
  if (module.kind === 'drawn') return module.model;
  return module.kind === 'attached' ? undrawnModel(module.attachment) : (useRailway.getState().model ?? UNLOADED);
}

export const diagramsOf = (module: Module): Model['diagrams'] =>
  module.kind === 'attached' ? [] : modelOf(module).diagrams;

export const currentModule = (): Module => moduleAt(currentGraph().all, currentRoute().params.module);

export const useModule = (): Module =>
  moduleAt(
    useGraph().all,
    useRoute(({ params }) => params.module),
  );

export const currentModel = (): Model => modelOf(currentModule());

export const useModel = (): Model => modelOf(useModule());

export const isReadOnly = (): boolean => currentModule().kind !== 'drawn';

/** What a typed name is read against: the open module's prefixes, and its namespace for new terms. */
export function currentNamespaces(): Namespaces {
  const { iri, prefixes } = currentModel();
  return { iri, prefixes, namespace: currentGraph().namespaceOf(currentModule()) };
}
