import type { ModuleGraph } from '../../../../project/modules';
import type { Module } from '../../../../project/project';

/** What sets a module apart from an ordinary one of the user's, in a few words. */
export function roleOf(module: Module, graph: ModuleGraph): string | undefined {
  if (module.kind === 'bundled') return graph.railway && graph.railway !== module ? 'set aside' : 'built in, read only';
  if (graph.standIns.includes(module)) return 'stands in for the railway model';
  return module.kind === 'attached' ? 'read only' : undefined;
}
