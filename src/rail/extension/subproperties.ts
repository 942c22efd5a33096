import { addTo, byIdentity } from '../../base/memo';
import type { Links } from '../../rdf/graph';
import type { Iri, Term, Triple } from '../../rdf/term';
import type { Extension } from './extension';

const NONE: readonly Iri[] = [];

/** The user's subproperties of railway properties. A value of one is also a value of the railway property. */
export class Subproperties {
  private readonly parents: ReadonlyMap<Iri, readonly Iri[]>;
  private readonly children = new Map<Iri, Iri[]>();

  constructor({ superproperties }: Extension) {
    this.parents = new Map(Object.entries(superproperties));
    for (const [own, parents] of this.parents) for (const parent of parents) addTo(this.children, parent, own);
  }

  get isEmpty(): boolean {
    return this.parents.size === 0;
  }

  above(own: Iri): readonly Iri[] {
    return this.parents.get(own) ?? NONE;
  }

  below(railway: Iri): readonly Iri[] {
    return this.children.get(railway) ?? NONE;
  }

  /** The triples that follow from this one. */
  implied([subject, predicate, object]: Triple): Triple[] {
    return this.above(predicate).map((parent) => [subject, parent, object]);
  }

  /** Whether a node with these links has the value through a subproperty. */
  implies(links: Links, predicate: Iri, value: Term): boolean {
    return this.below(predicate).some((own) => links.get(own)?.includes(value));
  }
}

export const subpropertiesOf = byIdentity((extension: Extension) => new Subproperties(extension));
