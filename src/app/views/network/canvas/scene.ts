import type { Drawing, Mark } from '../../../../rail/network/drawing';
import type { Spot } from '../../../../rail/network/layout';
import type { Line } from '../../../../rail/network/line';
import { stepsFrom } from '../../../../rail/network/net';
import type { Term } from '../../../../rdf/term';
import { isOnScreen, type Size } from './camera';

/** Where a place is on the screen. */
export type Locate = (place: Term | undefined) => Spot | undefined;

export interface Stroke {
  readonly line: Line;
  readonly a: Spot;
  readonly b: Spot;
}

/** What is in view, in pixels. */
export interface Scene {
  readonly dots: readonly { readonly mark: Mark; readonly at: Spot; readonly named: boolean }[];
  readonly strokes: readonly Stroke[];
}

/** Of places that are closer than this many pixels, one is drawn. */
const GRAIN = 5;
const NAME_CELL = 18;
const NAME_CELLS_PER_LETTER = 0.38;
const PARALLEL_GAP = 7;

export const nameOnCanvas = (name: string): string => (name.length > 26 ? `${name.slice(0, 25)}…` : name);

/** Culls what is out of view or too small to tell apart, and gives names to as many places as have room. */
export function sceneOf({ marks, net }: Drawing, size: Size, pixelOf: (mark: Mark) => Spot): Scene {
  const cell = ([x, y]: Spot, side: number) => Math.floor(x / side) * 4096 + Math.floor(y / side);
  const [filled, written] = [new Set<number>(), new Set<number>()];
  const seen: { mark: Mark; at: Spot }[] = [];
  for (const mark of marks.values()) {
    const at = pixelOf(mark);
    if (isOnScreen(at, size) && filled.size < filled.add(cell(at, GRAIN)).size) seen.push({ mark, at });
  }
  // In a crowd, names keep further apart, so that the net shows between them.
  const gap = seen.length > 300 ? 2 : 0;
  const dots = seen.map(({ mark, at }) => {
    const [middle, reach] = [
      cell(at, NAME_CELL),
      Math.ceil((nameOnCanvas(mark.name).length * NAME_CELLS_PER_LETTER) / 2),
    ];
    for (let i = -reach; i <= reach; i++) if (written.has(middle + i * 4096)) return { mark, at, named: false };
    for (let i = -reach - gap; i <= reach + gap; i++)
      for (let j = -1 - gap; j <= 1 + gap; j++) written.add(middle + i * 4096 + j);
    return { mark, at, named: true };
  });
  const strokes: Stroke[] = [];
  for (const line of net.lines) {
    const [from, to] = [marks.get(line.from?.id ?? ''), marks.get(line.to?.id ?? '')];
    if (!from || !to) continue;
    const [a, b] = [pixelOf(from), pixelOf(to)];
    const isAside = ([0, 1] as const).some((i) => Math.max(a[i], b[i]) < 0 || Math.min(a[i], b[i]) > size[i]);
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    if (isAside || length < 0.5) continue;
    const twins = length < 30 ? [] : stepsFrom(net, from.id).filter((step) => step.to.id === to.id);
    const rank = twins.length > 1 ? twins.findIndex((step) => step.line === line) - (twins.length - 1) / 2 : 0;
    const shift = (rank * PARALLEL_GAP * (from.id < to.id ? 1 : -1)) / length;
    const beside = ([x, y]: Spot): Spot => [x + (b[1] - a[1]) * shift, y - (b[0] - a[0]) * shift];
    strokes.push(shift ? { line, a: beside(a), b: beside(b) } : { line, a, b });
  }
  return { dots, strokes };
}

function distanceTo([x, y]: Spot, a: Spot, b: Spot): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const along = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(a[0] + along * dx - x, a[1] + along * dy - y);
}

function nearest<T>(items: readonly T[], reach: number, distance: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, reach];
  for (const item of items) if (distance(item) < least) [best, least] = [item, distance(item)];
  return best;
}

export const markAt = ({ dots }: Scene, pixel: Spot): Mark | undefined =>
  nearest(dots, 12, ({ at }) => Math.hypot(at[0] - pixel[0], at[1] - pixel[1]))?.mark;

export const lineAt = ({ strokes }: Scene, pixel: Spot): Line | undefined =>
  nearest(strokes, 8, ({ a, b }) => distanceTo(pixel, a, b))?.line;
