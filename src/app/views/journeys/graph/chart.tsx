import { type PointerEvent, type Ref, useRef, useState } from 'react';
import type { Axis } from '../../../../rail/journey/distances';
import { delayAt } from '../../../../rail/journey/reports';
import { SIDES, type Side } from '../../../../rail/journey/schedule';
import type { Row, RunView } from '../../../../rail/journey/view';
import type { Conflict } from '../../../../rail/network/conflicts';
import { kmText } from '../../../../rail/network/line';
import { conflictText } from '../../../../rail/rules/net';
import { latenessText, momentText } from '../../../../rail/time/format';
import type { Role } from '../../../../rail/time/roles';
import { MINUTE, type Time } from '../../../../rail/time/stamp';
import { timeTicks } from '../../../../rail/time/ticks';
import { inZone } from '../../../../rail/time/zone';

export const MARGIN = { left: 164, right: 68, top: 46, bottom: 20 };
export const DRAWN: readonly Role[] = ['Planned', 'Forecast', 'Actual'];
export type Span = readonly [start: number, end: number];

interface Mark {
  readonly run: RunView;
  readonly row: Row;
  readonly index: number;
  readonly side: Side;
  readonly role: Role;
  readonly time: Time;
  readonly y: number;
}

interface ChartProps {
  readonly ref: Ref<SVGSVGElement>;
  readonly size: readonly [width: number, height: number];
  /** Its places make the axis, and its planned times can be dragged. */
  readonly run: RunView;
  readonly others: readonly RunView[];
  readonly axis: Axis;
  readonly conflicts: readonly Conflict[];
  readonly span: Span;
  readonly now: number | undefined;
  readonly onSpan: (span: Span) => void;
  readonly onMove: (index: number, side: Side, time: Time) => void;
  readonly onOpen: (run: RunView) => void;
}

function markText({ run, row, side, role, time }: Mark): string {
  const delay = role === 'Planned' ? undefined : delayAt(row, side, role);
  return `${run.numbers[0] ?? run.title}: ${role.toLowerCase()} ${row.pass ? 'pass' : side}, ${row.name}, ${momentText(time, row.zone)}${delay === undefined ? '' : `, ${latenessText(delay)}`}`;
}

