import type { Graph } from '../../rdf/graph';
import type { Triple } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import { type Extension, extensionTriple } from './extension';
import { subpropertiesOf } from './subproperties';

/** The data, with the extension's description, its subclass links, and the values that its subproperties imply. */
export function extendGraph(data: Graph, extension: Extension): Graph {
  const subproperties = subpropertiesOf(extension);
  const add = [extensionTriple(extension)];
  for (const [type, parents] of Object.entries(extension.superclasses)) {
    for (const parent of parents) add.push([type, rdfs('subClassOf'), parent]);
  }
  for (const [subject, links] of subproperties.isEmpty ? [] : data.nodes()) {
    for (const [predicate, objects] of links) {
      for (const parent of subproperties.above(predicate))
        for (const object of objects) add.push([subject, parent, object]);
    }
  }
  return data.apply({ remove: [], add });
}

/** `extendGraph(after)`, given that `extended` is that of `before`, at the cost of the edit between them. */
export function followEdit(extended: Graph, before: Graph, after: Graph, extension: Extension): Graph {
  const subproperties = subpropertiesOf(extension);
  const withImplied = (triple: Triple) => [triple, ...subproperties.implied(triple)];
  const stillHolds = ([subject, predicate, object]: Triple) =>
    after.has(subject, predicate, object) ||
    subproperties.implies(after.outgoing(subject), predicate, object) ||
    (predicate === rdfs('subClassOf') && extension.superclasses[subject]?.includes(object));
  const { add, remove } = before.changeTo(after);
  return extended.apply({
    remove: remove.flatMap(withImplied).filter((triple) => !stillHolds(triple)),
    add: add.flatMap(withImplied),
  });
}

/** Extends one version of the data after another. A version always gives the same graph. */
export function graphExtender(extension: Extension): (data: Graph) => Graph {
  const known = new WeakMap<Graph, Graph>();
  let last: { readonly data: Graph; readonly extended: Graph } | undefined;
  const extend = (data: Graph) =>
    // Where the size has doubled or halved, comparing costs more than starting again.
    last && data.size < 2 * last.data.size && last.data.size < 2 * data.size
      ? followEdit(last.extended, last.data, data, extension)
      : extendGraph(data, extension);
  return (data) => {
    const extended = known.get(data) ?? extend(data);
    known.set(data, extended);
    last = { data, extended };
    return extended;
  };
}
