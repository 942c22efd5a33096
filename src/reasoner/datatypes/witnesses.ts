import { TAGGED } from './datatypes';
import { contains, MEASURED, type Range, ZONE_SPREAD } from './ranges';
import { compare, floor, midway, plus, type Rational, rational } from './rational';
import { floatValue, realValue, textValue, type Value } from './values';

/** `perhaps` where patterns were taken on trust to leave some values. */
export type Witnesses = readonly Value[] | 'enough' | 'perhaps';

/**
 * All the values that are in each range of `inside` and in none of `outside`, unless there are `enough` of them.
 * The bounds that the ranges mention cut a family into stretches whose values all fare alike, so a few of each tell.
 */
export function witnesses(inside: readonly Range[], outside: readonly Range[], enough: number): Witnesses {
  const [first] = inside;
  // There are always values of datatypes that nothing here names.
  if (!first) return 'enough';
  const ranges = [...inside, ...outside];
  const named = inside.find((range) => 'value' in range);
  const family = 'value' in first ? first.value.family : first.type.family;
  const candidates = named ? [named.value] : samples(family, ranges, enough);
  const found = new Map<string, Value>();
  for (const value of candidates) {
    if (inside.some((range) => contains(range, value) === false) || outside.some((range) => contains(range, value)))
      continue;
    if (value.key === undefined) {
      const limits = ranges.flatMap((range) => ('limits' in range ? range.limits : []));
      return limits.length > 1 && limits.some(({ pattern }) => pattern) ? 'perhaps' : 'enough';
    }
    found.set(value.key, value);
  }
  return found.size >= enough && !named ? 'enough' : [...found.values()];
}

const levels = (highest: number) => Array.from({ length: highest + 1 }, (_, level) => level);

function samples(family: string, ranges: readonly Range[], enough: number): Value[] {
  const mentioned = ranges.flatMap((range) =>
    'value' in range ? [range.value] : range.limits.map(({ value }) => value),
  );
  const own = mentioned.filter((value) => value.family === family);
  if (family === 'boolean') return ['true', 'false'].map((key) => ({ family, level: 0, key }));
  if (family === 'float' || family === 'double') return floatSamples(family, own, enough);
  if (MEASURED.includes(family)) return lengthSamples(family, mentioned);
  const positions = own.flatMap(({ position }) => position ?? []);
  if (family === 'real') {
    const ends = ranges.flatMap((range) => ('type' in range ? [range.type.min, range.type.max] : []));
    return realSamples([...positions, ...ends.flatMap((end) => (end === undefined ? [] : rational(end)))], enough);
  }
  const cuts = padded(
    positions.flatMap((position) => [position, plus(position, ZONE_SPREAD), plus(position, -ZONE_SPREAD)]),
  );
  return [...cuts, ...gaps(cuts).map(([low, high]) => midway(low, high))].flatMap((position) =>
    levels(1).map((level) => ({ family, level, position })),
  );
}

/** In order, with one more at each end. */
function padded(cuts: readonly Rational[], margin = 1n): Rational[] {
  const sorted = cuts.toSorted(compare);
  const [first = rational(0n), last = first] = [sorted[0], sorted.at(-1)];
  return [plus(first, -margin), ...sorted, plus(last, margin)];
}

const gaps = (cuts: readonly Rational[]) =>
  cuts.flatMap((low, index) => {
    const high = cuts[index + 1];
    return high && compare(low, high) < 0 ? [[low, high] as const] : [];
  });

function realSamples(bounds: readonly Rational[], enough: number): Value[] {
  const cuts = padded(bounds, BigInt(enough + 1));
  const values = cuts.map(realValue);
  for (const [low, high] of gaps(cuts)) {
    for (const level of [1, 2, 3]) values.push({ family: 'real', level, position: midway(low, high) });
    const last = floor(low) + BigInt(enough);
    for (let whole = floor(low) + 1n; whole <= last && whole <= floor(high); whole++)
      values.push(realValue(rational(whole)));
  }
  return values;
}

/** Floats of one sign are in the order of their bits, so the neighbours of one are a step of the bits away. */
function floatSamples(family: string, mentioned: readonly Value[], enough: number): Value[] {
  const view = new DataView(new ArrayBuffer(8));
  const stepped = (float: number, by: number) => {
    if (family === 'float') {
      view.setFloat32(0, float);
      view.setUint32(0, view.getUint32(0) + by);
      return view.getFloat32(0);
    }
    view.setFloat64(0, float);
    view.setBigUint64(0, view.getBigUint64(0) + BigInt(by));
    return view.getFloat64(0);
  };
  const cuts = [
    0,
    -0,
    Number.POSITIVE_INFINITY,
    Number.NEGATIVE_INFINITY,
    Number.NaN,
    ...mentioned.map(({ float = 0 }) => float),
  ];
  return cuts.flatMap((cut) => levels(2 * enough).map((step) => floatValue(family, stepped(cut, step - enough))));
}

function lengthSamples(family: string, mentioned: readonly Value[]): Value[] {
  const bounds = mentioned.flatMap(({ position }) => (position ? [Number(position.top)] : []));
  const lengths = [1, ...bounds.flatMap((bound) => [bound - 1, bound, bound + 1])].filter((length) => length > 0);
  if (family !== 'text')
    return [
      { family, level: 0, key: '', length: 0, text: '' },
      ...lengths.map((length) => ({ family, level: 0, length })),
    ];
  const ofLength = (length: number) =>
    levels(TAGGED).map((level) => ({ family, level, length, ...(level < TAGGED && { language: '' }) }));
  return [textValue(''), { family, level: TAGGED, length: 0, text: '' }, ...lengths.flatMap(ofLength)];
}
