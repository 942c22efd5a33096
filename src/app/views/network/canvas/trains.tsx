import { positionAt } from '../../../../rail/network/movement';
import { useNow, useTraffic } from '../clock';
import { isOnScreen, type Size } from './camera';
import type { Locate } from './scene';

const MOST_NUMBERED = 80;

/** Each train at its place, or part of the way along its line. */
export function Trains({ locate, size }: { readonly locate: Locate; readonly size: Size }) {
  const [now, traffic] = [useNow(), useTraffic()];
  const trains = traffic.flatMap(({ run, passages }) => {
    const position = positionAt(passages, now);
    const [a, b] = [locate(position?.from), locate(position?.to)];
    if (!position || !a || !b) return [];
    const at = [a[0] + (b[0] - a[0]) * position.fraction, a[1] + (b[1] - a[1]) * position.fraction] as const;
    const heading = position.from === position.to ? undefined : (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI;
    return isOnScreen(at, size) ? [{ run, at, heading }] : [];
  });
  return trains.map(({ run, at, heading }, i) => {
    const number = trains.length <= MOST_NUMBERED && (run.numbers[0] ?? 'Train');
    const above = number
      ? trains.slice(0, i).filter((other) => Math.hypot(other.at[0] - at[0], other.at[1] - at[1]) < 16).length
      : 0;
    const width = number ? number.length * 7.5 + 10 : 0;
    return (
      <g key={run.id} className="train" transform={`translate(${at[0].toFixed(1)} ${at[1].toFixed(1)})`}>
        {heading === undefined ? <circle r={5} /> : <path d="M9 0L-6 7L-3 0L-6 -7Z" transform={`rotate(${heading})`} />}
        {number && (
          <g transform={`translate(0 ${11 + above * 19})`}>
            <rect x={-width / 2} width={width} height={18} rx={4} />
            <text y={13}>{number}</text>
          </g>
        )}
      </g>
    );
  });
}
