import { type Concept, type Role, TOP } from '../compile/concepts';
import { CERTAIN, type Dependencies, join } from './dependencies';

/** Each edge is stored at both its ends, the other time with the inverse role. */
export interface Edge {
  readonly role: Role;
  readonly to: Node;
  readonly why: Dependencies;
}

/** An element of the model under construction. One without a parent is an individual, and is never blocked. */
export class Node {
  readonly label = new Map<Concept, Dependencies>();
  /** Of the label, whatever its order. */
  hash = 0;
  readonly edges: Edge[] = [];
  /** The restrictions in the label, by kind. */
  readonly all: Concept[] = [];
  readonly max: Concept[] = [];
  readonly min: Concept[] = [];
  /** How many of `min` have their witnesses. */
  witnessed = 0;
  /** Nodes that share a group are different. */
  groups: ReadonlyMap<number, Dependencies> = NO_GROUPS;
  /** Not merged into another, nor pruned with a parent that was. */
  active = true;
  merged: { readonly into: Node; readonly why: Dependencies } | undefined;
  blocked = false;

  constructor(
    readonly id: number,
    readonly parent: Node | undefined,
    readonly isData: boolean,
  ) {}

  why(concept: Concept): Dependencies | undefined {
    return concept === TOP ? CERTAIN : this.label.get(concept);
  }

  /** Why the two are different, if they must be. */
  differsFrom(other: Node): Dependencies | undefined {
    for (const [group, why] of this.groups) {
      const also = other.groups.get(group);
      if (also) return join(why, also);
    }
    return undefined;
  }

  /** The node that stands for this one after merging. */
  current(): { node: Node; why: Dependencies } {
    let found = { node: this as Node, why: CERTAIN };
    while (found.node.merged) found = { node: found.node.merged.into, why: join(found.why, found.node.merged.why) };
    return found;
  }
}

const NO_GROUPS: ReadonlyMap<number, Dependencies> = new Map();