/** Time runs to the right, and the route downwards. */
export function Chart({
  ref,
  size: [width, height],
  run,
  others,
  axis,
  conflicts,
  span: [start, end],
  now,
  onSpan,
  onMove,
  onOpen,
}: ChartProps) {
  const [hover, setHover] = useState<Mark>();
  const [moving, setMoving] = useState<Mark>();
  const grab = useRef<{ x: number; span: Span; mark?: Mark | undefined }>(undefined);
  const [plot, length] = [width - MARGIN.left - MARGIN.right, Math.max(...axis.positions.values()) || 1];
  const x = (ms: number) => MARGIN.left + ((ms - start) / (end - start)) * plot;
  const y = (along: number) => MARGIN.top + (along / length) * (height - MARGIN.top - MARGIN.bottom);
  const marksOf = (each: RunView, role: Role) =>
    each.rows.flatMap((row, index) =>
      (row.pass ? [index === 0 ? SIDES[1] : SIDES[0]] : SIDES).flatMap((side): Mark[] => {
        const along = axis.positions.get(row.place);
        const dragged = moving?.row === row && moving.side === side && moving.role === role;
        const time = dragged ? moving.time : row[side][role];
        return time && along !== undefined && !row.dropped
          ? [{ run: each, row, index, side, role, time, y: y(along) }]
          : [];
      }),
    );
  const press = (event: PointerEvent<Element>, mark?: Mark) => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    grab.current = { x: event.clientX, span: [start, end], mark };
  };
  const drag = (event: PointerEvent) => {
    if (!grab.current) return;
    const { mark, span } = grab.current;
    const by = ((event.clientX - grab.current.x) / plot) * (end - start);
    if (mark)
      setMoving({
        ...mark,
        time: inZone(mark.time.ms + Math.round(by / MINUTE) * MINUTE, mark.row.zone, mark.time.offset),
      });
    else onSpan([span[0] - by, span[1] - by]);
  };
  const release = (keep: boolean) => {
    if (keep && moving && moving.time.ms !== grab.current?.mark?.time.ms)
      onMove(moving.index, moving.side, moving.time);
    grab.current = undefined;
    setMoving(undefined);
    setHover(undefined);
  };
  // Where places are too close for their names, stops are named before passes.
  const named: { row: Row; at: number }[] = [];
  for (const row of run.rows.toSorted((a, b) => +a.pass - +b.pass)) {
    const at = y(axis.positions.get(row.place) ?? 0);
    if (named.every((other) => Math.abs(other.at - at) >= 13)) named.push({ row, at });
  }
  const told = moving ?? hover;
  return (
    <>
      <svg
        ref={ref}
        className="chart"
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`Time–distance graph of ${run.title}`}
        onPointerDown={press}
        onPointerMove={drag}
        onPointerUp={() => release(true)}
        onPointerCancel={() => release(false)}
      >
        <rect className="paper" width={width} height={height} />
        {timeTicks(start, end, plot / 80, run.zone).map(({ ms, label }) => (
          <g key={ms}>
            <line className="rule" x1={x(ms)} x2={x(ms)} y1={MARGIN.top - 6} y2={height - MARGIN.bottom} />
            <text x={x(ms)} y={MARGIN.top - 26} textAnchor="middle">
              {label}
            </text>
          </g>
        ))}
        {named.map(({ row, at }) => (
          <g key={at}>
            <line
              className={row.pass ? 'rule dotted' : 'rule'}
              x1={MARGIN.left}
              x2={width - MARGIN.right}
              y1={at}
              y2={at}
            />
            {axis.basis === 'distance on the net' && (
              <text x={width - 8} y={at + 4} textAnchor="end">
                {kmText(axis.positions.get(row.place) ?? 0)}
              </text>
            )}
            <text className={row.pass ? undefined : 'stop'} x={MARGIN.left - 10} y={at + 4} textAnchor="end">
              {row.name.length > 21 ? `${row.name.slice(0, 20)}…` : row.name}
            </text>
          </g>
        ))}
        <clipPath id="plot">
          <rect x={MARGIN.left} width={plot} height={height} />
        </clipPath>
        <g clipPath="url(#plot)">
          {now !== undefined && (
            <line className="now" x1={x(now)} x2={x(now)} y1={MARGIN.top - 6} y2={height - MARGIN.bottom} />
          )}
          {[...others, run].flatMap((each) =>
            DRAWN.map((role) => {
              const marks = marksOf(each, role);
              const [first] = marks;
              // A forecast goes on from the last report.
              const lead =
                role === 'Forecast' && first
                  ? marksOf(each, 'Actual')
                      .filter(({ index }) => index < first.index)
                      .slice(-1)
                  : [];
              return (
                first && (
                  <g key={each.id + role} className={`thread ${role.toLowerCase()} ${each === run ? 'own' : 'other'}`}>
                    <polyline
                      points={[...lead, ...marks]
                        .map((mark) => `${x(mark.time.ms).toFixed(1)},${mark.y.toFixed(1)}`)
                        .join(' ')}
                    />
                    {role === 'Planned' && others.length < 40 && (
                      <text x={x(first.time.ms) + 7} y={first.y + (first.y > height / 2 ? 15 : -6)}>
                        {each.numbers[0]}
                      </text>
                    )}
                    {marks
                      .filter(({ time }) => time.ms >= start && time.ms <= end)
                      .map((mark) => (
                        <circle
                          key={`${mark.index} ${mark.side}`}
                          cx={x(mark.time.ms)}
                          cy={mark.y}
                          r={each === run ? 4 : 2}
                          onPointerEnter={() => setHover(mark)}
                          onPointerLeave={() => setHover(undefined)}
                          onPointerDown={(event) =>
                            each !== run ? onOpen(each) : role === 'Planned' && press(event, mark)
                          }
                        />
                      ))}
                  </g>
                )
              );
            }),
          )}
          {conflicts.map((conflict) => {
            const { from, to, enters, leaves } = conflict.first;
            const [a, b, text] = [axis.positions.get(from) ?? 0, axis.positions.get(to) ?? 0, conflictText(conflict)];
            const along = a + (b - a) * ((conflict.ms - enters) / (leaves - enters) || 0);
            return (
              <circle key={text} className="conflict" cx={x(conflict.ms)} cy={y(along)} r={9}>
                <title>{text}</title>
              </circle>
            );
          })}
        </g>
      </svg>
      {told && (
        <div
          className="chart-tip"
          role="tooltip"
          style={{
            left: Math.max(0, Math.min(x(told.time.ms) + 10, width - 270)),
            top: Math.min(told.y + 12, height - 76),
          }}
        >
          {markText(told)}
        </div>
      )}
    </>
  );
}
