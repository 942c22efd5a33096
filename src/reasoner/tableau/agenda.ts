import type { Concept } from '../compile/concepts';
import type { Node } from './node';

export type Place = readonly [next: number, length: number];

/** A queue of concepts on nodes that can be wound back to an earlier place. */
export class Agenda {
  private readonly nodes: Node[] = [];
  private readonly concepts: Concept[] = [];
  private next = 0;

  push(node: Node, concept: Concept): void {
    this.nodes.push(node);
    this.concepts.push(concept);
  }

  /** Of the first entry, if there is one. */
  get node(): Node | undefined {
    return this.next < this.nodes.length ? this.nodes[this.next] : undefined;
  }

  get concept(): Concept {
    return this.concepts[this.next] ?? 0;
  }

  advance(): void {
    this.next++;
  }

  place(): Place {
    return [this.next, this.nodes.length];
  }

  rewind([next, length]: Place): void {
    this.next = next;
    this.nodes.length = length;
    this.concepts.length = length;
  }
}
