import { Graph } from '../../rdf/graph';
import { lineAt, ReadError } from '../../rdf/read-error';
import type { Triple } from '../../rdf/term';
import type { Project } from '../project';
import { readHead } from './migrate';
import { assertShape, ShapeError, triples } from './schema';
import { FORMAT_VERSION, tooNew } from './version';

/** `json` is `text`, parsed. */
export async function readProjectFile(text: string, json: Record<string, unknown>): Promise<Project> {
  const { railgraph: version, data, ...head } = json;
  if (typeof version !== 'number') throw new ReadError('Its format version, "railgraph", is not a number.', 2);
  if (version > FORMAT_VERSION) throw new ReadError(tooNew(version));
  try {
    assertShape(triples, data, ['data']);
    return { ...readHead(head, version), data: Graph.of(data as Triple[]) };
  } catch (failure) {
    if (!(failure instanceof ShapeError)) throw failure;
    throw new ReadError(failure.message, await lineOf(text, failure.path));
  }
}

/** The line of the value at this path, or of the nearest one around it. */
async function lineOf(text: string, path: readonly (string | number)[]): Promise<number> {
  const { findNodeAtLocation, parseTree } = await import('jsonc-parser');
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
