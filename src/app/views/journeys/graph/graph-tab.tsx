import { ChartSpline, Download, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import { create } from 'zustand';
import { counted } from '../../../../base/wording';
import { axisAlong } from '../../../../rail/journey/distances';
import { type RunView, runView } from '../../../../rail/journey/view';
import { conflictsOf } from '../../../../rail/network/run-conflicts';
import { hasNetOrFleet } from '../../../../rail/rules/sound';
import { DAY, HOUR, MINUTE } from '../../../../rail/time/stamp';
import { show, useData } from '../../../railway/editing';
import { useDaysShown } from '../../../railway/shown-days';
import { Button, IconButton } from '../../../ui/button';
import { download } from '../../../ui/download';
import { Checkbox } from '../../../ui/fields';
import { Empty } from '../../../ui/workspace';
import { useListedRuns } from '../runs/filter';
import { moveTime } from '../timetable/cell-edits';
import { Offers } from '../timetable/offers';
import { Chart, DRAWN, MARGIN, type Span } from './chart';
import './graph.css';

const MAX_OTHERS = 200;
const useWithOthers = create(() => false);
const STYLED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-opacity',
  'stroke-linejoin',
  'font-size',
  'font-weight',
];

/** The picture as a file that stands alone, in the light colours. */
function svgText(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  copy.querySelector('.now')?.remove();
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  document.body.append(copy);
  const styles = [...copy.querySelectorAll('rect, line, text, polyline, circle')].map((element) => {
    const style = getComputedStyle(element);
    return [element, STYLED.map((name) => [name, style.getPropertyValue(name)] as const)] as const;
  });
  copy.remove();
  if (theme === undefined) delete dataset.theme;
  else dataset.theme = theme;
  copy.setAttribute('font-family', 'Inter, system-ui, sans-serif');
  for (const [element, values] of styles) for (const [name, value] of values) element.setAttribute(name, value);
  return new XMLSerializer().serializeToString(copy);
}

export function GraphTab({ run, now }: { readonly run: RunView; readonly now: number | undefined }) {
  const [data, listed, withOthers] = [useData(), useListedRuns(), useWithOthers()];
  const svg = useRef<SVGSVGElement>(null);
  const [size, setSize] = useState<readonly [number, number]>();
  const [chosen, setSpan] = useState<Span>();
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const conflicts = useMemo(() => conflictsOf(data, run), [data, run]);
  const [first, last] = run.span ?? [0, 0];
  const margin = Math.max(5 * MINUTE, (last - first) / 25) + (withOthers ? Math.max(2 * HOUR, (last - first) / 2) : 0);
  const [start, end] = chosen ?? [first - margin, last + margin];
  // The runs that this one may conflict with, and the others in view as far as three days off.
  const [from, until] = withOthers ? [Math.max(start, first - 3 * DAY), Math.min(end, last + 3 * DAY)] : [first, last];
  const needsOthers = run.span && (withOthers || hasNetOrFleet(data));
  useDaysShown(needsOthers ? { span: [Math.min(from, first) - HOUR, Math.max(until, last) + HOUR] } : undefined);
  if (!run.span || run.rows.length < 2)
    return (
      <Empty icon={ChartSpline} title="Nothing to draw yet">
        Type two places and their times in the timetable.
      </Empty>
    );
  const axis = axisAlong(data, run.id, run.rows);
  const near = withOthers
    ? listed.filter(
        (other) =>
          other.id !== run.id &&
          other.departure &&
          other.departure.ms < end &&
          (other.arrival ?? other.departure).ms > start,
      )
    : [];
  const sharing = near
    .map(({ id }) => runView(data, id))
    .filter((other) => other.rows.filter((row) => axis.positions.has(row.place)).length > 1);
  const rivals = conflicts.map(({ first, second }) =>
    runView(data, (first.course.run.id === run.id ? second : first).course.run.id),
  );
  const zoom = (factor: number, share = 0.5) => {
    const [pivot, length] = [
      start + share * (end - start),
      Math.min(60 * DAY, Math.max(5 * MINUTE, (end - start) * factor)),
    ];
    setSpan([pivot - share * length, pivot + (1 - share) * length]);
  };
  return (
    <>
      <div className="toolbar wrapping centred">
        <Checkbox
          label="Other listed runs"
          checked={withOthers}
          onChange={(on) => {
            useWithOthers.setState(on, true);
            setSpan(undefined);
          }}
        />
        {withOthers && (
          <span className="muted small">
            {sharing.length > MAX_OTHERS ? `the first ${MAX_OTHERS} of ` : ''}
            {counted(sharing.length, 'run')} in view
          </span>
        )}
        <span className="grow" />
        {DRAWN.map((role) => (
          <span key={role} className={`legend small ${role.toLowerCase()}`}>
            {role}
          </span>
        ))}
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoom(1.6)} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoom(1 / 1.6)} />
        <IconButton icon={Maximize} label="Fit the run" onClick={() => setSpan(undefined)} />
        <Button
          icon={Download}
          onClick={() => svg.current && download(`${run.title}.svg`, svgText(svg.current), 'image/svg+xml')}
        >
          Save as SVG
        </Button>
      </div>
      <div
        ref={measure}
        className="chart-frame"
        onWheel={({ deltaY, clientX, currentTarget: frame }) =>
          zoom(
            Math.exp(deltaY / 400),
            Math.max(
              0,
              (clientX - frame.getBoundingClientRect().left - MARGIN.left) /
                (frame.clientWidth - MARGIN.left - MARGIN.right),
            ),
          )
        }
      >
        {size && (
          <Chart
            ref={svg}
            size={size}
            run={run}
            others={[...new Set([...rivals, ...sharing.slice(0, MAX_OTHERS)])]}
            conflicts={conflicts}
            axis={axis}
            span={[start, end]}
            now={now}
            onSpan={setSpan}
            onMove={(index, side, time) => {
              setSpan([start, end]);
              moveTime(run, index, side, time);
            }}
            onOpen={({ id }) => show({ run: id, tab: 'graph' })}
          />
        )}
      </div>
      <p className="chart-note muted small">
        Places are spaced by {axis.basis}. Drag a planned time to change it; scroll to zoom.
        {conflicts.length > 0 && ' A red ring marks a conflict.'}
      </p>
      <Offers run={run.id} />
    </>
  );
}
