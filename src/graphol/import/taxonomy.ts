import { addTo } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { localName } from '../../rdf/prefixes';
import { compareText, type Iri } from '../../rdf/term';

/** The inclusions between named classes, as a tree to read from the top. */
export interface Taxonomy {
  readonly parentsOf: (iri: Iri) => readonly Iri[];
  readonly childrenOf: (iri: Iri) => readonly Iri[];
  /** How many classes are below it, each counted under its first parent. */
  readonly sizeOf: (iri: Iri) => number;
  /** Each class's place when every family is read to its end before the next. */
  readonly order: ReadonlyMap<Iri, number>;
  /** The lowest class that all of these are, or are kinds of. */
  readonly familyOf: (iris: readonly Iri[]) => Iri | undefined;
}

export function taxonomyOf(axioms: readonly Axiom[]): Taxonomy {
  const parents = new Map<Iri, Iri[]>();
  const children = new Map<Iri, Iri[]>();
  for (const axiom of axioms) {
    if (axiom.kind !== 'SubClassOf' || typeof axiom.sub !== 'string' || typeof axiom.sup !== 'string') continue;
    addTo(parents, axiom.sub, axiom.sup);
    addTo(children, axiom.sup, axiom.sub);
  }

  const backwards = (iris: readonly Iri[]) => iris.toSorted((a, b) => compareText(localName(b), localName(a)));
  const roots = backwards([...children.keys()].filter((iri) => !parents.has(iri)));
  const above = new Map<Iri, Iri | undefined>();
  // The classes at the bottom of the stack are those that only a circle of inclusions leads to.
  const stack = [...children.keys(), ...roots].map((iri): [Iri, Iri | undefined] => [iri, undefined]);
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [iri, parent] = next;
    if (above.has(iri)) continue;
    above.set(iri, parent);
    for (const child of backwards(children.get(iri) ?? [])) stack.push([child, iri]);
  }

  const sizes = new Map<Iri, number>();
  for (const [iri, parent] of [...above].reverse()) {
    if (parent) sizes.set(parent, (sizes.get(parent) ?? 0) + (sizes.get(iri) ?? 0) + 1);
  }
  const lineOf = (iri: Iri) => {
    const line: Iri[] = [];
    for (let each: Iri | undefined = iri; each; each = above.get(each)) line.push(each);
    return line;
  };
  return {
    parentsOf: (iri) => parents.get(iri) ?? [],
    childrenOf: (iri) => children.get(iri) ?? [],
    sizeOf: (iri) => sizes.get(iri) ?? 0,
    order: new Map([...above.keys()].map((iri, index) => [iri, index])),
    familyOf(iris) {
      const [first = [], ...others] = iris.map(lineOf);
      return first.find((iri) => others.every((line) => line.includes(iri)));
    },
  };
}
