/** A binary heap of numbered places, the cheapest first. */
export class Queue {
  private readonly items: number[] = [];
  private readonly costs: number[] = [];

  push(item: number, cost: number): void {
    let at = this.items.length;
    for (let parent = (at - 1) >> 1; at > 0 && this.costAt(parent) > cost; parent = (at - 1) >> 1) {
      this.move(parent, at);
      at = parent;
    }
    this.items[at] = item;
    this.costs[at] = cost;
  }

  pop(): number | undefined {
    const [first, last] = [this.items[0], this.items.length - 1];
    for (let at = 0; at < last; ) {
      const child = 2 * at + (this.costAt(2 * at + 2) < this.costAt(2 * at + 1) ? 2 : 1);
      const next = this.costAt(child) < this.costAt(last) ? child : last;
      this.move(next, at);
      at = next;
    }
    this.items.pop();
    this.costs.pop();
    return first;
  }

  private costAt(at: number): number {
    return this.costs[at] ?? Infinity;
  }

  private move(from: number, to: number): void {
    this.items[to] = this.items[from] ?? 0;
    this.costs[to] = this.costAt(from);
  }
}
