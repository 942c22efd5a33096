import { Tag } from 'lucide-react';
import type { EdgeKind, NodeKind } from '../../graphol/model';
import { EDGE_KINDS, isEdgeKind } from '../../graphol/notation/edge-kinds';
import { NODE_KINDS } from '../../graphol/notation/node-kinds';
import { lineMarks } from '../../graphol/picture/edge-marks';
import { baselineOf, colourOf, HALO_WIDTH, type Mark, type Palette } from '../../graphol/picture/marks';
import type { NamedKind } from '../../graphol/terms/usage';

const THEME: Palette = { ink: 'var(--ink)', paper: 'var(--paper)', ground: 'var(--canvas)' };

export function Marks({ marks }: { readonly marks: readonly Mark[] }) {
  return marks.map((mark, index) =>
    'path' in mark ? (
      <path
        key={index}
        d={mark.path}
        strokeDasharray={mark.dash}
        style={{ fill: colourOf(mark.fill, THEME), stroke: colourOf(mark.stroke, THEME) }}
      />
    ) : (
      <text
        key={index}
        x={mark.x}
        y={baselineOf(mark)}
        fontSize={mark.size}
        strokeWidth={HALO_WIDTH}
        style={{ fill: colourOf(mark.fill, THEME), stroke: colourOf(mark.halo, THEME) }}
      >
        {mark.text}
      </text>
    ),
  );
}

const GLYPH = { width: 20, height: 16 };

/** A kind's shape, at the size of an icon. */
export function Glyph({ kind }: { readonly kind: NodeKind | EdgeKind | NamedKind }) {
  if (kind === 'annotation-property') return <Tag className="glyph" strokeWidth={1.5} aria-hidden />;
  if (isEdgeKind(kind)) {
    const { word, ...line } = EDGE_KINDS[kind];
    const sign: Mark[] = word ? [{ text: kind === 'same' ? '=' : '≠', x: 0, y: -9, size: 18, fill: 'ink' }] : [];
    return (
      <svg className="glyph graphol" viewBox="-18 -15 36 30" strokeWidth={1.8} aria-hidden>
        <Marks
          marks={[
            ...lineMarks(
              [
                { x: -17, y: 0 },
                { x: 17, y: 0 },
              ],
              line,
            ),
            ...sign,
          ]}
        />
      </svg>
    );
  }
  const { outline, width, height, solid } = NODE_KINDS[kind];
  const scale = Math.min(GLYPH.width / width, GLYPH.height / height, 0.55);
  const marks: Mark[] = [{ path: outline.path(width, height), fill: solid ? 'ink' : 'paper', stroke: 'ink' }];
  if (kind === 'literal') marks.push({ text: '“ ”', x: 0, y: 8, size: 44, fill: 'ink' });
  return (
    <svg className="glyph graphol" viewBox="-11 -9 22 18" aria-hidden>
      <g transform={`scale(${scale})`} strokeWidth={1.2 / scale}>
        <Marks marks={marks} />
      </g>
    </svg>
  );
}
