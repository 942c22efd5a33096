import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { allLines, type Line } from './line';
import type { Site } from './site';

/** A line, run one way. */
export interface Step {
  readonly line: Line;
  readonly from: Site;
  readonly to: Site;
  /** The number of the place that it leads to. */
  readonly target: number;
}

/** The places that lines join, numbered so that a search can use arrays. */
export interface Net {
  readonly lines: readonly Line[];
  readonly numbers: ReadonlyMap<Term, number>;
  /** The steps that leave each place. */
  readonly steps: readonly (readonly Step[])[];
  /** For each place, a number that it shares with all that can be reached from it. */
  readonly parts: Int32Array;
  /** The ends of lines that do not join two places, and so may hide a route. */
  readonly looseEnds: readonly Term[];
}

function buildNet(lines: readonly Line[]): Net {
  const numbers = new Map<Term, number>();
  const steps: Step[][] = [];
  const looseEnds: Term[] = [];
  const numberOf = ({ id }: Site) => {
    if (!numbers.has(id)) numbers.set(id, steps.push([]) - 1);
    return numbers.get(id) ?? 0;
  };
  for (const line of lines) {
    const { from, to } = line;
    if (from && to && from.id !== to.id) {
      const [a, b] = [numberOf(from), numberOf(to)];
      steps[a]?.push({ line, from, to, target: b });
      steps[b]?.push({ line, from: to, to: from, target: a });
    } else for (const end of [from, to]) if (end) looseEnds.push(end.id);
  }
  const parts = new Int32Array(steps.length).fill(-1);
  parts.forEach((part, start) => {
    if (part >= 0) return;
    parts[start] = start;
    const reached = [start];
    for (const place of reached) {
      for (const { target } of steps[place] ?? []) {
        if (parts[target] === start) continue;
        parts[target] = start;
        reached.push(target);
      }
    }
  });
  return { lines, numbers, steps, parts, looseEnds };
}

const nets = new WeakMap<readonly Line[], Net>();

/** It keeps its identity until a line or one of its ends changes. */
export function netOf(graph: Graph): Net {
  const lines = allLines(graph);
  const net = nets.get(lines) ?? buildNet(lines);
  nets.set(lines, net);
  return net;
}

export function areJoined({ numbers, parts }: Net, from: Term, to: Term): boolean {
  const [a, b] = [numbers.get(from), numbers.get(to)];
  return from === to || (a !== undefined && b !== undefined && parts[a] === parts[b]);
}

export const stepsFrom = (net: Net, place: Term): readonly Step[] => net.steps[net.numbers.get(place) ?? -1] ?? [];
