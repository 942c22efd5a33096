import { byIdentity } from '../base/memo';
import type { Diagram, Model } from './model';

const GEOMETRY = new Set('x y width height color labelOffset fontSize bends sourceAnchor targetAnchor'.split(' '));

const agree = (a: object, b: object, exempt: (field: string) => boolean) =>
  a === b ||
  Object.keys({ ...a, ...b }).every((field) => exempt(field) || Reflect.get(a, field) === Reflect.get(b, field));

const pairwise = <T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean) =>
  a === b || (a.length === b.length && a.every((item, index) => same(item, b[index] as T)));

const sameItem = (a: object, b: object) => agree(a, b, (field) => GEOMETRY.has(field));

const sameDiagram = (a: Diagram, b: Diagram) =>
  a.id === b.id && a.name === b.name && pairwise(a.nodes, b.nodes, sameItem) && pairwise(a.edges, b.edges, sameItem);

/** The model that was asked about last, for each module. Moving a node keeps a model's prefixes, so they are the key. */
const latestByPrefixes = new WeakMap<Model['prefixes'], Model>();

/** The model that was asked about last, if this one only looks different. */
const standIn = byIdentity((model: Model): Model => {
  const latest = latestByPrefixes.get(model.prefixes);
  const same =
    latest &&
    agree(latest, model, (field) => field === 'diagrams') &&
    pairwise(latest.diagrams, model.diagrams, sameDiagram);
  if (same) return latest;
  latestByPrefixes.set(model.prefixes, model);
  return model;
});

/** Like `byIdentity`, for a value that does not depend on where or how things are drawn: moving a node keeps it. */
export function byMeaning<V>(compute: (model: Model) => V): (model: Model) => V {
  const known = byIdentity(compute);
  return (model) => known(standIn(model));
}
