import { byIdentity } from '../base/memo';
import { describeExtension } from '../rail/extension/describe';
import { graphExtender } from '../rail/extension/graph';
import type { Graph } from '../rdf/graph';
import type { Triple } from '../rdf/term';
import { extensionTriples } from './extension-triples';
import type { Project } from './project';

type Extender = (data: Graph) => Graph;

let last: { readonly description: string; readonly extend: Extender } | undefined;

/** Most edits to an ontology leave the extension as it was, and then the graph stays the same too. */
const extenderFor = byIdentity((triples: readonly Triple[]): Extender => {
  const extension = describeExtension(triples);
  if (!extension) return (data) => data;
  const description = JSON.stringify(extension);
  if (last?.description !== description) last = { description, extend: graphExtender(extension) };
  return last.extend;
});

/**
 * The graph that `rail` reads: the data, with what the user's ontologies add to the railway model. Where they add
 * nothing, it is the data itself. An edit that `rail` works out from it applies to the data.
 */
export const railGraph = (project: Project): Graph => extenderFor(extensionTriples(project))(project.data);
