import { defaultNamespace } from '../../graphol/iri';
import type { ProjectHead } from '../project';
import { assertHead, type HeadOfVersion1 } from './schema';
import { FORMAT_VERSION } from './version';

/** One editable model and a list of attached ontologies become modules, and the railway model joins them. */
function toModules({ model, imports, ...rest }: HeadOfVersion1) {
  // A model that was drawn here goes on getting its new terms where it got them before.
  const isFromFile = 'source' in model || 'eddy' in model;
  const modules = [
    { id: 'm1', kind: 'drawn', model, ...(!isFromFile && { namespace: defaultNamespace(model) }) },
    ...imports.map((attachment, index) => ({ id: `m${index + 2}`, kind: 'attached', attachment })),
    { id: 'railway', kind: 'bundled' },
  ];
  return { ...rest, modules };
}

/** Each step makes a head of its version into one of the next. A released step never changes. */
const STEPS: Readonly<Record<number, (head: never) => unknown>> = {
  1: toModules,
};

/** Checks a stored head of that format version, and brings it up to date. Throws a `ShapeError`. */
export function readHead(json: unknown, version: number): ProjectHead {
  assertHead(json, version);
  let head = json;
  for (let step = version; step < FORMAT_VERSION; step++) head = STEPS[step]?.(head as never);
  return head as ProjectHead;
}
