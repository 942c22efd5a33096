import { Circle, Diamond, type LucideIcon, MousePointer2, Spline, WandSparkles, Waypoints } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { counted } from '../../../base/wording';
import { allRuns } from '../../../rail/journey/run';
import { type Drawing, drawingOf } from '../../../rail/network/drawing';
import { kmText } from '../../../rail/network/line';
import { routeChoices } from '../../../rail/network/routes';
import { allSeries } from '../../../rail/series/derived';
import { useData } from '../../railway/editing';
import { parseAmount } from '../../railway/fields/amount-field';
import { ListSwitch } from '../../railway/list-switch';
import { useRoute } from '../../store/route';
import { Button } from '../../ui/button';
import { Empty, Section, Workspace } from '../../ui/workspace';
import { netFromRuns, pickTool, type Tool, useSketch } from './actions';
import { change } from './address';
import type { Size } from './canvas/camera';
import { Canvas } from './canvas/canvas';
import { firstRun } from './clock';
import { LineInspector } from './line-inspector';
import { LineList, PlaceList } from './lists';
import { PlaceInspector } from './place-inspector';
import { RoutesPanel } from './routes-panel';
import { TimeBar } from './time-bar';

const LISTS = [
  { list: undefined, label: 'Places' },
  { list: 'lines', label: 'Lines' },
  { list: 'routes', label: 'Routes' },
];

const TOOLS: readonly (readonly [Tool, string, LucideIcon, hint: string])[] = [
  ['select', 'Select', MousePointer2, ''],
  ['station', 'Station', Circle, 'Click where the station stands, and type its name.'],
  ['junction', 'Junction', Diamond, 'Click where the junction stands, and type its name.'],
  ['line', 'Line', Spline, 'Click one place after another. Escape ends the chain.'],
];

function Overview({ drawing: { net, marks } }: { readonly drawing: Drawing }) {
  const km = net.lines.reduce((sum, { length = 0 }) => sum + length, 0);
  const places = [...marks.values()].filter(({ inNet }) => inNet).length;
  return (
    <Section title="The net">
      <p>{[counted(places, 'place'), counted(net.lines.length, 'line'), ...(km > 0 ? [kmText(km)] : [])].join(', ')}</p>
      <p className="muted">Pick a place or a line to change it and to see its trains.</p>
      <p className="muted">
        A ring is a station, a diamond a junction, and a dashed line a single track. A grey dot has coordinates but is
        not on the net.
      </p>
      <p className="muted">Drag to pan, and scroll to zoom. A place without coordinates can be dragged.</p>
    </Section>
  );
}

export function Screen() {
  const [data, { params }, tool] = [useData(), useRoute(), useSketch((sketch) => sketch.tool)];
  const drawing = drawingOf(data);
  const hasRuns = allRuns(data).length + allSeries(data).length > 0;
  const { net } = drawing;
  const [size, setSize] = useState<Size>();
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const { list, from, to, speed = '' } = params;
  const place =
    params.place && data.outgoing(params.place).size + data.incoming(params.place).size > 0 ? params.place : undefined;
  const line = net.lines.find(({ id }) => id === params.line);
  const choices = useMemo(
    () => (list === 'routes' && from && to ? routeChoices(net, from, to, parseAmount(speed)) : []),
    [net, list, from, to, speed],
  );
  const chosen = choices[Number(params.route)] ?? choices[0];
  const lit = useMemo(() => new Set(line ? [line] : chosen?.route.map((step) => step.line)), [line, chosen]);
  const hint = TOOLS.find(([each]) => each === tool)?.[3];
  const switchTo = (next: string | undefined) => {
    change(next === 'routes' ? { list: next, from: from ?? place, place: undefined, line: undefined } : { list: next });
    if (next === 'routes') pickTool('select');
  };
  return (
    <Workspace
      list={
        <>
          <ListSwitch lists={LISTS} current={list} onChange={switchTo} />
          {list === 'routes' ? (
            <RoutesPanel choices={choices} chosen={chosen} />
          ) : list === 'lines' ? (
            <LineList selected={line?.id} />
          ) : (
            <PlaceList selected={place} />
          )}
        </>
      }
      inspector={
        line ? (
          <LineInspector key={line.id} id={line.id} />
        ) : place ? (
          <PlaceInspector key={place} id={place} />
        ) : (
          <Overview drawing={drawing} />
        )
      }
    >
      <div className="toolbar tight">
        {TOOLS.map(([each, label, icon]) => (
          <Button key={each} variant="quiet" icon={icon} aria-pressed={each === tool} onClick={() => pickTool(each)}>
            {label}
          </Button>
        ))}
        <span className="grow" />
        <Button variant="quiet" icon={WandSparkles} disabled={!hasRuns} onClick={netFromRuns}>
          Lines from the runs
        </Button>
      </div>
      <div ref={measure} className="net-frame">
        {drawing.marks.size === 0 && tool === 'select' ? (
          <Empty
            icon={Waypoints}
            title="No net yet"
            actions={
              <>
                {hasRuns && (
                  <Button variant="primary" onClick={netFromRuns}>
                    Make a net from the runs
                  </Button>
                )}
                <Button variant={hasRuns ? undefined : 'primary'} onClick={() => pickTool('station')}>
                  Draw a station
                </Button>
              </>
            }
          >
            Runs need no net. With one, each is checked for a route, enough time and a free track. You can also open a
            table of lines, or data from the EU’s register of infrastructure.
          </Empty>
        ) : (
          size && <Canvas drawing={drawing} size={size} place={place} lit={lit} />
        )}
        {hint && <p className="net-hint small">{hint}</p>}
      </div>
      {drawing.marks.size > 0 && firstRun(data) && <TimeBar />}
    </Workspace>
  );
}
