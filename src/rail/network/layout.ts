import type { Net } from './net';

export type Spot = readonly [x: number, y: number];

/** The drawn length of a line between places that have no coordinates. */
export const STRIDE = 40;
const ALL_PAIRS_UP_TO = 150;
const PIVOTS = 16;
const ROUNDS = 40;

interface Body {
  x: number;
  y: number;
  readonly fixed: boolean;
}

type Spring = readonly [a: Body, b: Body, length: number];

/** How many lines away each place is, nearest first. */
function hopsFrom(net: Net, starts: readonly number[], most = Infinity): Map<number, number> {
  const hops = new Map(starts.map((start) => [start, 0]));
  for (const [place, count] of hops) {
    if (count >= most) break;
    for (const { target } of net.steps[place] ?? []) if (!hops.has(target)) hops.set(target, count + 1);
  }
  return hops;
}

const farthest = (hops: ReadonlyMap<number, number>) => [...hops.keys()].at(-1) ?? 0;
const jitter = (n: number) => (((n * 7919) % 101) / 101 - 0.5) * STRIDE;

/** Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2018), in a fixed order. */
function relax(springs: readonly Spring[]): void {
  for (let round = 0; round < ROUNDS; round++) {
    const heat = STRIDE ** 2 * 4 * 0.88 ** round;
    for (const [a, b, length] of springs) {
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const distance = Math.sqrt(dx * dx + dy * dy) || 1;
      const pull = (Math.min(1, heat / length ** 2) * (distance - length)) / distance / (a.fixed || b.fixed ? 1 : 2);
      if (!a.fixed) [a.x, a.y] = [a.x + dx * pull, a.y + dy * pull];
      if (!b.fixed) [b.x, b.y] = [b.x - dx * pull, b.y - dy * pull];
    }
  }
}

/** A first guess: beside the nearest fixed place, else by the distances to the far ends of this part of the net. */
function firstGuess(
  net: Net,
  places: readonly number[],
  given: (place: number) => Spot | undefined,
): Map<number, Body> {
  const bodies = new Map<number, Body>();
  const anchors = places.filter(given);
  for (const place of hopsFrom(net, anchors).keys()) {
    const near = net.steps[place]?.map(({ target }) => bodies.get(target)).find(Boolean) ?? { x: 0, y: 0 };
    const [x, y] = given(place) ?? [near.x + jitter(place), near.y + jitter(place * 3 + 1)];
    bodies.set(place, { x, y, fixed: !!given(place) });
  }
  if (anchors.length > 0) return bodies;
  const west = farthest(hopsFrom(net, places.slice(0, 1)));
  const a = hopsFrom(net, [west]);
  const c = hopsFrom(net, [farthest(hopsFrom(net, [west, farthest(a)]))]);
  const [b, d] = [hopsFrom(net, [farthest(a)]), hopsFrom(net, [farthest(c)])];
  // A chain goes on a slant, which leaves room for every name.
  const isChain = places.every((place) => (net.steps[place]?.length ?? 0) <= 2) && net.steps[west]?.length === 1;
  for (const place of places) {
    const between = (p: typeof a, q: typeof a) => (((p.get(place) ?? 0) - (q.get(place) ?? 0)) * STRIDE) / 2;
    bodies.set(place, {
      x: between(a, b),
      y: isChain ? between(a, b) : between(c, d) + jitter(place) / 4,
      fixed: false,
    });
  }
  return bodies;
}

function springsOf(net: Net, bodies: ReadonlyMap<number, Body>, anchored: boolean): Spring[] {
  const springs: Spring[] = [];
  const every = bodies.size <= ALL_PAIRS_UP_TO ? 1 : Math.ceil(bodies.size / PIVOTS);
  [...bodies].forEach(([place, body], i) => {
    if (body.fixed) return;
    // Fixed places set the scale, so only neighbours have a say beside them.
    const lengths = anchored ? (net.steps[place] ?? []).map(({ line }) => line.length ?? STRIDE) : [STRIDE];
    const stride = Math.min(STRIDE, ...lengths);
    for (const [other, hops] of hopsFrom(net, [place], !anchored && i % every === 0 ? Infinity : 2)) {
      const partner = bodies.get(other);
      if (partner && hops > 0) springs.push([body, partner, hops * stride]);
    }
  });
  return springs;
}

/** A spot for each place of the net that has none. Parts of the net with no fixed place go in rows, from `top` down. */
export function layOut(net: Net, given: ReadonlyMap<string, Spot>, [left, top]: Spot): Map<string, Spot> {
  const ids = [...net.numbers.keys()];
  const spotOf = (place: number) => given.get(ids[place] ?? '');
  const spots = new Map<string, Spot>();
  const width = STRIDE * Math.max(6, 2 * Math.sqrt(ids.length));
  let [x, y, bottom] = [left, top, top];
  for (const part of new Set(net.parts.filter((_, place) => !spotOf(place)))) {
    const places = [...hopsFrom(net, [part]).keys()];
    const [bodies, anchored] = [firstGuess(net, places, spotOf), places.some(spotOf)];
    relax(springsOf(net, bodies, anchored));
    const box = boundsOf([...bodies.values()].map((body) => [body.x, body.y]));
    if (!anchored && x > left + width) [x, y] = [left, bottom + STRIDE];
    const [dx, dy] = anchored ? [0, 0] : [x - box.left, y - box.top];
    for (const [place, body] of bodies) if (!body.fixed) spots.set(ids[place] ?? '', [body.x + dx, body.y + dy]);
    if (!anchored) [x, bottom] = [box.right + dx + STRIDE, Math.max(bottom, box.bottom + dy)];
  }
  return spots;
}

export function boundsOf(spots: Iterable<Spot>): Record<'left' | 'top' | 'right' | 'bottom', number> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of spots)
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  return left <= right ? { left, top, right, bottom } : { left: 0, top: 0, right: 0, bottom: 0 };
}
