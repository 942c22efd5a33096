import { amountOf, type Values } from '../fleet/characteristics';
import { isVague, SELF_POWERED } from '../fleet/code-lists';
import type { Line, Track } from './line';
import type { Batch, Consist } from './plan';
import type { Site } from './site';

export interface Misfit {
  readonly cause: 'gauge' | 'radius' | 'power';
  readonly track: Track;
  /** For power, all that pull. */
  readonly batches: readonly Batch[];
}

/** What is not known fits. */
const shares = (offered: readonly string[], taken: readonly string[]) =>
  offered.length === 0 || taken.length === 0 || taken.some((value) => isVague(value) || offered.includes(value));

function misfitOn(track: Track, { batches, unknownTraction }: Consist): Misfit | undefined {
  const onGauge = (batch: Batch) => batch.modes.filter(({ gauge }) => shares(track.gauge, gauge));
  const takesCurve = ({ radius }: Values) => (amountOf(radius) ?? 0) <= (track.radius ?? Infinity);
  for (const batch of batches) {
    if (onGauge(batch).length === 0) return { cause: 'gauge', track, batches: [batch] };
    if (!onGauge(batch).some(takesCurve)) return { cause: 'radius', track, batches: [batch] };
  }
  const pulling = batches.filter(({ pulls }) => pulls);
  const isPowered = ({ power }: Values) => power.includes(SELF_POWERED) || shares(track.power, power);
  if (unknownTraction || pulling.length === 0 || pulling.some((batch) => onGauge(batch).some(isPowered)))
    return undefined;
  return { cause: 'power', track, batches: pulling };
}

/** Why the train can use none of a line's tracks. */
export function misfitOf(line: Line, consist: Consist): Misfit | undefined {
  if (consist.batches.length === 0) return undefined;
  const misfits = line.tracks.map((track) => misfitOn(track, consist));
  return misfits.includes(undefined) ? undefined : misfits[0];
}

export const isOutside = ({ authorisation }: Batch, { country }: Site): boolean =>
  !!country && !!authorisation?.countries.length && !authorisation.countries.includes(country);
