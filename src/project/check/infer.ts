import { Budget } from '../../reasoner/budget';
import { classify, type Inferred, inferredOnly } from '../../reasoner/hierarchy';
import { withRailway } from '../bundled';
import { moduleGraph } from '../modules';
import type { Project } from '../project';
import { axiomsOf } from './ontology';

/** What follows from one module with its imports, or else from all the user's modules with theirs. */
export async function infer(project: Project, id: string | undefined, signal?: AbortSignal): Promise<Inferred> {
  const graph = moduleGraph(project.modules);
  const module = graph.byId(id);
  const modules = module ? graph.checkedWith(module) : [...new Set(graph.scopes().flat())];
  const { axioms } = axiomsOf(await withRailway(modules));
  return inferredOnly(await classify(axioms, new Budget(signal)), axioms);
}
