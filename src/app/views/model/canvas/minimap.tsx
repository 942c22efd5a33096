import { useReactFlow, useViewport } from '@xyflow/react';
import { type PointerEvent, useEffect, useMemo, useRef } from 'react';
import type { Diagram } from '../../../../graphol/model';
import { boundsOf, grown, holds, left, top } from '../../../../graphol/notation/geometry';
import { type Size, viewBox } from '../../../diagram/viewport';

const [WIDTH, HEIGHT] = [144, 96];

/** A bitmap, so that moving the view costs the same on any diagram. It shows once some of the diagram is out of sight. */
export function Minimap({ diagram, size }: { readonly diagram: Diagram; readonly size: () => Size }) {
  const flow = useReactFlow();
  const viewport = useViewport();
  const canvas = useRef<HTMLCanvasElement>(null);
  const all = useMemo(() => boundsOf(diagram.nodes), [diagram]);
  const scale = Math.min(WIDTH / grown(all, 60).width, HEIGHT / grown(all, 60).height);
  const origin = useMemo(() => ({ x: all.x - WIDTH / 2 / scale, y: all.y - HEIGHT / 2 / scale }), [all, scale]);
  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.reset();
    pen.scale(2 * scale, 2 * scale);
    pen.fillStyle = '#8b91a0';
    for (const node of diagram.nodes)
      pen.fillRect(left(node) - origin.x, top(node) - origin.y, node.width, node.height);
  }, [diagram, origin, scale]);
  const view = viewBox(viewport, size());
  const centreOn = (event: PointerEvent) => {
    const { x, y } = event.currentTarget.getBoundingClientRect();
    event.currentTarget.setPointerCapture(event.pointerId);
    flow.setCenter(origin.x + (event.clientX - x) / scale, origin.y + (event.clientY - y) / scale, {
      zoom: viewport.zoom,
    });
  };
  return (
    <div
      role="img"
      aria-label="Minimap"
      className="minimap floating"
      hidden={!flow.viewportInitialized || holds(view, all)}
      onPointerDown={centreOn}
      onPointerMove={(event) => event.buttons && centreOn(event)}
    >
      <canvas ref={canvas} width={2 * WIDTH} height={2 * HEIGHT} style={{ width: WIDTH, height: HEIGHT }} />
      <div
        style={{
          translate: `${(left(view) - origin.x) * scale}px ${(top(view) - origin.y) * scale}px`,
          width: view.width * scale,
          height: view.height * scale,
        }}
      />
    </div>
  );
}
