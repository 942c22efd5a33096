import { memo } from 'react';
import type { Mark } from '../../../../rail/network/drawing';
import type { Spot } from '../../../../rail/network/layout';
import { kmText, type Line } from '../../../../rail/network/line';
import type { Term } from '../../../../rdf/term';
import { nameOnCanvas, type Scene, type Stroke } from './scene';

const [FEW, CROWD] = [60, 300];
const xy = ([x, y]: Spot) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const pathOf = (strokes: readonly Stroke[]) => strokes.map(({ a, b }) => `M${xy(a)}L${xy(b)}`).join('');

function Figures({ line, a, b }: Stroke) {
  const parts = [line.length && kmText(line.length), line.speed && `${line.speed} km/h`].filter(Boolean);
  const room = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const degrees = (Math.atan((b[1] - a[1]) / (b[0] - a[0])) * 180) / Math.PI;
  if (room < (Math.abs(degrees) > 30 ? 130 : 90) || parts.length === 0) return null;
  return (
    <text
      className="figures"
      y={16}
      transform={`translate(${xy([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2])}) rotate(${degrees})`}
    >
      {parts.slice(0, room < 210 ? 1 : 2).join(' · ')}
    </text>
  );
}

interface NetLayerProps {
  readonly scene: Scene;
  /** The lines of the chosen route, or the selected line. */
  readonly lit: ReadonlySet<Line>;
  readonly faulty: ReadonlySet<Term>;
}

/** All lines of a kind are one path, and so are the places without a name, which keeps a large net quick. */
export const NetLayer = memo(function NetLayer({ scene: { dots, strokes }, lit, faulty }: NetLayerProps) {
  const crowded = dots.length > CROWD;
  const isDrawn = (mark: Mark, named: boolean) => named || (mark.inNet && dots.length < FEW);
  const lines = (test: (line: Line) => boolean) => pathOf(strokes.filter(({ line }) => test(line)));
  const specks = (inNet: boolean) =>
    dots
      .filter(({ mark, named }) => !isDrawn(mark, named) && mark.inNet === inNet)
      .map(({ at }) => `M${Math.round(at[0]) - 1} ${Math.round(at[1])}h${crowded ? 2 : 0}`)
      .join('');
  return (
    <g className={crowded ? 'crowded' : undefined}>
      <path className="lines" d={lines(({ single }) => !single)} />
      <path className="lines single" d={lines(({ single }) => single)} />
      <path className="lines faulty" d={lines(({ id }) => faulty.has(id))} />
      <path className="lines lit" d={lines((line) => lit.has(line))} />
      {strokes.length < CROWD && strokes.map((stroke) => <Figures key={stroke.line.id} {...stroke} />)}
      <path className="specks outside" d={specks(false)} />
      <path className="specks" d={specks(true)} />
      {dots
        .filter(({ mark, named }) => isDrawn(mark, named))
        .map(({ mark, at, named }) => (
          <g key={mark.id} className={mark.inNet ? 'place' : 'place outside'} transform={`translate(${xy(at)})`}>
            {mark.junction ? <path d="M0 -5L5 0L0 5L-5 0Z" /> : <circle r={mark.inNet && !crowded ? 6 : 3} />}
            {named && <text y={crowded ? -7 : -15}>{nameOnCanvas(mark.name)}</text>}
          </g>
        ))}
    </g>
  );
});
